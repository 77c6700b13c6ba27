using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Batching;

/// <summary>Scores one query against a target in each lane.</summary>
internal interface ILaneKernel
{
    /// <summary>What <see cref="Score"/> gives for a local score that its lane could not hold.</summary>
    const long Overflow = long.MaxValue;

    /// <summary>How many letters before one of the <see cref="Ends"/> the alignment may have ended.</summary>
    const int EndSlack = 4;

    /// <summary>What -Verbose calls this kernel.</summary>
    string Name { get; }

    /// <summary>For each lane, the query letter at which its alignment ends; empty if not tracked.</summary>
    ReadOnlySpan<int> Ends => [];

    /// <summary>Takes up to one non-empty target for each lane, longest first, for the calls that follow.</summary>
    void Load(ReadOnlySpan<ReadOnlyMemory<ushort>> targets);

    void Score(
        ReadOnlySpan<ushort> query,
        ScoringScheme scheme,
        Boundary boundary,
        Span<long> scores,
        CancellationToken cancellation);
}
