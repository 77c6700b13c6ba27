namespace SeqAlign.Work;

/// <summary>How to widen a band that died out after a share of the way (after Ukkonen 1985).</summary>
internal static class BandGrowth
{
    // An estimate is raised by this factor, since a band just too narrow wastes a whole sweep.
    private const double SafetyMargin = 1.15;

    // The factors by which a band may grow from one sweep to the next.
    private const double LeastGrowth = 1.25;
    private const double MostGrowth = 8;

    // An estimate beyond that growth is rough, so the next sweep tries only one part in so many of it.
    private const double RoughEstimateParts = 6;
    private const double LeastRoughGrowth = 2;

    // Keeps the estimate finite after a sweep that died at once.
    private const double LeastShareReached = 1e-6;

    /// <summary>The band that the whole way takes, if the rest is like the start.</summary>
    public static double Estimate(double band, double shareReached) =>
        SafetyMargin * band / Math.Max(shareReached, LeastShareReached);

    /// <summary>The band to try next, which trusts a far estimate only enough to look closer.</summary>
    public static double Next(double band, double shareReached)
    {
        double estimate = Estimate(band, shareReached);
        return estimate <= MostGrowth * band
            ? Math.Max(estimate, LeastGrowth * band)
            : Math.Clamp(estimate / RoughEstimateParts, LeastRoughGrowth * band, MostGrowth * band);
    }
}
