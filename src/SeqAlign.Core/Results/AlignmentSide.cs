namespace SeqAlign;

/// <summary>One of the two sequences of an alignment.</summary>
public enum AlignmentSide
{
    /// <summary>The target, or reference.</summary>
    Target,

    /// <summary>The query.</summary>
    Query,
}
