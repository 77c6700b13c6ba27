namespace SeqAlign.Statistics;

/// <summary>
/// Averages the area over the lengths that a chance hit of this very score has, which are close to normal
/// (Park, Sheetlin, Ma, Madden and Spouge 2012). blastp does so. The search counts as so many targets like this one.
/// </summary>
internal sealed record VaryingHitLength(
    VaryingHitLength.Line Mean, VaryingHitLength.Line Variance, VaryingHitLength.Line Covariance) : ILengthCorrection
{
    // The normal tail comes from a series up to this many deviations, and from a continued fraction beyond.
    private const double SeriesLimit = 2;
    private const int Terms = 60;

    public double LogArea(double score, SearchSpace space)
    {
        double deviation = Math.Sqrt(Variance.At(score));
        var query = Room((space.QueryLength - Mean.At(score)) / deviation);
        var target = Room((space.TargetLength - Mean.At(score)) / deviation);
        double area = (Variance.At(score) * query.Room * target.Room)
            + (Covariance.At(score) * query.Fits * target.Fits);
        double targets = Math.Max(1, space.Letters) / Math.Max(1, space.TargetLength);
        return query.LogScale + target.LogScale + Math.Log(area) + Math.Log(targets);
    }

    /// <summary>The mean room that a hit leaves is at least the room that a hit of mean length leaves.</summary>
    public double LeastArea(double score, SearchSpace space)
    {
        double roomInQuery = Math.Max(0, space.QueryLength - Mean.At(score));
        double roomInTarget = Math.Max(0, space.TargetLength - Mean.At(score));
        return roomInQuery * roomInTarget * space.Letters / Math.Max(1, space.TargetLength);
    }

    /// <summary>A longer sequence has more room. But a search counts as fewer targets where they are longer.</summary>
    public double LeastLogArea(double score, SearchSpace shortest, double longestTarget) =>
        LogArea(score, shortest) - Math.Log(Math.Max(1, longestTarget) / Math.Max(1, shortest.TargetLength));

    /// <summary>
    /// For a standard normal Z: E[max(0, z - Z)] and P(Z &lt; z), both divided by a scale that keeps the far tail from
    /// underflowing.
    /// </summary>
    private static (double LogScale, double Room, double Fits) Room(double z)
    {
        double x = Math.Abs(z);
        double logDensity = (-x * x / 2) - (Math.Log(2 * Math.PI) / 2);
        double ratio = x > SeriesLimit ? TailRatio(x) : (Math.Exp(-logDensity) / 2) - CentreRatio(x);
        double density = Math.Exp(logDensity);
        double fits = 1 - (density * ratio);
        return z < 0 ? (logDensity, 1 - (x * ratio), ratio) : (0, (z * fits) + density, fits);
    }

    /// <summary>The normal tail beyond x over the density at x, by Laplace's continued fraction.</summary>
    private static double TailRatio(double x)
    {
        double ratio = 0;
        for (int term = Terms; term > 0; term--)
        {
            ratio = Math.Max(1, term - 1) / (x + ratio);
        }

        return ratio;
    }

    /// <summary>The normal probability between 0 and x over the density at x, by its series.</summary>
    private static double CentreRatio(double x)
    {
        double ratio = 0;
        for (int term = Terms; term > 1; term--)
        {
            ratio = (1 + ratio) * (x * x / ((2 * term) - 1));
        }

        return (1 + ratio) * x;
    }

    internal readonly record struct Line(double Slope, double Intercept, double Least)
    {
        public double At(double score) => Math.Max(Least, (Slope * score) + Intercept);
    }
}
