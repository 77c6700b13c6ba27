namespace SeqAlign;

/// <summary>What kind of difference a <see cref="Variant"/> is.</summary>
public enum VariantType
{
    /// <summary>One letter in place of another.</summary>
    Substitution,

    /// <summary>Letters of the reference that the query lacks.</summary>
    Deletion,

    /// <summary>Letters of the query that the reference lacks.</summary>
    Insertion,

    /// <summary>A stretch where either has N or another ambiguity code.</summary>
    Unknown,
}
