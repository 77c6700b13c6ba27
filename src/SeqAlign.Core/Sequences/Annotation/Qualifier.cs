namespace SeqAlign.Sequences.Annotation;

/// <summary>A GenBank qualifier or a GFF attribute. One that is only a flag, such as pseudo, has no text.</summary>
internal readonly record struct Qualifier(string Name, string Value);
