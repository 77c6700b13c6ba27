using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Results.Columns;

/// <summary>Turns a path into columns, by telling the pairs of letters that match from those that do not.</summary>
internal static class ColumnWriter
{
    // About the longest string that .NET allows.
    private const int MostColumns = 1_000_000_000;

    // Room for the runs of most alignments.
    private const int FirstRuns = 4096;

    // One column for each bit of a mask.
    private const int ColumnsAtOnce = 64;
    private const int SignBit = 63;

    /// <summary>The texts have one code point for each code of the problem.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static AlignedColumns Describe(EditPath path, PairProblem problem, string queryText, string targetText)
    {
        ReadOnlySpan<ushort> query = problem.Query.Span[path.QueryStart..];
        ReadOnlySpan<ushort> target = problem.Target.Span[path.TargetStart..];
        int similar = 0;
        var buffer = new RunBuffer(ArrayPool<CigarRun>.Shared.Rent(Math.Min(CountColumns(path), FirstRuns)));
        foreach (EditRun run in path.Runs)
        {
            if (run.Operation == EditOperation.Pair)
            {
                similar += DescribePairs(query[..run.Length], target, problem.Scheme, ref buffer);
            }
            else
            {
                buffer.Add(Unmatched(run));
            }

            query = query[run.QueryLetters..];
            target = target[run.TargetLetters..];
        }

        var runs = new ColumnRuns(buffer.Finish());
        bool queryHasSurrogates = queryText.Length != problem.Rows;
        bool targetHasSurrogates = targetText.Length != problem.Columns;
        return new AlignedColumns(
            runs,
            new GappedRow(queryText, queryHasSurrogates, path.QueryStart, runs, AlignmentSide.Query),
            new GappedRow(targetText, targetHasSurrogates, path.TargetStart, runs, AlignmentSide.Target),
            similar);
    }

    /// <summary>For a path through all of two strings of letters, with a rule for which of them match.</summary>
    public static AlignedColumns Describe(EditRun[] path, string query, string target, Func<int, int, bool> matches)
    {
        var runs = ColumnRuns.Join(path.Select(Unmatched));
        var queryRow = new GappedRow(query, hasSurrogates: false, start: 0, runs, AlignmentSide.Query);
        var targetRow = new GappedRow(target, hasSurrogates: false, start: 0, runs, AlignmentSide.Target);
        return new AlignedColumns(runs, queryRow, targetRow, Similar: 0).WithMatches(matches);
    }

    /// <summary>The run before any of its letters are found to match.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CigarRun Unmatched(EditRun run) => run.Operation switch
    {
        EditOperation.Insertion => new(CigarOperation.Insertion, run.Length),
        EditOperation.Deletion => new(CigarOperation.Deletion, run.Length),
        _ => new(CigarOperation.Mismatch, run.Length),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CigarRun Pairs(int length, bool match) =>
        new(match ? CigarOperation.Match : CigarOperation.Mismatch, length);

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

    /// <summary>Writes the runs of equal and unequal letters, and counts the similar columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int DescribePairs(
        ReadOnlySpan<ushort> query, ReadOnlySpan<ushort> target, ScoringScheme scheme, ref RunBuffer runs)
    {
        int similar = 0, runStart = 0;
        bool inMatch = scheme.IsMatch(query[0], target[0]);
        for (int first = 0; first < query.Length; first += ColumnsAtOnce)
        {
            int count = Math.Min(ColumnsAtOnce, query.Length - first);
            (ulong equal, ulong positive) = Compare(query.Slice(first, count), target.Slice(first, count), scheme);
            similar += BitOperations.PopCount(equal | positive);

            // A run starts at each column that is not of the same kind as the one before it.
            ulong previousEqual = (equal << 1) | (inMatch ? 1UL : 0);
            ulong inRange = ulong.MaxValue >> (ColumnsAtOnce - count);
            for (ulong changes = (equal ^ previousEqual) & inRange; changes != 0; changes &= changes - 1)
            {
                int column = first + BitOperations.TrailingZeroCount(changes);
                runs.Add(Pairs(column - runStart, inMatch));
                runStart = column;
                inMatch = !inMatch;
            }
        }

        runs.Add(Pairs(query.Length - runStart, inMatch));
        return similar;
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

    private struct RunBuffer(CigarRun[] rented)
    {
        private CigarRun[] _runs = rented;
        private int _count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(CigarRun run)
        {
            if (_count == _runs.Length)
            {
                _runs = Doubled(_runs);
            }

            _runs[_count++] = run;
        }

        public readonly CigarRun[] Finish()
        {
            CigarRun[] runs = _runs[.._count];
            ArrayPool<CigarRun>.Shared.Return(_runs);
            return runs;
        }

        private static CigarRun[] Doubled(CigarRun[] full)
        {
            CigarRun[] larger = ArrayPool<CigarRun>.Shared.Rent(2 * full.Length);
            full.CopyTo(larger, 0);
            ArrayPool<CigarRun>.Shared.Return(full);
            return larger;
        }
    }
}
