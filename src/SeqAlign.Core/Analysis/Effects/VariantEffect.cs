namespace SeqAlign;

/// <summary>What a variant does to a protein.</summary>
public enum VariantEffect
{
    /// <summary>It touches no coding feature.</summary>
    NonCoding,

    /// <summary>The amino acids stay.</summary>
    Synonymous,

    /// <summary>Amino acids are replaced by as many others.</summary>
    Missense,

    /// <summary>The protein ends early.</summary>
    StopGained,

    /// <summary>The stop codon is changed or deleted.</summary>
    StopLost,

    /// <summary>The start codon is changed or deleted.</summary>
    StartLost,

    /// <summary>The protein gets shorter, and keeps its frame.</summary>
    InFrameDeletion,

    /// <summary>The protein gets longer, and keeps its frame.</summary>
    InFrameInsertion,

    /// <summary>The frame shifts here, or has shifted before.</summary>
    Frameshift,

    /// <summary>The codon has a letter that is unknown or not covered.</summary>
    Unknown,
}
