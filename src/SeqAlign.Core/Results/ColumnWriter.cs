using System.Buffers;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Results;

/// <summary>Spells a path out as two rows, a CIGAR and counts.</summary>
internal static class ColumnWriter
{
    // About the longest string that .NET allows.
    private const int MostColumns = 1_000_000_000;

    // One column for each bit of a mask.
    private const int ColumnsAtOnce = 64;
    private const int SignBit = 63;

    /// <summary>The texts have one code point for each code of the problem.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static AlignedColumns Describe(EditPath path, PairProblem problem, string queryText, string targetText)
    {
        ReadOnlySpan<ushort> query = problem.Query.Span[path.QueryStart..];
        ReadOnlySpan<ushort> target = problem.Target.Span[path.TargetStart..];
        int columns = CountColumns(path);
        int matches = 0, similar = 0, gaps = 0, gapOpens = 0;
        var cigar = new CigarBuffer(ArrayPool<char>.Shared.Rent(2 * columns));
        foreach (EditRun run in path.Runs)
        {
            if (run.Operation != EditOperation.Pair)
            {
                cigar.Append(run.Length, run.Operation == EditOperation.Insertion ? 'I' : 'D');
                gaps += run.Length;
                gapOpens++;
            }
            else
            {
                (int equal, int positive) = DescribePairs(query[..run.Length], target, problem.Scheme, ref cigar);
                matches += equal;
                similar += positive;
            }

            query = query[run.QueryLetters..];
            target = target[run.TargetLetters..];
        }

        bool queryHasSurrogates = queryText.Length != problem.Rows;
        bool targetHasSurrogates = targetText.Length != problem.Columns;
        return new AlignedColumns(
            new GappedRow(queryText, queryHasSurrogates, path.QueryStart, path.Runs, EditOperation.Deletion),
            new GappedRow(targetText, targetHasSurrogates, path.TargetStart, path.Runs, EditOperation.Insertion),
            cigar.Finish(),
            columns,
            matches,
            similar,
            gaps,
            gapOpens);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int CountColumns(EditPath path)
    {
        long columns = 0;
        foreach (EditRun run in path.Runs)
        {
            columns += run.Length;
        }

        return columns <= MostColumns
            ? (int)columns
            : throw new SeqAlignException(
                "PairTooLarge",
                $"The alignment has {columns} columns, and a row holds at most {MostColumns}. "
                + $"Use {Term.ScoreOnly}, or shorter stretches.");
    }

    /// <summary>Writes the runs of equal and unequal letters, and counts matches and similar columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int Matches, int Similar) DescribePairs(
        ReadOnlySpan<ushort> query, ReadOnlySpan<ushort> target, ScoringScheme scheme, ref CigarBuffer cigar)
    {
        int matches = 0, similar = 0, runStart = 0;
        bool inMatch = scheme.IsMatch(query[0], target[0]);
        for (int first = 0; first < query.Length; first += ColumnsAtOnce)
        {
            int count = Math.Min(ColumnsAtOnce, query.Length - first);
            (ulong equal, ulong positive) = Compare(query.Slice(first, count), target.Slice(first, count), scheme);
            matches += BitOperations.PopCount(equal);
            similar += BitOperations.PopCount(equal | positive);

            // A run starts at each column that is not of the same kind as the one before it.
            ulong previousEqual = (equal << 1) | (inMatch ? 1UL : 0);
            ulong inRange = ulong.MaxValue >> (ColumnsAtOnce - count);
            for (ulong changes = (equal ^ previousEqual) & inRange; changes != 0; changes &= changes - 1)
            {
                int column = first + BitOperations.TrailingZeroCount(changes);
                cigar.Append(column - runStart, inMatch ? '=' : 'X');
                runStart = column;
                inMatch = !inMatch;
            }
        }

        cigar.Append(query.Length - runStart, inMatch ? '=' : 'X');
        return (matches, similar);
    }

    /// <summary>A bit for each of up to 64 columns that match, and for the others that score above 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (ulong Equal, ulong Positive) Compare(
        ReadOnlySpan<ushort> query, ReadOnlySpan<ushort> target, ScoringScheme scheme)
    {
        ulong unknown = scheme.UnknownCodes == 0 ? 0 : UnknownAmong(query, scheme.UnknownCodes);
        if (unknown == 0 && query.SequenceEqual(target))
        {
            return (ulong.MaxValue >> (ColumnsAtOnce - query.Length), 0);
        }

        SubstitutionScores scores = scheme.Scores;
        ulong equal = 0, positive = 0;
        for (int column = query.Length - 1; column >= 0; column--)
        {
            // Each test is the sign of a number, which takes no branch.
            equal = (equal << 1) | ((ulong)((query[column] ^ target[column]) - 1L) >> SignBit);
            positive = (positive << 1) | ((ulong)-scores[query[column], target[column]] >> SignBit);
        }

        return (equal & ~unknown, positive);
    }

    /// <summary>A bit for each of up to 64 letters whose code is in a set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong UnknownAmong(ReadOnlySpan<ushort> letters, ulong unknownCodes)
    {
        ulong unknown = 0;
        for (int column = 0; column < letters.Length; column++)
        {
            unknown |= ((unknownCodes >> letters[column]) & 1) << column;
        }

        return unknown;
    }

    private struct CigarBuffer(char[] rented)
    {
        private int _length;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Append(int count, char operation)
        {
            int digits = 1;
            rented[_length] = (char)('0' + count);
            if (count > 9)
            {
                count.TryFormat(rented.AsSpan(_length), out digits, provider: CultureInfo.InvariantCulture);
            }

            rented[_length + digits] = operation;
            _length += digits + 1;
        }

        public readonly string Finish()
        {
            string cigar = new(rented, 0, _length);
            ArrayPool<char>.Shared.Return(rented);
            return cigar;
        }
    }
}
