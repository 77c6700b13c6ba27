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
}
