namespace SeqAlign;

/// <summary>What each segment of the target aligns with in a search for repeats.</summary>
public enum RepeatMode
{
    /// <summary>Any substring of the query.</summary>
    Local,

    /// <summary>The whole query, except that it may hang over either end of the target.</summary>
    Overlap,

    /// <summary>As <see cref="Overlap"/>, but one or more copies of the query back to back.</summary>
    Tandem,
}
