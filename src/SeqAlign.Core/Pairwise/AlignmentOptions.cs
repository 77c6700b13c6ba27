namespace SeqAlign;

/// <summary>What kind of alignment to find.</summary>
public sealed record AlignmentOptions
{
    /// <summary>Which parts of the sequences to align.</summary>
    public AlignmentMode Mode { get; init; }

    /// <summary>The ends that hang over at no cost, in <see cref="AlignmentMode.Global"/> mode.</summary>
    public FreeEnds FreeEnds { get; init; }

    /// <summary>How to score.</summary>
    public ScoringOptions Scoring { get; init; } = new();

    /// <summary>Which strand of the query to align.</summary>
    public Strand Strand { get; init; }

    /// <summary>Where gaps that could slide sit.</summary>
    public GapPlacement GapPlacement { get; init; }

    /// <summary>Whether a local or fitting alignment may cross the target's origin.</summary>
    public bool Circular { get; init; }

    /// <summary>
    /// Whether a local or fitting alignment reads the nucleotide side of a pair in six frames, and keeps the best.
    /// </summary>
    public bool Translate { get; init; }

    /// <summary>The number of NCBI's table for <see cref="Translate"/>; 1, the standard code, unless set.</summary>
    public int GeneticCode { get; init; } = 1;

    /// <summary>Refuses options that do not go together, and gives the scoring that they mean.</summary>
    internal ScoringOptions CheckedScoring()
    {
        SeqAlignException.ThrowIfInvalid(
            (Circular || Translate) && Mode is not (AlignmentMode.Local or AlignmentMode.Fitting),
            $"{Term.Circular} and {Term.Translate} are for local and fitting alignments.");
        if (!Translate)
        {
            SeqAlignException.ThrowIfInvalid(
                GeneticCode != 1, $"{Term.GeneticCode} goes with {Term.Translate}.");
            return Scoring with { AllowsLongGaps = true };
        }

        Sequences.GeneticCode.Of(GeneticCode);
        SeqAlignException.ThrowIfInvalid(
            Strand == Strand.Reverse, $"{Term.Translate} reads both strands, so it takes no other.");
        SeqAlignException.ThrowIfInvalid(
            Scoring is { SequenceType: SequenceType.Nucleotide } or { Matrix.IsNucleotide: true },
            $"{Term.Translate} scores amino acids, so it does not go with a scoring for nucleotides.");
        return Scoring with { AllowsLongGaps = true, SequenceType = SequenceType.Protein };
    }
}
