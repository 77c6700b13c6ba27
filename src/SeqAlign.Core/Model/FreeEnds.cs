namespace SeqAlign;

/// <summary>The ends that may hang over at no cost in a global alignment.</summary>
[Flags]
public enum FreeEnds
{
    /// <summary>Every letter is aligned.</summary>
    None = 0,

    /// <summary>The query's first letters.</summary>
    QueryStart = 1,

    /// <summary>The query's last letters.</summary>
    QueryEnd = 2,

    /// <summary>The target's first letters.</summary>
    TargetStart = 4,

    /// <summary>The target's last letters.</summary>
    TargetEnd = 8,
}
