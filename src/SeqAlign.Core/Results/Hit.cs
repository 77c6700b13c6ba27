using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Results;

/// <summary>A score with what is needed to judge it. The sequences are asked for only to be shuffled.</summary>
internal sealed record Hit(
    double Score,
    int QueryLength,
    int TargetLength,
    ScoringScheme Scheme,
    GapCostTable? Gaps,
    Boundary Boundary,
    Func<(PreparedSequence Query, PreparedSequence Target)> Sequences)
{
    /// <summary>Set where the sequences and scoring were supplied later, and must prove to give this score.</summary>
    public bool IsRebuilt { get; init; }

    /// <summary>The targets of the call that found it; null where they are not known.</summary>
    public TargetCatalog? Targets { get; init; }

    /// <summary>What the size of a search is divided by.</summary>
    public int BasesPerTargetLetter { get; private init; } = 1;

    public bool IsLocal => Boundary.StartsAnywhere;

    public string Scoring => Gaps?.Describe(Scheme) ?? Scheme.Description;

    /// <summary>Null where the alignment does not know its sequences, or is one of text.</summary>
    public static Hit? Of(Alignment live) =>
        live.Unspliced("a test of significance").Facts.Origin is { Scheme.IsForText: false } origin
            ? Of(origin, live.Score, live.QueryLength, live.TargetLength, live.GetStrand())
            : null;

    public static Hit Of(AlignmentScore live) =>
        Of(live.Origin, live.Score, live.QueryLength, live.TargetLength, live.GetStrand());

    /// <summary>The same hit with the translated side's length in codons, which is how BLAST counts it.</summary>
    public Hit InCodons(Translation? translation) => translation is null ? this : this with
    {
        QueryLength = QueryLength / translation.BasesPerLetter(AlignmentSide.Query),
        TargetLength = TargetLength / translation.BasesPerLetter(AlignmentSide.Target),
        BasesPerTargetLetter = translation.BasesPerLetter(AlignmentSide.Target),
    };

    private static Hit Of(PairOrigin origin, double score, int queryLength, int targetLength, Strand strand)
    {
        (PreparedSequence, PreparedSequence) Sequences()
        {
            var query = PreparedSequence.From(origin.Query);
            var target = PreparedSequence.From(origin.Target);
            if (origin.Translation is not { Code: { } code } translation)
            {
                return (query.On(strand), target);
            }

            PreparedSequence InFrame(PreparedSequence bases) =>
                bases.InFrame(translation.Frame, code, keepsCase: origin.Scheme.Encoding.SoftMask);
            return translation.Side == AlignmentSide.Query ? (InFrame(query), target) : (query, InFrame(target));
        }

        var hit = new Hit(score, queryLength, targetLength, origin.Scheme, origin.Gaps, origin.Boundary, Sequences);
        return hit.InCodons(origin.Translation) with { Targets = origin.Targets };
    }
}
