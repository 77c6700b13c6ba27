namespace SeqAlign.Multiple.Progressive;

/// <summary>
/// The odds of opening and extending a short gap and a long one, and of leaving one end of one sequence unaligned.
/// </summary>
internal sealed record PathOdds(float ShortOpen, float ShortExtend, float LongOpen, float LongExtend, float Overhang);

/// <summary>
/// What a merge weighs, in nats. A letter that is paired stands against no gap, so the cost of extending gaps is paid
/// out as a bonus on pairs; that also charges for the gaps which a column already holds. Letters in an end gap get some
/// of it back.
/// </summary>
internal sealed record MergeWeights(float Existence, float EndExistence, float PairBonus, float EndBonus);

/// <summary>
/// How the aligner reads a scoring. The factors were fitted under the default scorings, to structural alignments of
/// proteins, to simulated DNA and to RNA families.
/// <c>Sharpness</c> and <c>Lift</c> turn a score s into the odds e^(Sharpness s + Lift).
/// </summary>
internal sealed record AlignerSettings(float Sharpness, float Lift, PathOdds Odds, MergeWeights Merge)
{
    /// <summary>The worth, in nats, of two columns that every anchor is sure belong together.</summary>
    public const float FullSupport = 150;

    private const float OverhangOdds = 0.05f;

    // In nats. They keep a gap's odds below 1, so that sums over its lengths converge, and clear of 0.
    private const double LeastGapCost = 0.03;
    private const double LargestGapCost = 12;

    public static AlignerSettings For(LogOddsModel model)
    {
        float existence = Math.Max(0, model.Open - model.Extend);
        AlignerSettings settings = model.IsNucleotide
            ? ForNucleotides(model.Open, model.Extend, existence)
            : ForProteins(model.Open, model.Extend, existence);

        // Under linear gaps the aligner stands in for the exact method, so each merge maximises the sum of pairs.
        var sumOfPairs = new MergeWeights(Existence: 0, EndExistence: 0, PairBonus: 2 * model.Extend, EndBonus: 0);
        return model.HasLinearGaps ? settings with { Merge = sumOfPairs } : settings;
    }

    /// <summary>Among a few bases, a shift along an end gap fits by chance, so such a gap costs as any other.</summary>
    public AlignerSettings WithoutCheapEnds() => this with
    {
        Odds = Odds with { Overhang = Odds.ShortOpen },
        Merge = Merge with { EndExistence = Merge.Existence, EndBonus = 0 },
    };

    private static AlignerSettings ForNucleotides(float open, float extend, float existence) => new(
        Sharpness: 0.55f,
        Lift: 0.25f,
        new PathOdds(
            ShortOpen: OddsOf(open),
            ShortExtend: OddsOf(0.5f * extend),
            LongOpen: OddsOf(1.5f * open),
            LongExtend: OddsOf(0.1f * extend),
            OverhangOdds),
        new MergeWeights(
            Existence: 2.6f * existence,
            EndExistence: 0.8f * existence,
            PairBonus: 1.4f * extend,
            EndBonus: 0.2f * extend));

    private static AlignerSettings ForProteins(float open, float extend, float existence) => new(
        Sharpness: 1.1f,
        Lift: 0,
        new PathOdds(
            ShortOpen: OddsOf(1.15f * open),
            ShortExtend: OddsOf(1.5f * extend),
            LongOpen: OddsOf(1.6f * open),
            LongExtend: OddsOf(0.45f * extend),
            OverhangOdds),
        new MergeWeights(
            Existence: 1.4f * existence,
            EndExistence: 0.7f * existence,
            PairBonus: 2.8f * extend,
            EndBonus: 0.5f * extend));

    private static float OddsOf(float cost) => (float)LogOddsModel.Exp(-Math.Clamp(cost, LeastGapCost, LargestGapCost));
}
