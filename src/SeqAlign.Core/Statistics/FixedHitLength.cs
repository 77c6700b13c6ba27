namespace SeqAlign.Statistics;

/// <summary>
/// Takes the length of a typical chance hit, alpha / lambda * ln(K m n) + beta, from the query and from each sequence
/// searched (Altschul and Gish 1996). blastn does so.
/// </summary>
internal sealed record FixedHitLength(double Lambda, double K, double Alpha, double Beta) : ILengthCorrection
{
    private const double LengthTolerance = 0.01;

    /// <summary>The hit's length is taken off only while K times the area stays above the letters searched.</summary>
    public double LeastArea(double score, SearchSpace space) => space.Letters * Math.Min(space.QueryLength, 1 / K);

    public double LeastLogArea(double score, SearchSpace shortest, double longestTarget) =>
        Math.Log(LeastArea(score, shortest));

    public double LogArea(double score, SearchSpace space)
    {
        double Area(double hit) =>
            Math.Max(1, space.QueryLength - hit) * Math.Max(1, space.Letters - (space.Sequences * hit));
        bool IsShorterThanAHit(double hit) =>
            hit <= (Alpha / Lambda * Math.Log(K * Area(hit))) + Beta
            && K * Area(hit) > Math.Max(space.QueryLength, space.Letters);

        double low = 0;
        double high = Math.Min(space.QueryLength, space.Letters / space.Sequences);
        while (high - low > LengthTolerance)
        {
            double middle = (low + high) / 2;
            if (IsShorterThanAHit(middle))
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return Math.Log(Area(Math.Floor(low)));
    }
}
