namespace SeqAlign;

/// <summary>How to align transcripts and proteins with their genes. The scores are fixed.</summary>
public sealed record SplicedAlignmentOptions
{
    /// <summary>The number of NCBI's table, for proteins; 1, the standard code, unless set.</summary>
    public int GeneticCode { get; init; } = 1;

    /// <summary>Allows no introns, as for a bacterium. Proteins still cross frameshifts and stops.</summary>
    public bool NoIntrons { get; init; }

    internal void Validate() => _ = Sequences.GeneticCode.Of(GeneticCode);
}
