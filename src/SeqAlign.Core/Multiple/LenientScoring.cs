using SeqAlign.Scoring;

namespace SeqAlign.Multiple;

/// <summary>A fixed scoring under which distant relatives stand out from chance. Masked letters gain nothing.</summary>
internal static class LenientScoring
{
    private static readonly ScoringRules Bases =
        new(new ScoringOptions { Match = 2, Mismatch = -2, GapOpen = 6, GapExtend = 1, SoftMask = true });

    private static readonly ScoringRules AminoAcids = new(new ScoringOptions { SoftMask = true });

    public static ScoringScheme For(bool nucleotide) => (nucleotide ? Bases : AminoAcids).For(nucleotide);
}
