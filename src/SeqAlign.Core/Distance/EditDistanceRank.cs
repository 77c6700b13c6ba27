namespace SeqAlign;

/// <summary>What makes one text nearer than another.</summary>
public enum EditDistanceRank
{
    /// <summary>Fewer edits, which favours short texts.</summary>
    Distance,

    /// <summary>Fewer edits for its length.</summary>
    Similarity,
}
