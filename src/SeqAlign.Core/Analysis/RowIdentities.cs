using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Multiple;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Analysis;

/// <summary>
/// The identity of each two rows of a multiple alignment: their equal columns, as a share of those in which either has
/// a letter. Missing data is left out: unknown letters, and among nucleotides the gaps at either end of a row.
/// </summary>
internal static class RowIdentities
{
    /// <summary>A table of this side takes 200 MB.</summary>
    public const int MostRows = 5000;

    private const byte Missing = byte.MaxValue;

    public static void CheckCount(int count)
    {
        if (count > MostRows)
        {
            throw new SeqAlignException(
                "SetTooLarge", $"A table of all pairs takes up to {MostRows} sequences, and there are more.");
        }
    }

    /// <summary>1 less each identity.</summary>
    public static double[][] Distances(MultipleRows rows, WorkScope scope, out string? warning)
    {
        double[][] table = Of(rows, scope, out warning);
        foreach (double[] row in table)
        {
            for (int column = 0; column < row.Length; column++)
            {
                row[column] = 1 - row[column];
            }
        }

        return table;
    }

    /// <summary>Rows that share no column have 0, with a warning.</summary>
    public static double[][] Of(MultipleRows rows, WorkScope scope, out string? warning)
    {
        byte[] codeOf = [.. rows.CodeOf.Select((code, letter) => IsUnknown((char)letter, rows) ? Missing : code)];
        return Table(rows, codeOf, countsDifferences: false, scope, out warning);
    }

    /// <summary>The columns where both rows have known letters, and these differ.</summary>
    public static double[][] Differences(MultipleRows rows, WorkScope scope, out string? warning) =>
        Table(rows, KnownCodes(rows.Scheme, rows.IsNucleotide), countsDifferences: true, scope, out warning);

    /// <summary>The same for two rows, given the <see cref="KnownCodes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Differences(string one, string other, byte[] codeOf)
    {
        int count = 0;
        for (int column = 0; column < one.Length; column++)
        {
            byte top = codeOf[one[column]], bottom = codeOf[other[column]];
            count += top != bottom && top != Missing && bottom != Missing ? 1 : 0;
        }

        return count;
    }

    /// <summary>The code of each character, where gaps and ambiguity codes are missing under any scoring.</summary>
    public static byte[] KnownCodes(ScoringScheme scheme, bool isNucleotide)
    {
        byte[] codeOf = new byte[128];
        Array.Fill(codeOf, Missing);
        foreach (char letter in Letters.All)
        {
            bool isAmbiguous = isNucleotide ? Nucleotides.DigitOf(letter) < 0 : "BJZbjz".Contains(letter);
            bool isKnown = !isAmbiguous && !scheme.IsUnknown(letter, isNucleotide);
            codeOf[letter] = isKnown ? (byte)scheme.Encoding.Code(letter) : Missing;
        }

        return codeOf;
    }

    private static double[][] Table(
        MultipleRows rows, byte[] codeOf, bool countsDifferences, WorkScope scope, out string? warning)
    {
        CheckCount(rows.Count);
        byte[][] codes = [.. rows.Records.Select(row => Encode(row.Sequence, rows, codeOf))];
        double[][] table = Array.ConvertAll(codes, _ => new double[codes.Length]);
        int[] firstStranger = new int[codes.Length];
        scope.Plan((long)codes.Length * (codes.Length - 1) / 2);
        scope.For(codes.Length, row =>
        {
            table[row][row] = countsDifferences ? 0 : 1;
            for (int other = codes.Length - 1; other > row; other--)
            {
                (long equal, long compared) = Count(codes[row], codes[other]);
                double value = countsDifferences ? compared - equal : (double)equal / Math.Max(1, compared);
                table[row][other] = table[other][row] = value;
                firstStranger[row] = compared == 0 ? other : firstStranger[row];
            }

            scope.Advance(codes.Length - 1 - row);
        });
        int one = Array.FindIndex(firstStranger, other => other > 0);
        warning = one < 0
            ? null
            : $"'{rows.Records[one].Id}' and '{rows.Records[firstStranger[one]].Id}' have no known letters in the same "
                + "part of the alignment, so nothing tells how alike they are. Such pairs count as "
                + (countsDifferences ? "0 differences." : "0% identical.");
        return table;
    }

    /// <summary>Filled up with missing data to whole vectors.</summary>
    private static byte[] Encode(string row, MultipleRows rows, byte[] codeOf)
    {
        byte[] codes = new byte[((row.Length / Vector<byte>.Count) + 1) * Vector<byte>.Count];
        Array.Fill(codes, Missing);
        int first = rows.IsNucleotide ? Math.Max(0, row.AsSpan().IndexOfAnyExcept(MultipleRows.Gap)) : 0;
        int end = rows.IsNucleotide ? row.AsSpan().LastIndexOfAnyExcept(MultipleRows.Gap) + 1 : row.Length;
        for (int column = first; column < end; column++)
        {
            codes[column] = codeOf[row[column]];
        }

        return codes;
    }

    private static bool IsUnknown(char letter, MultipleRows rows) =>
        char.IsAsciiLetter(letter) && rows.Scheme.IsUnknown(letter, rows.IsNucleotide);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (long Equal, long Compared) Count(byte[] one, byte[] other)
    {
        long equal = 0, compared = 0;
        for (int column = 0; column < one.Length; column += Vector<byte>.Count)
        {
            Vector<byte> top = new(one, column), bottom = new(other, column);

            // Two gaps give 0, and missing data gives all bits.
            Vector<byte> either = top | bottom;
            Vector<byte> counts = ~(Vector.Equals(either, Vector<byte>.Zero) | Vector.Equals(either, new(Missing)));
            compared += Vector.CountWhereAllBitsSet(counts);
            equal += Vector.CountWhereAllBitsSet(counts & Vector.Equals(top, bottom));
        }

        return (equal, compared);
    }
}
