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

    /// <summary>The texts have one code point for each code of the problem.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static AlignedColumns Describe(EditPath path, PairProblem problem, string queryText, string targetText)
    {
        ReadOnlySpan<ushort> query = problem.Query.Span[path.QueryStart..], target = problem.Target.Span[path.TargetStart..];
        int columns = CountColumns(path), matches = 0, similar = 0, gaps = 0, gapOpens = 0;
        var cigar = new CigarBuffer(ArrayPool<char>.Shared.Rent(2 * columns));
        foreach (EditRun run in path.Runs)
        {
            if (run.Operation != EditOperation.Pair)
            {
                cigar.Append(run.Length, run.Operation == EditOperation.Insertion ? 'I' : 'D');
                (gaps, gapOpens) = (gaps + run.Length, gapOpens + 1);
            }
            else
            {
                (int equal, int positive) = DescribePairs(query[..run.Length], target, problem.Scheme, ref cigar);
                (matches, similar) = (matches + equal, similar + positive);
            }

            query = query[run.QueryLetters..];
            target = target[run.TargetLetters..];
        }

        return new AlignedColumns(
            new GappedRow(queryText, hasSurrogates: queryText.Length != problem.Rows, path.QueryStart, path.Runs, EditOperation.Deletion),
            new GappedRow(targetText, hasSurrogates: targetText.Length != problem.Columns, path.TargetStart, path.Runs, EditOperation.Insertion),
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
                "PairTooLarge", $"The alignment has {columns} columns, and a row holds at most {MostColumns}. Use PairBatch.Score, or shorter stretches.");
    }

    /// <summary>Writes the runs of equal and unequal letters, 64 columns at a time, and counts matches and similar columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int Matches, int Similar) DescribePairs(
        ReadOnlySpan<ushort> query, ReadOnlySpan<ushort> target, ScoringScheme scheme, ref CigarBuffer cigar)
    {
        SubstitutionScores scores = scheme.Scores;
        int matches = 0, similar = 0, runStart = 0;
        bool inMatch = scheme.IsMatch(query[0], target[0]);
        for (int first = 0; first < query.Length; first += 64)
        {
            int count = Math.Min(64, query.Length - first);
            ulong equal = 0, positive = 0;
            for (int column = first + count - 1; column >= first; column--)
            {
                equal = (equal << 1) | ((ulong)((query[column] ^ target[column]) - 1L) >> 63);
                positive = (positive << 1) | ((ulong)-scores[query[column], target[column]] >> 63);
            }

            if (scheme.UnknownCodes != 0)
            {
                equal &= ~UnknownAmong(query.Slice(first, count), scheme.UnknownCodes);
            }

            matches += BitOperations.PopCount(equal);
            similar += BitOperations.PopCount(equal | positive);
            for (ulong changes = (equal ^ ((equal << 1) | (inMatch
                ? 1UL
                : 0))) & (ulong.MaxValue >> (64 - count)); changes != 0; changes &= changes - 1)
            {
                int column = first + BitOperations.TrailingZeroCount(changes);
                cigar.Append(column - runStart, inMatch ? '=' : 'X');
                (runStart, inMatch) = (column, !inMatch);
            }
        }

        cigar.Append(query.Length - runStart, inMatch ? '=' : 'X');
        return (matches, similar);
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
