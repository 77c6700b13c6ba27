namespace SeqAlign.Statistics;

/// <summary>
/// Averages the area over the lengths that a chance hit of this very score has, which are close to normal
/// (Park, Sheetlin, Ma, Madden and Spouge 2012). blastp does so. The search counts as so many targets like this one.
/// </summary>
internal sealed record VaryingHitLength(VaryingHitLength.Line Mean, VaryingHitLength.Line Variance, VaryingHitLength.Line Covariance)
    : ILengthCorrection
{
    public double LogArea(double score, SearchSpace space)
    {
        double deviation = Math.Sqrt(Variance.At(score));
        (double logScaleOfQuery, double roomInQuery, double fitsQuery) = Room((space.QueryLength - Mean.At(score)) / deviation);
        (double logScaleOfTarget, double roomInTarget, double fitsTarget) = Room((space.TargetLength - Mean.At(score)) / deviation);
        double area = (Variance.At(score) * roomInQuery * roomInTarget) + (Covariance.At(score) * fitsQuery * fitsTarget);
        return logScaleOfQuery + logScaleOfTarget + Math.Log(area) + Math.Log(Math.Max(1, space.Letters) / Math.Max(1, space.TargetLength));
    }

    /// <summary>The mean room that a hit leaves is at least the room that a hit of mean length leaves.</summary>
    public double LeastArea(double score, SearchSpace space)
    {
        double roomInQuery = Math.Max(0, space.QueryLength - Mean.At(score));
        double roomInTarget = Math.Max(0, space.TargetLength - Mean.At(score));
        return roomInQuery * roomInTarget * space.Letters / Math.Max(1, space.TargetLength);
    }

    /// <summary>
    /// For a standard normal Z: E[max(0, z - Z)] and P(Z &lt; z), both divided by a scale that keeps the far tail from underflowing.
    /// </summary>
    private static (double LogScale, double Room, double Fits) Room(double z)
    {
        // The ratio of the normal tail beyond |z| to the density there: Laplace's continued fraction, or near 0 a series.
        double x = Math.Abs(z), logDensity = (-x * x / 2) - (Math.Log(2 * Math.PI) / 2), ratio = 0;
        for (int term = 60; term > 0; term--)
        {
            ratio = x > 2 ? Math.Max(1, term - 1) / (x + ratio) : (1 + ratio) * (term == 1 ? x : x * x / ((2 * term) - 1));
        }

        ratio = x > 2 ? ratio : (Math.Exp(-logDensity) / 2) - ratio;
        double density = Math.Exp(logDensity), fits = 1 - (density * ratio);
        return z < 0 ? (logDensity, 1 - (x * ratio), ratio) : (0, (z * fits) + density, fits);
    }

    internal readonly record struct Line(double Slope, double Intercept, double Least)
    {
        public double At(double score) => Math.Max(Least, (Slope * score) + Intercept);
    }
}
