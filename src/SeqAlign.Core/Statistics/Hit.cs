using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Statistics;

/// <summary>A score with what is needed to judge it. The sequences are asked for only if they have to be shuffled.</summary>
internal sealed record Hit(
    double Score, int QueryLength, int TargetLength, ScoringScheme Scheme, GapCostTable? Gaps, Boundary Boundary,
    Func<(PreparedSequence Query, PreparedSequence Target)> Sequences)
{
    /// <summary>Set where the sequences and scoring were supplied afterwards, and must be shown to give this score.</summary>
    public bool IsRebuilt { get; init; }

    /// <summary>The targets of the call that found it; null where they are not known.</summary>
    public TargetCatalog? Targets { get; init; }

    /// <summary>Null unless this is an alignment or a score that still knows its sequences.</summary>
    public static Hit? Of(object result) => result switch
    {
        Alignment { Facts.Origin: { } origin } live =>
            Of(origin, live.Score, live.QueryLength, live.TargetLength, live.Strand),
        AlignmentScore live => Of(live.Origin, live.Score, live.QueryLength, live.TargetLength, live.Strand),
        _ => null,
    };

    private static Hit Of(PairOrigin origin, double score, int queryLength, int targetLength, string strand)
    {
        (PreparedSequence, PreparedSequence) Sequences() =>
            (PreparedSequence.From(origin.Query).On(Enum.Parse<Strand>(strand)), PreparedSequence.From(origin.Target));
        return new Hit(score, queryLength, targetLength, origin.Scheme, origin.Gaps, origin.Boundary, Sequences)
        {
            Targets = origin.Targets,
        };
    }
}
