using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Pairwise;

/// <summary>
/// A batch as lanes see it. Each member goes into a lane, and all lanes are scored against one shared sequence at a
/// time. Either side may be the queries.
/// </summary>
internal sealed class BatchSides
{
    private readonly bool _queriesInLanes;

    public BatchSides(
        ReadOnlyMemory<ushort>[] queries,
        ReadOnlyMemory<ushort>[] targets,
        ScoringScheme scheme,
        Boundary boundary,
        Thresholds? thresholds)
    {
        _queriesInLanes = KernelChoice.PutsQueriesInLanes(
            queries.Length, LettersOf(queries), targets.Length, LettersOf(targets));
        Thresholds = thresholds;
        Shared = _queriesInLanes ? targets : queries;
        Members = _queriesInLanes ? queries : targets;
        Scheme = _queriesInLanes ? scheme.Transposed : scheme;
        Boundary = _queriesInLanes ? boundary.Transposed : boundary;
    }

    public ReadOnlyMemory<ushort>[] Shared { get; }

    public ReadOnlyMemory<ushort>[] Members { get; }

    /// <summary>With the shared sequence as the query.</summary>
    public ScoringScheme Scheme { get; }

    /// <inheritdoc cref="Scheme"/>
    public Boundary Boundary { get; }

    /// <summary>By query and target, whichever is in the lanes. Null where every score is wanted.</summary>
    public Thresholds? Thresholds { get; }

    /// <summary>Where a pair's score goes among those of the batch, which are query by query.</summary>
    public int IndexOf(int shared, int member) =>
        _queriesInLanes ? (member * Shared.Length) + shared : (shared * Members.Length) + member;

    public PairProblem ProblemOf(int shared, int member) => new(Shared[shared], Members[member], Scheme, Boundary);

    public long ThresholdOf(int shared, int member)
    {
        if (Thresholds is null)
        {
            return Cell.Impossible;
        }

        return _queriesInLanes ? Thresholds[member, shared] : Thresholds[shared, member];
    }

    private static long LettersOf(ReadOnlyMemory<ushort>[] sequences) => sequences.Sum(codes => (long)codes.Length);
}

/// <summary>Some shared sequences, each against some members, by their indexes.</summary>
internal sealed record PairSet(int[] Shared, int[] Members);

/// <summary>
/// Members that fill a vector, longest first, with their letters in all and the kernel that takes them.
/// </summary>
internal sealed record LaneGroup(int[] Shared, int[] Members, long Letters, KernelKind Kind);
