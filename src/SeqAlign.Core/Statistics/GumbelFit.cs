namespace SeqAlign.Statistics;

/// <summary>An extreme value distribution: P(S &lt; x) = exp(-exp(-lambda (x - mode))).</summary>
internal sealed record GumbelFit(double Lambda, double Mode)
{
    private const int FewestSamples = 20;

    /// <summary>The maximum likelihood fit; null where there are too few samples or too few different ones.</summary>
    public static GumbelFit? Of(double[] samples)
    {
        if (samples.Length < FewestSamples || samples.Distinct().Count() < 3)
        {
            return null;
        }

        // Measured from the lowest sample, no weight overflows.
        double lowest = samples.Min();
        double[] excess = Array.ConvertAll(samples, sample => sample - lowest);
        double mean = excess.Average(), low = 0, high = 1000 / mean;
        double Weight(double lambda) => excess.Average(value => Math.Exp(-lambda * value));
        for (int halving = 0; halving < 40; halving++)
        {
            double lambda = (low + high) / 2;
            double slope = (1 / lambda) - mean + (excess.Average(value => value * Math.Exp(-lambda * value)) / Weight(lambda));
            (low, high) = slope > 0 ? (lambda, high) : (low, lambda);
        }

        return new GumbelFit(high, lowest - (Math.Log(Weight(high)) / high));
    }

    /// <summary>The logarithm of the number of chance hits that are expected above a score.</summary>
    public double LogExpected(double score) => -Lambda * (score - Mode);
}
