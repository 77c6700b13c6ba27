namespace SeqAlign;

/// <summary>How often chance would give a score.</summary>
public sealed class Significance
{
    internal Significance(double? bitScore, double eValue, double pValue, double? probability, string method)
    {
        BitScore = bitScore;
        EValue = eValue;
        PValue = pValue;
        Probability = probability;
        Method = method;
    }

    /// <summary>The score in bits; null where the scores cannot be read as log-odds.</summary>
    public double? BitScore { get; }

    /// <summary>How many hits this good chance would give in the whole search.</summary>
    public double EValue { get; }

    /// <summary>The probability of at least one such hit.</summary>
    public double PValue { get; }

    /// <summary>The probability that the pair is related; null where <see cref="BitScore"/> is.</summary>
    public double? Probability { get; }

    /// <summary><c>KarlinAltschul</c>, <c>Gumbel</c> or <c>Empirical</c>.</summary>
    public string Method { get; }
}
