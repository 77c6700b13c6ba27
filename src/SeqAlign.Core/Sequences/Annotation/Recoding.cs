namespace SeqAlign.Sequences.Annotation;

/// <summary>A codon that is read against the genetic code, such as one for selenocysteine.</summary>
/// <param name="Offset">The feature's spliced letters before the codon.</param>
/// <param name="Residue">What it stands for.</param>
internal readonly record struct Recoding(long Offset, char Residue);
