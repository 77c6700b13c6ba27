namespace SeqAlign.Distance;

/// <summary>Which pairs of texts are kept, and how they rank. Lengths are those that a similarity divides by.</summary>
internal readonly record struct Nearness(double? MaximumDistance, double? MinimumSimilarity, bool RanksBySimilarity)
{
    // So that rounding does not drop a pair that lies exactly on a limit. Distances have three decimals.
    private const double Tolerance = 1e-6;
    private const int Decimals = 3;

    public bool Filters => MaximumDistance is not null || MinimumSimilarity > 0;

    public bool NeedsLengths => RanksBySimilarity || MinimumSimilarity > 0;

    /// <summary>The length that a distance is a share of.</summary>
    public static int Compared(int queryLength, int targetLength, EditDistanceMode mode) =>
        Math.Max(1, mode == EditDistanceMode.Global ? Math.Max(queryLength, targetLength) : queryLength);

    /// <summary>The largest distance that is kept; null where any is.</summary>
    public double? LimitAt(int length) => MinimumSimilarity is > 0 and double least
        ? Math.Min(MaximumDistance ?? double.MaxValue, ((1 - least) * length) + Tolerance)
        : MaximumDistance;

    /// <summary>Lower is nearer.</summary>
    public double Remoteness(double distance, int length) => RanksBySimilarity ? distance / length : distance;

    public double DistanceAt(double remoteness, int length) =>
        RanksBySimilarity ? Math.Round(remoteness * length, Decimals) : remoteness;
}
