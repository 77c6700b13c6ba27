namespace SeqAlign.Comparing.Anchoring;

/// <summary>A stretch of the query against a stretch of the target, both 0-based and half-open.</summary>
internal readonly record struct Box(int QueryStart, int QueryEnd, int TargetStart, int TargetEnd)
{
    public int Rows => QueryEnd - QueryStart;

    public int Columns => TargetEnd - TargetStart;

    public long Cells => (long)Rows * Columns;

    /// <summary>The corner where a path enters, as an anchor of no letters.</summary>
    public Anchor First => new(QueryStart, TargetStart, 0);

    /// <summary>The corner where it leaves.</summary>
    public Anchor Last => new(QueryEnd, TargetEnd, 0);

    public static Box Between(Anchor before, Anchor after) =>
        new(before.QueryEnd, after.Query, before.TargetEnd, after.Target);

    /// <summary>With more pairs of letters at each corner, or fewer where a number is negative.</summary>
    public Box Widen(int before, int after) =>
        new(QueryStart - before, QueryEnd + after, TargetStart - before, TargetEnd + after);
}
