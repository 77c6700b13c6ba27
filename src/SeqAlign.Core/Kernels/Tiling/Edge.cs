using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Tiling;

/// <summary>The cells along one side of a tile. Index 0 is the corner that the top and left sides share.</summary>
internal sealed class Edge(int capacity)
{
    public int Capacity => capacity;

    /// <summary>The best score of each cell. There is room for a last vector to run past them.</summary>
    public long[] Best { get; } = GC.AllocateUninitializedArray<long>(capacity + Vector<long>.Count);

    /// <summary>
    /// The score from which a gap goes on across this edge: <see cref="Cell.BeforeInsertion"/> along a tile's top or
    /// bottom, and <see cref="Cell.BeforeDeletion"/> along its sides.
    /// </summary>
    public long[] Gap { get; } = GC.AllocateUninitializedArray<long>(capacity + Vector<long>.Count);

    /// <summary>The same for a long gap, under two-piece costs. No other costs ask for it.</summary>
    public long[] LongGap => field ??= GC.AllocateUninitializedArray<long>(Best.Length);

    /// <summary>Set where a traceback will read this edge, so that it is not reused.</summary>
    public bool IsKept { get; set; }

    /// <summary>
    /// Stands in for an edge that pruning left out, with scores that one gap from the corner is sure to reach.
    /// Too low a score is harmless, since no optimal path comes this way.
    /// </summary>
    public void FillFromCorner(long corner, int length, GapCosts along, GapCosts across)
    {
        Best[0] = corner;
        FillWithGap(corner - along.Dearest, along.Extend, Math.Max(0, across.Existence), length);
        OpenLongGaps(across, length);
    }

    /// <summary>The edge of a table where a path may start in any cell.</summary>
    public void FillWithZeros(long existence, GapCosts across, int length)
    {
        Best[0] = 0;
        FillWithGap(0, 0, existence, length);
        OpenLongGaps(across, length);
    }

    /// <summary>
    /// Under two-piece costs, gives cells the scores of one gap from a cell with the score <paramref name="start"/>,
    /// which lies so many letters before index 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FillWithTwoPieceGap(long start, int lettersBefore, GapCosts gaps, int lastIndex, int firstIndex = 1)
    {
        for (int index = firstIndex; index <= lastIndex; index++)
        {
            Best[index] = start - gaps.OfLength((long)lettersBefore + index);
            Gap[index] = Best[index] - gaps.Existence;
        }

        OpenLongGaps(gaps, lastIndex, firstIndex);
    }

    /// <summary>Gives cells up to the last index scores that fall evenly from <paramref name="first"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FillWithGap(long first, long step, long existence, int lastIndex, int firstIndex = 1)
    {
        Vector<long> scores = Vector.CreateSequence(first, -step);
        var stride = new Vector<long>(step * Vector<long>.Count);
        for (int index = firstIndex; index <= lastIndex; index += Vector<long>.Count, scores -= stride)
        {
            scores.CopyTo(Best, index);
            (scores - new Vector<long>(existence)).CopyTo(Gap, index);
        }
    }

    /// <summary>
    /// Lifts an edge that came through pruned tiles to agree with a better corner, so that neighbours stay one step
    /// apart.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RaiseCorner(long corner, int length, GapCosts along, GapCosts across)
    {
        long existence = Math.Max(0, across.Existence);
        long extend = along.Extend;
        long reached = corner - along.Dearest;
        Best[0] = corner;
        for (int index = 1; index <= length; index++, reached -= extend)
        {
            Best[index] = Math.Max(Best[index], reached);
            Gap[index] = Math.Max(Gap[index], reached - existence);
        }

        if (across.Long is not null)
        {
            LetGapsOpen(across, length);
        }
    }

    /// <summary>Under two-piece costs, lets a gap of either piece open from each cell, where that is better.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LetGapsOpen(GapCosts across, int length)
    {
        long[] best = Best, gap = Gap, longGap = LongGap;
        long existence = across.Existence, longExistence = across.Long!.Existence;
        for (int index = 1; index <= length; index++)
        {
            gap[index] = Cell.Max(gap[index], best[index] - existence);
            longGap[index] = Cell.Max(longGap[index], best[index] - longExistence);
        }
    }

    /// <summary>For cells that no gap crosses yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OpenLongGaps(GapCosts across, int lastIndex, int firstIndex = 1)
    {
        for (int index = firstIndex; across.Long is { } piece && index <= lastIndex; index++)
        {
            LongGap[index] = Best[index] - piece.Existence;
        }
    }
}
