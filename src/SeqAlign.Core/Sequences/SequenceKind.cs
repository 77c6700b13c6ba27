namespace SeqAlign.Sequences;

/// <summary>What a sequence's own letters say of it. <see cref="Nucleotides.ArePair"/> decides for two.</summary>
internal enum SequenceKind : byte
{
    /// <summary>It has a letter that is no nucleotide code, and too few bases.</summary>
    Protein,

    /// <summary>Wholly nucleotide codes, but with few bases: a degenerate primer, or a peptide.</summary>
    Degenerate,

    /// <summary>Reads as nucleotides, but is so short that a peptide could.</summary>
    ShortNucleotide,

    /// <summary>DNA or RNA.</summary>
    Nucleotide,
}
