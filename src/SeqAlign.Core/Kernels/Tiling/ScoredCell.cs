namespace SeqAlign.Kernels.Tiling;

/// <summary>A place in a table, and its score.</summary>
internal readonly record struct ScoredCell(long Score, int Row, int Column)
{
    public static ScoredCell None => new(long.MinValue, int.MaxValue, int.MaxValue);

    /// <summary>The order that picks an alignment's end: by score, then the earlier row, then column.</summary>
    public bool Beats(ScoredCell other)
    {
        if (Score != other.Score)
        {
            return Score > other.Score;
        }

        return Row != other.Row ? Row < other.Row : Column < other.Column;
    }

    public ScoredCell Or(ScoredCell other) => other.Beats(this) ? other : this;
}
