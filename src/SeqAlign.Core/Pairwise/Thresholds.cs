using SeqAlign.Work;

namespace SeqAlign.Pairwise;

/// <summary>
/// The score, in steps, below which each pair of a batch is of no use. Targets fall into a few classes, and a query has
/// a threshold for each.
/// </summary>
/// <param name="ByQuery">For each query, its threshold for each class.</param>
/// <param name="ClassOfTarget">The class of each target.</param>
/// <param name="Choice">What the search has learnt about its bounds.</param>
internal sealed record Thresholds(long[][] ByQuery, int[] ClassOfTarget, BoundChoice Choice)
{
    /// <summary>Set where a query also has no use for a score below this many others of the batch.</summary>
    public int? Top { get; init; }

    public long Highest => ByQuery.Max(thresholds => thresholds.Max());

    public long this[int query, int target] => ByQuery[query][ClassOfTarget[target]];

    /// <summary>A copy in which none is above a score.</summary>
    public Thresholds AtMost(long score) =>
        this with { ByQuery = [.. ByQuery.Select(row => Array.ConvertAll(row, old => Math.Min(old, score)))] };

    public void Raise(int query, long threshold)
    {
        foreach (ref long old in ByQuery[query].AsSpan())
        {
            old = Math.Max(old, threshold);
        }
    }
}
