namespace SeqAlign.Scoring;

/// <summary>
/// Gap costs by length: a user's function, or a scheme's own costs where no kernel takes them, as under a bound on the
/// length. They are counted in billionths, so that sums and ties stay exact whatever the function returns.
/// </summary>
/// <param name="function">
/// Called once for each length, and only from <see cref="Evaluate"/>; null to use the scheme's costs.
/// </param>
/// <param name="maximumLength">Longer gaps are not allowed.</param>
internal sealed class GapCostTable(Func<int, double>? function, int? maximumLength)
{
    public const double LargestCost = 1e9;

    private const long PerUnit = 1_000_000_000;

    // Keeps every real score, in billionths, well clear of the one that stands for an impossible path.
    private const long LargestTotal = 1L << 59;

    private readonly Lock _lock = new();
    private volatile long[] _costs = [0];

    public int MaximumLength { get; } = maximumLength ?? int.MaxValue;

    /// <summary>Billionths in one of the scheme's steps.</summary>
    public static long StepSize(ScoringScheme scheme) => scheme.Unit.Thousandths * (PerUnit / 1000);

    public static double ToScore(long billionths) => (double)((decimal)billionths / PerUnit);

    /// <summary>
    /// Calls the function for every length up to this that it has not seen. Not for worker threads: it may be a script.
    /// </summary>
    public void Evaluate(int longest)
    {
        longest = Math.Min(longest, MaximumLength);
        lock (_lock)
        {
            long[] known = _costs;
            if (function is not null && longest >= known.Length)
            {
                _costs = [.. known, .. Enumerable.Range(known.Length, longest - known.Length + 1).Select(Call)];
            }
        }
    }

    /// <summary>The cost in billionths of each length from 0, for paths of up to so many columns.</summary>
    public long[] Costs(ScoringScheme scheme, int longest, long columns)
    {
        longest = Math.Min(longest, MaximumLength);
        if (function is null)
        {
            return SchemeCosts(scheme, longest, columns);
        }

        long[] costs = _costs[..(longest + 1)];
        double dearestLetter = costs.Select((cost, length) => (double)cost / Math.Max(1, length)).Max();
        CheckRange(scheme, dearestLetter, columns);
        return costs;
    }

    /// <summary>The Scoring property of results.</summary>
    public string Describe(ScoringScheme scheme)
    {
        string gaps = function is null ? scheme.Text.Gaps : ScoringText.GapFunction;
        return (scheme.Text with { Gaps = gaps, MaximumGapLength = maximumLength }).ToString();
    }

    private static long[] SchemeCosts(ScoringScheme scheme, int longest, long columns)
    {
        GapCosts gaps = scheme.Insertion;
        if (gaps.IsByLetter || scheme.Deletion.IsByLetter || gaps.Open != scheme.Deletion.Open)
        {
            throw new SeqAlignException(
                "InvalidScoring",
                $"{Term.MaximumGapLength} needs gap costs by length, not by letter: "
                + $"add {Term.Gap}, {Term.GapOpen} or {Term.GapFunction}.");
        }

        CheckRange(scheme, dearestLetter: 0, columns);
        long CostOf(int length) => gaps.OfLength(length) * StepSize(scheme);
        return [0, .. Enumerable.Range(1, longest).Select(CostOf)];
    }

    private static void CheckRange(ScoringScheme scheme, double dearestLetter, long columns)
    {
        double largestStep = Math.Max(scheme.Unit.ToScore(scheme.LargestStep) * PerUnit, dearestLetter);
        if (largestStep * Math.Max(1, columns) > LargestTotal)
        {
            throw new SeqAlignException(
                "ScoreTooLarge",
                "With gap costs by length, a pair's score must stay within 5 x 10^8. Scale the scores down.");
        }
    }

    private long Call(int length)
    {
        double cost = Math.Abs(function!(length));
        return cost <= LargestCost
            ? (long)Math.Round((decimal)cost * PerUnit)
            : throw new SeqAlignException(
                "InvalidGapFunction",
                $"{Term.GapFunction} gave {ScoreUnit.Format(cost)} for length {length}; "
                + $"a cost is a number up to 10^9.");
    }
}
