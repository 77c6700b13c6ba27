namespace SeqAlign;

/// <summary>What the letters of a sequence stand for, which decides the default scoring.</summary>
public enum SequenceType
{
    /// <summary>Decided from the letters.</summary>
    Auto,

    /// <summary>DNA or RNA.</summary>
    Nucleotide,

    /// <summary>Amino acids.</summary>
    Protein,
}
