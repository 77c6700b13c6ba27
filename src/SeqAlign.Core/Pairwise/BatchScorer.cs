using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Pairwise;

/// <summary>
/// Scores every query against every target. One side goes into vector lanes, sorted by length: 8-bit lanes first, then
/// 16-bit lanes for what overflowed, then <see cref="PairSolver"/> for whatever is left.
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
    private readonly int _longestInScan;
    private readonly long[] _scores;
    private readonly ConcurrentQueue<(int Shared, int Member)> _overflowed = new(), _alone = new();
    private int[]? _ends;

    private BatchScorer(
        ReadOnlyMemory<ushort>[] queries,
        ReadOnlyMemory<ushort>[] targets,
        ScoringScheme scheme,
        Boundary boundary,
        WorkContext context)
    {
        _queriesInLanes = KernelChoice.PutsQueriesInLanes(
            queries.Length, LettersOf(queries), targets.Length, LettersOf(targets));
        _longestInScan = KernelChoice.LongestInScan(isNucleotide: scheme.Matrix is null or { IsNucleotide: true });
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
        WorkContext context) => ScoreWithEnds(queries, targets, scheme, boundary, context).Scores;

    /// <summary>
    /// The scores, and for each pair that was scanned the letter of its longer sequence by which the alignment has
    /// ended. That is 0 for other pairs, and there are no ends at all if none was scanned.
    /// </summary>
    public static (long[] Scores, int[]? Ends) ScoreWithEnds(
        ReadOnlyMemory<ushort>[] queries,
        ReadOnlyMemory<ushort>[] targets,
        ScoringScheme scheme,
        Boundary boundary,
        WorkContext context) => new BatchScorer(queries, targets, scheme, boundary, context).Run();

    private static long LettersOf(ReadOnlyMemory<ushort>[] sequences) => sequences.Sum(codes => (long)codes.Length);

    private (long[] Scores, int[]? Ends) Run()
    {
        KernelKind kind = KernelChoice.ForBatch(_scheme, _boundary, _context.Width);
        RunGroups([.. FirstTries(kind)]);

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
            _scores[IndexOf(shared, member)] = PairSolver.Score(problem, _context);
        });
        return (_scores, _ends);
    }

    private IEnumerable<LaneGroup> FirstTries(KernelKind kind)
    {
        int[] everyMember = [.. Enumerable.Range(0, _members.Length)];
        ILookup<bool, int> isScanned = Enumerable.Range(0, _shared.Length)
            .ToLookup(index => kind != KernelKind.None && KernelChoice.CanScan(_shared[index].Length, _boundary));
        IEnumerable<LaneGroup> groups = GroupInLanes(isScanned[false], everyMember, kind);
        if (!isScanned.Contains(true))
        {
            return groups;
        }

        _ends = new int[_scores.Length];
        ILookup<bool, int> isShort = everyMember.ToLookup(index => _members[index].Length <= _longestInScan);
        IEnumerable<LaneGroup> scans = isShort[true]
            .GroupBy(index => KernelChoice.ForScan(kind, _members[index].Length, _scheme))
            .SelectMany(members => Group([.. isScanned[true]], [.. members], members.Key));
        return [.. GroupInLanes(isScanned[true], [.. isShort[false]], kind), .. scans, .. groups];
    }

    private List<LaneGroup> GroupInLanes(IEnumerable<int> shared, int[] members, KernelKind kind)
    {
        ILookup<bool, int> takesLanes =
            shared.ToLookup(index => kind != KernelKind.None && KernelChoice.LanesCanShare(_shared[index].Length));
        LeaveAlone(takesLanes[false], members);
        return [.. Group([.. takesLanes[true]], [.. members], kind)];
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
        int lanes = KernelChoice.LaneCount(kind, _context.Width);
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
            ReadOnlySpan<int> ends = kernel.Ends;
            long lettersDone = group.Letters;
            for (int lane = 0; lane < scores.Length; lane++)
            {
                int member = group.Members[lane];
                _scores[IndexOf(shared, member)] = scores[lane];
                if (scores[lane] == ILaneKernel.Overflow)
                {
                    (hasWiderLanes ? _overflowed : _alone).Enqueue((shared, member));
                    lettersDone -= _members[member].Length;
                }
                else if (!ends.IsEmpty)
                {
                    _ends![IndexOf(shared, member)] = ends[lane];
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

    private int IndexOf(int shared, int member) =>
        _queriesInLanes ? (member * _shared.Length) + shared : (shared * _members.Length) + member;

    private sealed record LaneGroup(int[] Shared, int[] Members, long Letters, KernelKind Kind);
}
