namespace SeqAlign.Statistics;

/// <summary>
/// Chance local alignments scoring at least S number K * area * exp(-lambda S), where the area is m n less the places too near an end.
/// </summary>
internal sealed record KarlinParameters(double Lambda, double K, ILengthCorrection Correction)
{
    /// <summary>Where matches come in steps that leave every other score rare, the parameters hold for multiples of this; otherwise 0.</summary>
    public double ScoreStep { get; init; }

    public double BitScore(double score) => ((Lambda * score) - Math.Log(K)) / Math.Log(2);

    /// <summary>As a logarithm, since strong hits have E-values that a double cannot hold.</summary>
    public double LogEValue(double score, SearchSpace space)
    {
        double counted = ScoreStep > 0 ? Math.Floor(score / ScoreStep) * ScoreStep : score;
        return Math.Log(K) + Correction.LogArea(counted, space) - (Lambda * counted);
    }
}

/// <summary>The lengths of a hit's two sequences, and the letters and sequences that were searched in all.</summary>
internal readonly record struct SearchSpace(double QueryLength, double TargetLength, double Letters, double Sequences);

/// <summary>A hit cannot start within its own length of an end, which leaves fewer than m n places.</summary>
internal interface ILengthCorrection
{
    double LogArea(double score, SearchSpace space);
}
