using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Kernels.Batching;
using SeqAlign.Work;

namespace SeqAlign.Pairwise;

/// <summary>
/// Rules out the pairs whose bound is below their threshold, and advances the context by their cells. The others are
/// left to be scored.
/// </summary>
internal sealed class BatchSieve(BatchSides sides, BoundScores scores, BoundChoice choice, WorkContext context)
{
    private readonly ConcurrentQueue<PairSet> _untried = new();
    private readonly PairQueue _reaching = new(), _unbounded = new();

    /// <summary>
    /// The pairs that are left, and apart from them those that are likely to score too much for a byte.
    /// </summary>
    public (IEnumerable<PairSet> Left, IEnumerable<PairSet> High) Run(PairSet pairs)
    {
        var grouping = new LaneGrouping(sides, context.Width);
        grouping.Add(pairs, KernelKind.LooseBound);
        context.For(grouping.Groups.Count, index => Sift(grouping.Groups[index]));
        return ([.. grouping.Alone, .. _untried, .. _reaching.ByShared()], _unbounded.ByShared());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sift(LaneGroup group)
    {
        KernelKind kind = choice.Current;
        int pairs = group.Shared.Length * group.Members.Length;
        long cells = group.Letters * group.Shared.Sum(shared => (long)sides.Shared[shared].Length);
        if (kind == KernelKind.None)
        {
            _untried.Enqueue(new PairSet(group.Shared, group.Members));
            choice.Record(kind, pairs, cells, cells);
            return;
        }

        using Workspace workspace = context.RentWorkspace();
        IBoundKernel kernel = workspace.BoundKernel;
        context.Note?.Invoke(Algorithms.Using(kernel.Name));
        kernel.Load(Array.ConvertAll(group.Members, member => sides.Members[member]));
        ReadOnlyMemory<ushort>[] rows = Array.ConvertAll(group.Shared, shared => sides.Shared[shared]);
        int[] bounds = new int[pairs];
        kernel.Bound(rows, scores, isTight: kind == KernelKind.TightBound, bounds, context.Cancellation);
        long cellsLeft = SetAside(group, bounds);
        choice.Record(kind, pairs, cells, cellsLeft);
        context.Advance(cells - cellsLeft);
    }

    /// <summary>Keeps the pairs that may reach their thresholds, and counts their cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long SetAside(LaneGroup group, int[] bounds)
    {
        long cells = 0;
        int next = 0;
        foreach (int shared in group.Shared)
        {
            foreach (int member in group.Members)
            {
                int bound = bounds[next++];
                if (bound == IBoundKernel.Unbounded || bound >= sides.ThresholdOf(shared, member))
                {
                    (bound == IBoundKernel.Unbounded ? _unbounded : _reaching).Add(shared, member);
                    cells += (long)sides.Shared[shared].Length * sides.Members[member].Length;
                }
            }
        }

        return cells;
    }
}
