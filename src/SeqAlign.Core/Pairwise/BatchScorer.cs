using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Kernels.Batching;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Pairwise;

/// <summary>
/// Scores every query against every target. One side goes into vector lanes, sorted by length. Where pairs have
/// thresholds, a bound comes first. Then come 8-bit lanes, 16-bit lanes for what overflowed, and
/// <see cref="PairSolver"/> for whatever is left.
/// </summary>
internal sealed class BatchScorer
{
    private readonly BatchSides _sides;
    private readonly WorkContext _context;
    private readonly long[] _scores;
    private readonly PairQueue _overflowed = new(), _tooHighForLanes = new();
    private readonly ConcurrentQueue<PairSet> _likelyToOverflow = new();
    private int[]? _ends;

    private BatchScorer(BatchSides sides, WorkContext context)
    {
        _sides = sides;
        _context = context;
        _scores = GC.AllocateUninitializedArray<long>(checked(sides.Shared.Length * sides.Members.Length));
        Array.Fill(_scores, Cell.Impossible);
    }

    /// <summary>The scores in steps, query by query. Advances the context by the cells of every pair.</summary>
    public static long[] Score(
        ReadOnlyMemory<ushort>[] queries,
        ReadOnlyMemory<ushort>[] targets,
        ScoringScheme scheme,
        Boundary boundary,
        WorkContext context) => ScoreWithEnds(queries, targets, scheme, boundary, context).Scores;

    /// <summary>
    /// The scores, which are <see cref="Cell.Impossible"/> below their thresholds, and for each pair that was scanned
    /// the letter of its longer sequence by which the alignment has ended. That is 0 for other pairs, and there are no
    /// ends at all if none was scanned.
    /// </summary>
    public static (long[] Scores, int[]? Ends) ScoreWithEnds(
        ReadOnlyMemory<ushort>[] queries,
        ReadOnlyMemory<ushort>[] targets,
        ScoringScheme scheme,
        Boundary boundary,
        WorkContext context,
        Thresholds? thresholds = null) => scheme.HasLongGaps && boundary == Boundary.Local
        ? (ShortGapsFirst.Score(queries, targets, scheme, context, thresholds), null)
        : new BatchScorer(new BatchSides(queries, targets, scheme, boundary, thresholds), context).Run();

    private (long[] Scores, int[]? Ends) Run()
    {
        KernelKind kind = KernelChoice.ForBatch(_sides.Scheme, _sides.Boundary, _context.Width);
        (IEnumerable<PairSet> left, IEnumerable<PairSet> high) = Sift(kind);
        List<PairSet> alone = RunInLanes(left, kind);
        alone.AddRange(RunInLanes([.. high, .. _likelyToOverflow, .. _overflowed.ByShared()], KernelKind.PairLanes16));
        RunAlone(alone.Concat(_tooHighForLanes.ByShared()));
        return (_scores, _ends);
    }

    private (IEnumerable<PairSet> Left, IEnumerable<PairSet> High) Sift(KernelKind kind)
    {
        var all = new PairSet(
            [.. Enumerable.Range(0, _sides.Shared.Length)], [.. Enumerable.Range(0, _sides.Members.Length)]);
        if (_sides.Thresholds is not { } thresholds || kind == KernelKind.None || !BoundScores.CanRelax(_sides.Scheme))
        {
            return ([all], []);
        }

        var scores = new BoundScores(_sides.Scheme);
        return thresholds.Highest > scores.LowestBound
            ? new BatchSieve(_sides, scores, thresholds.Choice, _context).Run(all)
            : ([all], []);
    }

    /// <summary>Gives back the pairs that are better off alone.</summary>
    private List<PairSet> RunInLanes(IEnumerable<PairSet> sets, KernelKind kind)
    {
        var grouping = new LaneGrouping(_sides, _context.Width);
        foreach (PairSet pairs in sets)
        {
            grouping.AddForScores(pairs, kind);
        }

        if (grouping.Groups.Exists(group => group.Kind is KernelKind.ScanLanes8 or KernelKind.ScanLanes16))
        {
            _ends ??= new int[_scores.Length];
        }

        _context.For(grouping.Groups.Count, index => RunGroup(grouping.Groups[index]));
        return grouping.Alone;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunGroup(LaneGroup group)
    {
        using Workspace workspace = _context.RentWorkspace();
        ILaneKernel kernel = workspace.LaneKernel(group.Kind);
        _context.Note?.Invoke(Algorithms.Using(kernel.Name));
        kernel.Load(Array.ConvertAll(group.Members, index => _sides.Members[index]));
        long[] scores = new long[group.Members.Length];
        for (int next = 0; next < group.Shared.Length;)
        {
            int shared = group.Shared[next++];
            kernel.Score(_sides.Shared[shared].Span, _sides.Scheme, _sides.Boundary, scores, _context.Cancellation);
            long lettersDone = Keep(group, shared, scores, kernel.Ends);
            _context.Advance(lettersDone * _sides.Shared[shared].Length);
            if (group.Kind == KernelKind.PairLanes8 && KernelChoice.SkipsBytes(lettersDone, group.Letters))
            {
                int end = Math.Min(group.Shared.Length, next + KernelChoice.SkippedAfterOverflow);
                _likelyToOverflow.Enqueue(new PairSet(group.Shared[next..end], group.Members));
                next = end;
            }
        }
    }

    /// <summary>Keeps the scores of the lanes that did not overflow, and counts their members' letters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Keep(LaneGroup group, int shared, long[] scores, ReadOnlySpan<int> ends)
    {
        long letters = group.Letters;
        for (int lane = 0; lane < scores.Length; lane++)
        {
            int member = group.Members[lane];
            if (scores[lane] == ILaneKernel.Overflow)
            {
                (group.Kind == KernelKind.PairLanes8 ? _overflowed : _tooHighForLanes).Add(shared, member);
                letters -= _sides.Members[member].Length;
            }
            else if (scores[lane] >= _sides.ThresholdOf(shared, member))
            {
                int index = _sides.IndexOf(shared, member);
                _scores[index] = scores[lane];
                if (!ends.IsEmpty)
                {
                    _ends![index] = ends[lane];
                }
            }
        }

        return letters;
    }

    private void RunAlone(IEnumerable<PairSet> sets)
    {
        List<(int Shared, int Member)> pairs = [];
        foreach (PairSet set in sets)
        {
            foreach (int shared in set.Shared)
            {
                pairs.AddRange(set.Members.Select(member => (shared, member)));
            }
        }

        _context.For(pairs.Count, index =>
        {
            (int shared, int member) = pairs[index];
            long threshold = _sides.ThresholdOf(shared, member);
            long score = PairSolver.Score(_sides.ProblemOf(shared, member), _context, threshold);
            _scores[_sides.IndexOf(shared, member)] = score;
        });
    }
}
