namespace SeqAlign.Scoring;

/// <summary>
/// The score of one random pair of letters, and the ungapped statistics that follow (Karlin and Altschul 1990).
/// </summary>
internal sealed class ScoreDistribution
{
    // The series for K converges slowly where the expected score is near 0, and finer scores make each term dearer.
    private const double MostSeriesWork = 3e8;

    // What an exponential costs, in multiplications.
    private const int WorkPerExponential = 20;
    private const double NegligibleTerm = 1e-6;

    // An expected score this near to 0 is 0 but for rounding.
    private const double RoundingError = 1e-12;
    private const int Halvings = 60;

    private readonly (double Score, double Probability)[] _outcomes;

    public ScoreDistribution(IEnumerable<(double Score, double Probability)> outcomes)
    {
        var byScore = outcomes.GroupBy(outcome => outcome.Score, outcome => outcome.Probability);
        _outcomes = [.. byScore.Select(same => (same.Key, same.Sum())).Order()];
        Expected = Mean(score => score);
        Lambda = Expected < -RoundingError && _outcomes[^1].Score > 0 ? SolveLambda() : null;
    }

    public double Expected { get; }

    /// <summary>
    /// Nats in one unit of score: the positive root of E[exp(lambda s)] = 1. There is one only where scores are
    /// negative on average and some are positive.
    /// </summary>
    public double? Lambda { get; }

    /// <summary>The information in one aligned pair of related letters, in nats.</summary>
    public double? Entropy => Lambda is { } lambda ? lambda * Mean(score => score * Math.Exp(lambda * score)) : null;

    /// <summary>Karlin and Altschul's K; null where there is no lambda, or its series would take too long.</summary>
    public double? ComputeK()
    {
        var span = ScoreUnit.Of(_outcomes.Select(outcome => outcome.Score));
        if (Lambda * span.ToScore(1) is not { } natsInStep || Series(span, natsInStep) is not { } sigma)
        {
            return null;
        }

        return natsInStep * Math.Exp(-2 * sigma) / (Entropy!.Value * (1 - Math.Exp(-natsInStep)));
    }

    private double Mean(Func<double, double> of) => _outcomes.Sum(outcome => outcome.Probability * of(outcome.Score));

    private double SolveLambda()
    {
        double low = 0;
        double high = 1 / _outcomes[^1].Score;
        while (Mean(score => Math.Exp(high * score)) < 1)
        {
            high *= 2;
        }

        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (low + high) / 2;
            if (Mean(score => Math.Exp(middle * score)) < 1)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return high;
    }

    /// <summary>The sum over k of E[min(1, exp(lambda S_k))] / k, where S_k is the score of k random pairs.</summary>
    private double? Series(ScoreUnit span, double natsInStep)
    {
        long lowest = span.ToSteps(_outcomes[0].Score);
        long range = span.ToSteps(_outcomes[^1].Score) - lowest;

        // The probability of each S_k, from the lowest up.
        double[] sums = [1];
        double sigma = 0, work = 0;
        for (int pairs = 1; ; pairs++)
        {
            work += (sums.Length + (double)range) * (_outcomes.Length + WorkPerExponential);
            if (work >= MostSeriesWork)
            {
                return null;
            }

            sums = AddPair(sums, span, lowest, range);
            long lowestSum = pairs * lowest;
            double Weighted(double probability, int index) =>
                probability * Math.Exp(natsInStep * Math.Min(0, lowestSum + index));

            double term = sums.Select(Weighted).Sum() / pairs;
            sigma += term;
            if (term < NegligibleTerm)
            {
                return sigma;
            }
        }
    }

    /// <summary>The distribution of a sum of scores after one more random pair.</summary>
    private double[] AddPair(double[] sums, ScoreUnit span, long lowest, long range)
    {
        double[] longer = new double[sums.Length + range];
        foreach ((double score, double probability) in _outcomes)
        {
            long offset = span.ToSteps(score) - lowest;
            for (int sum = 0; sum < sums.Length; sum++)
            {
                longer[sum + offset] += sums[sum] * probability;
            }
        }

        return longer;
    }
}
