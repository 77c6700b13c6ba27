using SeqAlign.Distance;

namespace SeqAlign;

/// <summary>The least cost of the edits that turn one text into another. Lengths count Unicode code points.</summary>
public class EditDistance
{
    internal EditDistance(
        string queryId, string targetId, double distance, int queryLength, int targetLength, EditDistanceMode mode)
    {
        QueryId = queryId;
        TargetId = targetId;
        Distance = distance;
        QueryLength = queryLength;
        TargetLength = targetLength;
        Similarity = Math.Max(0, 1 - (distance / Nearness.Compared(queryLength, targetLength, mode)));
    }

    private protected EditDistance(EditDistance source)
    {
        QueryId = source.QueryId;
        TargetId = source.TargetId;
        Distance = source.Distance;
        QueryLength = source.QueryLength;
        TargetLength = source.TargetLength;
        Similarity = source.Similarity;
        Strand = source.Strand;
    }

    /// <summary>The query's id.</summary>
    public string QueryId { get; }

    /// <summary>The target's id.</summary>
    public string TargetId { get; }

    /// <summary>The number of edits, or their cost where they are weighted.</summary>
    public double Distance { get; }

    /// <summary>
    /// 1 - Distance / the longer length, or the query's where only part of the target counts. It is 1 where that
    /// length is 0, and never below 0.
    /// </summary>
    public double Similarity { get; }

    /// <summary>The length of the query.</summary>
    public int QueryLength { get; }

    /// <summary>The length of the target.</summary>
    public int TargetLength { get; }

    internal Strand Strand { get; init; }

    /// <summary>The strand of the query that was compared. A method, so that saved tables gain no column.</summary>
    public Strand GetStrand() => Strand;

    /// <summary>The ids and the distance.</summary>
    public override string ToString() => FormattableString.Invariant($"{QueryId} vs {TargetId}: {Distance}");
}
