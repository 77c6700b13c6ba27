namespace SeqAlign.Analysis;

/// <summary>Letters of the reference that the query lacks, and what it has in their place.</summary>
/// <param name="Kind">What kind of difference it is.</param>
/// <param name="Start">The number of compared letters of the reference that lie before it.</param>
/// <param name="QueryStart">The same for the query.</param>
/// <param name="Lost">The reference's letters.</param>
/// <param name="Gained">The query's letters.</param>
internal readonly record struct Difference(VariantType Kind, int Start, int QueryStart, string Lost, string Gained)
{
    public int End => Start + Lost.Length;

    public bool IsGap => Kind is VariantType.Deletion or VariantType.Insertion;
}
