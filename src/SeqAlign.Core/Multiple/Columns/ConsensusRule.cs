using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Sequences;

namespace SeqAlign.Multiple.Columns;

/// <summary>
/// Chooses a column's consensus. An unknown letter never outvotes a known one, and among nucleotides a row votes only
/// from its first letter to its last.
/// </summary>
internal sealed class ConsensusRule
{
    private readonly char[] _letterOf = new char[Letters.CodeCount];
    private readonly Clarity[] _clarityOf;

    // For each column, how many rows vote in it.
    private readonly int[] _voters;

    public ConsensusRule(MultipleRows rows)
    {
        // The letter that stands for each code: the first that has it, but U for T in RNA.
        bool isRna = rows.Scheme.Encoding.UracilIsThymine
            && !rows.Records.Any(row => row.Sequence.AsSpan().ContainsAny('T', 't'));
        foreach (char letter in Letters.All.Where(letter => !isRna || letter is not ('T' or 't')).Reverse())
        {
            _letterOf[rows.CodeOf[letter]] = letter;
        }

        _letterOf[Letters.MaskedCode] = rows.IsNucleotide ? 'N' : 'X';
        _clarityOf = Array.ConvertAll(_letterOf, letter => ClarityOf(letter, rows.IsNucleotide));
        _voters = CountVoters(rows);
    }

    private enum Clarity : byte
    {
        Unknown,
        Ambiguous,
        Known,
    }

    /// <summary>
    /// The consensus of a column with these codes, and how many rows have its commonest letter; none where that is
    /// unknown. The first in the alphabet wins a tie.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (char Letter, int Rows) Choose(int column, ReadOnlySpan<byte> present, int[] counts)
    {
        const int CountShift = 8;
        const int ClarityShift = 40;
        long best = -1;
        int letters = 0;
        foreach (byte code in present)
        {
            if (code != MultipleRows.GapCode)
            {
                long rank = ((long)_clarityOf[code] << ClarityShift) + ((long)counts[code] << CountShift);
                best = Math.Max(best, rank + (byte)~code);
                letters += counts[code];
            }
        }

        if (letters == 0)
        {
            return (MultipleRows.Gap, 0);
        }

        byte commonest = (byte)~best;
        char letter = 2 * letters < _voters[column] ? MultipleRows.Gap : _letterOf[commonest];
        return (letter, _clarityOf[commonest] == Clarity.Unknown ? 0 : counts[commonest]);
    }

    private static Clarity ClarityOf(char letter, bool nucleotide)
    {
        if (!nucleotide)
        {
            return letter is 'X' or 'x' ? Clarity.Unknown : Clarity.Known;
        }

        return BitOperations.PopCount((uint)Nucleotides.BasesOf(letter)) switch
        {
            <= 1 => Clarity.Known,
            4 => Clarity.Unknown,
            _ => Clarity.Ambiguous,
        };
    }

    private static int[] CountVoters(MultipleRows rows)
    {
        int[] voters = new int[rows.Length + 1];
        foreach (SequenceRecord record in rows.Records)
        {
            ReadOnlySpan<char> row = record.Sequence;
            voters[rows.IsNucleotide ? Math.Max(0, row.IndexOfAnyExcept(MultipleRows.Gap)) : 0]++;
            voters[rows.IsNucleotide ? row.LastIndexOfAnyExcept(MultipleRows.Gap) + 1 : row.Length]--;
        }

        for (int column = 1; column < voters.Length; column++)
        {
            voters[column] += voters[column - 1];
        }

        return voters;
    }
}
