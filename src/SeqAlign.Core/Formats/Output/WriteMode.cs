namespace SeqAlign.Formats.Output;

/// <summary>What may happen to a file that exists.</summary>
/// <param name="Append">Add to its end.</param>
/// <param name="NoClobber">Refuse to replace it.</param>
/// <param name="Force">Write even if it is read-only.</param>
internal readonly record struct WriteMode(bool Append = false, bool NoClobber = false, bool Force = false);
