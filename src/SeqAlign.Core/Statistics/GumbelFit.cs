namespace SeqAlign.Statistics;

/// <summary>An extreme value distribution: P(S &lt; x) = exp(-exp(-lambda (x - mode))).</summary>
internal sealed record GumbelFit(double Lambda, double Mode)
{
    private const int FewestSamples = 20;
    private const int FewestDistinctSamples = 3;
    private const int Halvings = 40;

    // The search for lambda starts at this many times the reciprocal of the samples' mean excess.
    private const double LambdaCeiling = 1000;

    /// <summary>The maximum likelihood fit; null where there are too few samples or too few different ones.</summary>
    public static GumbelFit? Of(double[] samples)
    {
        if (samples.Length < FewestSamples || samples.Distinct().Count() < FewestDistinctSamples)
        {
            return null;
        }

        // Measured from the lowest sample, no weight overflows.
        double lowest = samples.Min();
        double[] excess = Array.ConvertAll(samples, sample => sample - lowest);
        double mean = excess.Average();
        double Weight(double lambda) => excess.Average(value => Math.Exp(-lambda * value));

        double low = 0;
        double high = LambdaCeiling / mean;
        for (int halving = 0; halving < Halvings; halving++)
        {
            double lambda = (low + high) / 2;
            double weightedMean = excess.Average(value => value * Math.Exp(-lambda * value)) / Weight(lambda);
            double slope = (1 / lambda) - mean + weightedMean;
            if (slope > 0)
            {
                low = lambda;
            }
            else
            {
                high = lambda;
            }
        }

        return new GumbelFit(high, lowest - (Math.Log(Weight(high)) / high));
    }

    /// <summary>The logarithm of the number of chance hits that are expected above a score.</summary>
    public double LogExpected(double score) => -Lambda * (score - Mode);
}
