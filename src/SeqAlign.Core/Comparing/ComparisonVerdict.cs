namespace SeqAlign;

/// <summary>A comparison in one word.</summary>
public enum ComparisonVerdict
{
    /// <summary>Nothing aligns beyond chance.</summary>
    Unrelated,

    /// <summary>There is a change.</summary>
    Different,

    /// <summary>There is none, but 20 or more trusted letters of the query are unaligned.</summary>
    Partial,

    /// <summary>What the query covers of the reference is as the reference has it.</summary>
    Same,
}
