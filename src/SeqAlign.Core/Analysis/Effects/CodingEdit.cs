namespace SeqAlign.Analysis.Effects;

/// <summary>A difference as a gene reads it: on its strand, and counted from its first codon.</summary>
/// <param name="Difference">The index of the difference.</param>
/// <param name="Kind">Its kind.</param>
/// <param name="Start">The coding letters before it.</param>
/// <param name="End">The same up to its end.</param>
/// <param name="Gained">The query's letters.</param>
internal readonly record struct CodingEdit(int Difference, VariantType Kind, int Start, int End, string Gained)
{
    public bool IsGap => Kind is VariantType.Deletion or VariantType.Insertion;

    /// <summary>How much longer it makes the gene.</summary>
    public int Growth => Gained.Length - (End - Start);
}
