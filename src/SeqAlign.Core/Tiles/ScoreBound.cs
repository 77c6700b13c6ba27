using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Tiling;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Tiles;

/// <summary>
/// The most that a path can still gain on its way to a goal: its remaining letters at their best scores, less the gap
/// that unequal remainders force, or less its <see cref="SeedBound"/>. A cell whose score plus this bound misses a
/// threshold is on no path that reaches the threshold, which is what makes pruning exact.
/// </summary>
internal sealed class ScoreBound(PairProblem problem)
{
    // Gains are summed, and edges tested, for this many letters at a time.
    private const int Block = 64;

    private readonly long[] _rowGains = CumulativeGains(problem.Query.Span, problem.Scheme.Scores);
    private readonly long[] _columnGains = CumulativeGains(problem.Target.Span, problem.Scheme.Transposed.Scores);
    private readonly SeedBound? _seeds = SeedBound.Of(problem);

    /// <summary>A guess at the optimum, where seeds allow one.</summary>
    public double? LikelyScore => (problem.Rows * problem.Scheme.Scores.Match) - _seeds?.LikelyLoss;

    /// <summary>The bound over every cell of a rectangle, ends included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long From(int firstRow, int lastRow, int firstColumn, int lastColumn, in Goal goal)
    {
        long rowGain = Gain(_rowGains, firstRow, goal.Row);
        long gain = Math.Min(rowGain, Gain(_columnGains, firstColumn, goal.Column));
        long rowsOver = (long)goal.Row - lastRow - (goal.Column - firstColumn);
        long columnsOver = (long)goal.Column - lastColumn - (goal.Row - firstRow);
        long insertions = goal.Ends.EndsInLastColumn ? 0 : Math.Max(0, rowsOver);
        long deletions = goal.Ends.EndsInLastRow ? 0 : Math.Max(0, columnsOver);
        gain -= (insertions * problem.Scheme.Insertion.Cheapest) + (deletions * problem.Scheme.Deletion.Cheapest);
        return _seeds is null ? gain : Math.Min(gain, rowGain - _seeds.Loss(lastRow, goal.Row, insertions, deletions));
    }

    /// <summary>Whether a path that reaches the threshold may cross an edge, which starts at the given cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsLive(Edge edge, int row, int column, int length, bool isHorizontal, in Goal goal, long threshold)
    {
        if (isHorizontal)
        {
            return FirstLive(edge.Best.AsSpan(0, length + 1), row, column, goal, threshold) is not null;
        }

        for (int first = 0; first < length; first += Block)
        {
            int last = Math.Min(length, first + Block);
            long rest = From(row + first, row + last, column, column, goal);
            if (Spans.AnyReaches(edge.Best.AsSpan(first, last - first + 1), threshold - rest))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// In a stretch of a row, the index before which no path that reaches the threshold crosses; nor does one there,
    /// unless it is 0. Null where none crosses at all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? FirstLive(ReadOnlySpan<long> scores, int row, int column, in Goal goal, long threshold)
    {
        for (int first = 0; first < scores.Length - 1; first += Block)
        {
            if (IsLive(scores[first..Math.Min(scores.Length, first + Block + 1)], row, column + first, goal, threshold))
            {
                return first;
            }
        }

        return null;
    }

    /// <summary>The index after which no such path crosses a stretch whose first block may hold one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int LastLive(ReadOnlySpan<long> scores, int row, int column, in Goal goal, long threshold)
    {
        int last = scores.Length - 1;
        while (last > Block && !IsLive(scores[(last - Block)..(last + 1)], row, column + last - Block, goal, threshold))
        {
            last -= Block;
        }

        return last;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsLive(ReadOnlySpan<long> scores, int row, int column, in Goal goal, long threshold) =>
        Spans.AnyReaches(scores, threshold - From(row, row, column, column + scores.Length - 1, goal));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Gain(long[] cumulative, int from, int to) =>
        cumulative[(to + Block - 1) / Block] - cumulative[from / Block];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long[] CumulativeGains(ReadOnlySpan<ushort> letters, SubstitutionScores scores)
    {
        long[] gains = new long[((letters.Length + Block - 1) / Block) + 1];
        for (int block = 1; block < gains.Length; block++)
        {
            ReadOnlySpan<ushort> part = letters[((block - 1) * Block)..Math.Min(letters.Length, block * Block)];
            long gain = scores.IsTable ? 0 : part.Length * Math.Max(0, scores.Highest);
            for (int index = 0; scores.IsTable && index < part.Length; index++)
            {
                gain += Math.Max(0, scores.BestOf(part[index]));
            }

            gains[block] = gains[block - 1] + gain;
        }

        return gains;
    }
}

/// <summary>The far corner of a sweep, and where else than in that corner a path may end.</summary>
internal readonly record struct Goal(int Row, int Column, Boundary Ends);
