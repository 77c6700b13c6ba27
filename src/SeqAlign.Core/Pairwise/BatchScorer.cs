using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Pairwise;

/// <summary>
/// Scores every query against every target. The more numerous side goes into vector lanes, sorted by length: 8-bit
/// lanes first, then 16-bit lanes for what overflowed, then <see cref="PairSolver"/> for whatever is left.
/// </summary>
internal sealed class BatchScorer
{
    // Enough to repay loading the lanes, few enough to leave no thread alone with a long group: a few milliseconds.
    private const long VectorsForEachLoad = 4_000_000;

    // Each member goes into a lane, and all lanes are scored against one shared sequence at a time.
    private readonly ReadOnlyMemory<ushort>[] _shared, _members;
    private readonly ScoringScheme _scheme;
    private readonly Boundary _boundary;
    private readonly WorkContext _context;
    private readonly bool _queriesInLanes;
    private readonly long[] _scores;
    private readonly ConcurrentQueue<(int Shared, int Member)> _overflowed = new(), _alone = new();

    private BatchScorer(
        ReadOnlyMemory<ushort>[] queries,
        ReadOnlyMemory<ushort>[] targets,
        ScoringScheme scheme,
        Boundary boundary,
        WorkContext context)
    {
        _queriesInLanes = queries.Length > targets.Length;
        _shared = _queriesInLanes ? targets : queries;
        _members = _queriesInLanes ? queries : targets;
        _scheme = _queriesInLanes ? scheme.Transposed : scheme;
        _boundary = _queriesInLanes ? boundary.Transposed : boundary;
        _context = context;
        _scores = new long[checked(queries.Length * targets.Length)];
    }

    /// <summary>The scores in steps, query by query. Advances the context by the cells of every pair.</summary>
    public static long[] Score(
        ReadOnlyMemory<ushort>[] queries,
        ReadOnlyMemory<ushort>[] targets,
        ScoringScheme scheme,
        Boundary boundary,
        WorkContext context) => new BatchScorer(queries, targets, scheme, boundary, context).Run();

    private long[] Run()
    {
        KernelKind kind = KernelChoice.ForBatch(_scheme, _boundary, _context.Width);
        IEnumerable<int> everyMember = Enumerable.Range(0, _members.Length);
        ILookup<bool, int> takesLanes = Enumerable.Range(0, _shared.Length)
            .ToLookup(index => kind != KernelKind.None && KernelChoice.LanesCanShare(_shared[index].Length));
        LeaveAlone(takesLanes[false], everyMember);
        RunGroups([.. Group([.. takesLanes[true]], [.. everyMember], kind)]);

        KernelKind wider = KernelChoice.AfterOverflow(kind);
        IEnumerable<LaneGroup> secondTries = _overflowed
            .GroupBy(pair => pair.Shared, pair => pair.Member)
            .SelectMany(members => Group([members.Key], [.. members], wider));
        RunGroups([.. secondTries]);

        (int Shared, int Member)[] alone = [.. _alone];
        _context.For(alone.Length, index =>
        {
            (int shared, int member) = alone[index];
            var problem = new PairProblem(_shared[shared], _members[member], _scheme, _boundary);
            Store(shared, member, PairSolver.Score(problem, _context));
        });
        return _scores;
    }

    /// <summary>Cuts the members, longest first, into groups that fill a vector, and leaves the rest alone.</summary>
    private IEnumerable<LaneGroup> Group(int[] shared, int[] members, KernelKind kind)
    {
        if (shared.Length == 0)
        {
            yield break;
        }

        int[] minusLengths = Array.ConvertAll(members, index => -_members[index].Length);
        Array.Sort(minusLengths, members);
        int lanes = _context.Width.Bytes() / (kind == KernelKind.PairLanes8 ? sizeof(sbyte) : sizeof(short));
        int longestShared = shared.Max(index => _shared[index].Length);
        long meanShared = shared.Sum(index => (long)_shared[index].Length) / shared.Length;
        int nonEmpty = minusLengths.AsSpan().LastIndexOfAnyExcept(0) + 1;
        for (int first = 0; first < members.Length;)
        {
            int longest = -minusLengths[first];
            int count = Math.Min(lanes, nonEmpty - first);
            long letters = 0;
            for (int lane = 0; lane < count; lane++)
            {
                letters -= minusLengths[first + lane];
            }

            if (!KernelChoice.FillsLanes(longest, letters, _context.Width)
                || !KernelChoice.FitsLanes(_scheme, _boundary, longestShared, longest))
            {
                LeaveAlone(shared, [members[first]]);
                first++;
                continue;
            }

            int[] inLanes = members[first..(first + count)];
            first += count;
            int sharedForEachLoad = (int)Math.Clamp(VectorsForEachLoad / (longest * meanShared), 1, shared.Length);
            foreach (int[] some in shared.Chunk(sharedForEachLoad))
            {
                yield return new LaneGroup(some, inLanes, letters, kind);
            }
        }
    }

    private void RunGroups(LaneGroup[] groups) => _context.For(groups.Length, index => RunGroup(groups[index]));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunGroup(LaneGroup group)
    {
        using Workspace workspace = _context.RentWorkspace();
        ILaneKernel kernel = workspace.LaneKernel(group.Kind);
        _context.Note?.Invoke(Algorithms.Using(kernel.Name));
        kernel.Load(Array.ConvertAll(group.Members, index => _members[index]));
        bool hasWiderLanes = KernelChoice.AfterOverflow(group.Kind) != KernelKind.None;
        long[] scores = new long[group.Members.Length];
        foreach (int shared in group.Shared)
        {
            kernel.Score(_shared[shared].Span, _scheme, _boundary, scores, _context.Cancellation);
            long lettersDone = group.Letters;
            for (int lane = 0; lane < scores.Length; lane++)
            {
                int member = group.Members[lane];
                Store(shared, member, scores[lane]);
                if (scores[lane] == ILaneKernel.Overflow)
                {
                    (hasWiderLanes ? _overflowed : _alone).Enqueue((shared, member));
                    lettersDone -= _members[member].Length;
                }
            }

            _context.Advance(lettersDone * _shared[shared].Length);
        }
    }

    private void LeaveAlone(IEnumerable<int> shared, IEnumerable<int> members)
    {
        foreach (int one in shared)
        {
            foreach (int member in members)
            {
                _alone.Enqueue((one, member));
            }
        }
    }

    private void Store(int shared, int member, long score) =>
        _scores[_queriesInLanes ? (member * _shared.Length) + shared : (shared * _members.Length) + member] = score;

    private sealed record LaneGroup(int[] Shared, int[] Members, long Letters, KernelKind Kind);
}
