namespace SeqAlign.Analysis;

/// <summary>The place and the alleles of a VCF record, neither of which may be empty.</summary>
internal readonly record struct Allele(int Position, string Reference, string Alternate)
{
    public bool IsSubstitution => Reference.Length == 1 && Alternate.Length == 1;

    /// <summary>A gap is written with the letter before it, or at position 1 with the letter after it.</summary>
    public static Allele Of(Difference difference, ComparedRows rows)
    {
        (_, int start, _, string lost, string gained) = difference;
        int position = rows.TargetPositions.StartOf(start);
        if (lost.Length > 0 && gained.Length > 0)
        {
            return new Allele(position, lost, gained);
        }

        if (lost.Length > 0 && position == 1)
        {
            char after = rows.Reference[difference.End];
            return new Allele(position, lost + after, $"{after}");
        }

        char before = rows.Reference[start - 1];
        return new Allele(rows.TargetPositions.StartOf(start - 1), before + lost, before + gained);
    }
}
