namespace SeqAlign.Results.Spliced;

/// <summary>An intron or a frameshift: bases of the target that lie inside an alignment and in neither row.</summary>
/// <param name="Run">What it is, and how long.</param>
/// <param name="Column">The column that follows it, or whose codon it splits, from 0.</param>
/// <param name="Offset">The target's positions before it, along the row and from the row's first.</param>
internal readonly record struct SkippedBases(CigarRun Run, int Column, int Offset)
{
    /// <summary>The bases of its column's codon that lie before it.</summary>
    public int Phase { get; init; }

    /// <summary>Such as <c>GT-AG</c>, on the gene's strand. A saved result does not know them.</summary>
    public string? Sites { get; init; }

    public bool IsIntron => Run.Operation == CigarOperation.Intron;

    public int Length => Run.Length;

    public int End => Offset + Length;

    /// <summary>The line that stands for it where an alignment is shown.</summary>
    public string Describe(Alignment alignment, IFormatProvider culture)
    {
        Exon place = Exon.Between(alignment.TargetRow.Positions, Offset, End);
        string bases = string.Create(culture, $"{Length:N0} {(Length == 1 ? "base" : "bases")}");
        string sites = Sites is null ? "" : $", {Sites}";
        string split = Phase == 0 ? "" : ", inside the next codon";
        return $"{(IsIntron ? "Intron" : "Frameshift")} of {bases}, {place}{sites}{split}";
    }
}
