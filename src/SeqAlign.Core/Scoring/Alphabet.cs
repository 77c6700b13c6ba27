namespace SeqAlign.Scoring;

/// <summary>How the letters of a pair are read, which picks its scheme.</summary>
internal enum Alphabet
{
    Protein,
    Nucleotide,

    /// <summary>Nucleotides with ambiguity codes, under the default scores.</summary>
    Iupac,
}
