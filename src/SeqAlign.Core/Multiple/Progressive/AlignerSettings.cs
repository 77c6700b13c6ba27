namespace SeqAlign.Multiple.Progressive;

/// <summary>The odds of opening and extending a short gap and a long one, and of leaving one end of one sequence unaligned.</summary>
internal sealed record PathOdds(float ShortOpen, float ShortExtend, float LongOpen, float LongExtend, float Overhang);

/// <summary>
/// What a merge weighs, in nats. A letter that is paired stands against no gap, so the cost of extending gaps is paid out
/// as a bonus on pairs; that also charges for the gaps which a column already holds. Letters in an end gap get some of it back.
/// </summary>
internal sealed record MergeWeights(float Open, float EndOpen, float PairBonus, float EndBonus);

/// <summary>
/// How the aligner reads a scoring. The factors were fitted under the default scorings, to structural alignments of
/// proteins and to simulated DNA; <c>Sharpness</c> and <c>Lift</c> turn a score s into the odds e^(Sharpness s + Lift).
/// </summary>
internal sealed record AlignerSettings(float Sharpness, float Lift, PathOdds Odds, MergeWeights Merge)
{
    /// <summary>The worth, in nats, of two columns that every anchor is sure belong together.</summary>
    public const float FullSupport = 150;

    public static AlignerSettings For(LogOddsModel model)
    {
        float open = model.Open, extend = model.Extend, existence = Math.Max(0, open - extend);
        AlignerSettings settings = model.IsNucleotide
            ? new(0.65f, 0.25f, PathOddsOf(open, 0.5f * extend, 1.5f * open, 0.1f * extend),
                new(1.6f * existence, 0.8f * existence, extend, 0.2f * extend))
            : new(1.1f, 0, PathOddsOf(1.15f * open, 1.5f * extend, 1.6f * open, 0.45f * extend),
                new(1.4f * existence, 0.7f * existence, 2.8f * extend, 0.5f * extend));

        // Under linear gaps the aligner stands in for the exact method, so each merge maximises the sum of pairs itself.
        return model.HasLinearGaps ? settings with { Merge = new(0, 0, 2 * extend, 0) } : settings;
    }

    private static PathOdds PathOddsOf(float shortOpen, float shortExtend, float longOpen, float longExtend) =>
        new(OddsOf(shortOpen), OddsOf(shortExtend), OddsOf(longOpen), OddsOf(longExtend), Overhang: 0.05f);

    private static float OddsOf(float cost) => (float)LogOddsModel.Exp(-Math.Clamp(cost, 0.03, 12));
}
