using SeqAlign.Scoring;

namespace SeqAlign.Statistics;

/// <summary>
/// Chance local alignments scoring at least S number K * area * exp(-lambda S), where the area is m n less the places
/// too near an end.
/// </summary>
internal sealed record KarlinParameters(double Lambda, double K, ILengthCorrection Correction)
{
    /// <summary>
    /// Where matches come in steps that leave every other score rare, the parameters hold for multiples of this;
    /// otherwise 0.
    /// </summary>
    public double ScoreStep { get; init; }

    /// <summary>The parameters of alignments without gaps; null where they cannot be computed.</summary>
    public static KarlinParameters? Ungapped(ScoreDistribution scores, double beta = 0) =>
        (scores.Lambda, scores.ComputeK(), scores.Entropy) is ({ } lambda, { } k, { } entropy)
            ? new KarlinParameters(lambda, k, new FixedHitLength(lambda, k, Alpha: lambda / entropy, beta))
            : null;

    public double BitScore(double score) => ((Lambda * score) - Math.Log(K)) / Math.Log(2);

    /// <summary>As a logarithm, since strong hits have E-values that a double cannot hold.</summary>
    public double LogEValue(double score, SearchSpace space)
    {
        double counted = Counted(score);
        return Math.Log(K) + Correction.LogArea(counted, space) - (Lambda * counted);
    }

    /// <summary>Quick, and never above the E-value in this search space or in one with more sequences.</summary>
    public double LeastEValue(double score, SearchSpace space)
    {
        double counted = Counted(score);
        return K * Correction.LeastArea(counted, space) * Math.Exp(-Lambda * counted);
    }

    /// <summary>
    /// Never above the logarithm of an E-value in the spaces of <see cref="ILengthCorrection.LeastLogArea"/>.
    /// </summary>
    public double LeastLogEValue(double score, SearchSpace shortest, double longestTarget)
    {
        double counted = Counted(score);
        return Math.Log(K) + Correction.LeastLogArea(counted, shortest, longestTarget) - (Lambda * counted);
    }

    // The tolerance keeps a score such as 0.6 a multiple of 0.2.
    private double Counted(double score) => ScoreStep > 0 ? Math.Floor((score / ScoreStep) + 1e-9) * ScoreStep : score;
}

/// <summary>The lengths of a hit's two sequences, and the letters and sequences that were searched in all.</summary>
internal readonly record struct SearchSpace(double QueryLength, double TargetLength, double Letters, double Sequences);

/// <summary>A hit cannot start within its own length of an end, which leaves fewer than m n places.</summary>
internal interface ILengthCorrection
{
    double LogArea(double score, SearchSpace space);

    /// <summary>A lower bound on the area, which still holds when more sequences are searched.</summary>
    double LeastArea(double score, SearchSpace space);

    /// <summary>A lower bound that holds for any longer query too, and for any target up to the longest.</summary>
    double LeastLogArea(double score, SearchSpace shortest, double longestTarget);
}
