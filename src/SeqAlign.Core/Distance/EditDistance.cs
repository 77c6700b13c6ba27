namespace SeqAlign;

/// <summary>The least cost of the edits that turn one text into another. Lengths count Unicode code points.</summary>
public class EditDistance
{
    internal EditDistance(string queryId, string targetId, double distance, int queryLength, int targetLength) =>
        (QueryId, TargetId, Distance, QueryLength, TargetLength) = (queryId, targetId, distance, queryLength, targetLength);

    /// <summary>The query's id.</summary>
    public string QueryId { get; }

    /// <summary>The target's id.</summary>
    public string TargetId { get; }

    /// <summary>The number of edits, or their cost where they are weighted.</summary>
    public double Distance { get; }

    /// <summary>1 - Distance / the longer length: 1 for two empty texts, and never below 0.</summary>
    public double Similarity => Math.Max(0, 1 - (Distance / Math.Max(1, Math.Max(QueryLength, TargetLength))));

    /// <summary>The length of the query.</summary>
    public int QueryLength { get; }

    /// <summary>The length of the target.</summary>
    public int TargetLength { get; }

    /// <summary>The ids and the distance.</summary>
    public override string ToString() => FormattableString.Invariant($"{QueryId} vs {TargetId}: {Distance}");
}
