using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Pairwise;

/// <summary>
/// Scores every query against every target. The more numerous side goes into vector lanes, sorted by length: 8-bit
/// lanes first, then 16-bit lanes for what overflowed, then <see cref="PairSolver"/> for whatever is left.
/// </summary>
internal sealed class BatchScorer
{
    // Beyond these, a pair is better off alone, where it can be pruned and its rows stay in the cache.
    private const int LongestInLane = 8192;
    private const int LongestShared = 65536;

    // Enough to repay loading the lanes, few enough that no thread is left alone with a long group: a few milliseconds.
    private const long VectorsForEachLoad = 4_000_000;

    private readonly ReadOnlyMemory<ushort>[] _shared, _laned;
    private readonly ScoringScheme _scheme;
    private readonly Boundary _boundary;
    private readonly WorkContext _context;
    private readonly bool _queriesInLanes;
    private readonly long[] _scores;
    private readonly ConcurrentQueue<(int Shared, int Laned)> _overflowed = new(), _alone = new();

    private BatchScorer(
        ReadOnlyMemory<ushort>[] queries, ReadOnlyMemory<ushort>[] targets, ScoringScheme scheme, Boundary boundary, WorkContext context)
    {
        _queriesInLanes = queries.Length > targets.Length;
        (_shared, _laned, _scheme, _boundary) = _queriesInLanes
            ? (targets, queries, scheme.Transposed, boundary.Transposed)
            : (queries, targets, scheme, boundary);
        _context = context;
        _scores = new long[checked(queries.Length * targets.Length)];
    }

    private int VectorBytes => (int)_context.Width / 8;

    /// <summary>The scores in steps, query by query. Advances the context by the cells of every pair.</summary>
    public static long[] Score(
        ReadOnlyMemory<ushort>[] queries, ReadOnlyMemory<ushort>[] targets, ScoringScheme scheme, Boundary boundary, WorkContext context) =>
        new BatchScorer(queries, targets, scheme, boundary, context).Run();

    private long[] Run()
    {
        bool takesLanes = VectorBytes > 0 && _scheme.HasPlainGaps && _scheme.ByteScores is not null && _scheme.Insertion.Open < short.MaxValue;
        ILookup<bool, int> shared = Enumerable.Range(0, _shared.Length)
            .ToLookup(index => takesLanes && _shared[index].Length is > 0 and <= LongestShared);
        LeaveAlone(shared[false], Enumerable.Range(0, _laned.Length));

        bool inBytes = _boundary.StartsAnywhere && _scheme.Insertion.Open <= sbyte.MaxValue;
        RunGroups([.. Group([.. shared[true]], [.. Enumerable.Range(0, _laned.Length)], inBytes)]);
        RunGroups(
            [.. _overflowed.GroupBy(pair => pair.Shared, pair => pair.Laned).SelectMany(pairs => Group([pairs.Key], [.. pairs], inBytes: false))]);

        (int Shared, int Laned)[] alone = [.. _alone];
        _context.For(alone.Length, index =>
        {
            (int one, int other) = alone[index];
            Store(one, other, PairSolver.Score(new PairProblem(_shared[one], _laned[other], _scheme, _boundary), _context));
        });
        return _scores;
    }

    private IEnumerable<LaneGroup> Group(int[] shared, int[] laned, bool inBytes)
    {
        if (shared.Length == 0)
        {
            yield break;
        }

        int[] lengths = Array.ConvertAll(laned, index => -_laned[index].Length);
        Array.Sort(lengths, laned);
        int lanes = inBytes ? VectorBytes : VectorBytes / 2, longestShared = shared.Max(index => _shared[index].Length);
        long meanShared = shared.Sum(index => (long)_shared[index].Length) / shared.Length;
        int nonEmpty = lengths.AsSpan().LastIndexOfAnyExcept(0) + 1;
        for (int first = 0; first < laned.Length;)
        {
            int longest = -lengths[first], count = Math.Min(lanes, nonEmpty - first);
            long letters = 0;
            for (int lane = 0; lane < count; lane++)
            {
                letters -= lengths[first + lane];
            }

            // A group costs what its longest member would in every lane, so a few outliers are cheaper alone.
            if (longest is 0 or > LongestInLane || letters * 8 < (long)longest * VectorBytes || !FitsShortLanes(longestShared, longest))
            {
                LeaveAlone(shared, [laned[first++]]);
                continue;
            }

            int[] members = laned[first..(first += count)];
            foreach (int[] some in shared.Chunk((int)Math.Clamp(VectorsForEachLoad / (longest * meanShared), 1, shared.Length)))
            {
                yield return new LaneGroup(some, members, letters, inBytes);
            }
        }
    }

    /// <summary>Local lanes show their own overflow. In other modes, no cell may come near either end of 16 bits.</summary>
    private bool FitsShortLanes(long rows, long columns)
    {
        GapCosts gaps = _scheme.Insertion;
        long down = gaps.Open + (rows * gaps.Extend), across = gaps.Open + ((columns + 4) * gaps.Extend);
        long loss = (_boundary.StartsInFirstColumn, _boundary.StartsInFirstRow) switch
        {
            (true, true) => Math.Min(down, across),
            (true, false) => across,
            (false, true) => down,
            (false, false) => down + across,
        };
        return _boundary.StartsAnywhere || Math.Max(loss, Math.Min(rows, columns) * _scheme.Scores.Highest) < short.MaxValue;
    }

    private void RunGroups(LaneGroup[] groups)
    {
        if (groups.Length > 0)
        {
            _context.Note?.Invoke(Algorithms.Lanes(groups[0].InBytes ? 8 : 16, _context.Width));
        }

        _context.For(groups.Length, index => RunGroup(groups[index]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunGroup(LaneGroup group)
    {
        using Workspace workspace = _context.RentWorkspace();
        ILaneKernel kernel = group.InBytes ? workspace.ByteLanes : workspace.ShortLanes;
        kernel.Load(Array.ConvertAll(group.Laned, index => _laned[index]));
        long[] scores = new long[group.Laned.Length];
        foreach (int shared in group.Shared)
        {
            kernel.Score(_shared[shared].Span, _scheme, _boundary, scores, _context.Cancellation);
            long lettersDone = group.Letters;
            for (int lane = 0; lane < scores.Length; lane++)
            {
                Store(shared, group.Laned[lane], scores[lane]);
                if (scores[lane] == ILaneKernel.Overflow)
                {
                    (group.InBytes ? _overflowed : _alone).Enqueue((shared, group.Laned[lane]));
                    lettersDone -= _laned[group.Laned[lane]].Length;
                }
            }

            _context.Advance(lettersDone * _shared[shared].Length);
        }
    }

    private void LeaveAlone(IEnumerable<int> shared, IEnumerable<int> laned)
    {
        foreach (int one in shared)
        {
            foreach (int other in laned)
            {
                _alone.Enqueue((one, other));
            }
        }
    }

    private void Store(int shared, int laned, long score) =>
        _scores[_queriesInLanes ? (laned * _shared.Length) + shared : (shared * _laned.Length) + laned] = score;

    private sealed record LaneGroup(int[] Shared, int[] Laned, long Letters, bool InBytes);
}
