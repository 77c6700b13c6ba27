namespace SeqAlign;

/// <summary>What counts as a site of a primer or motif.</summary>
public sealed record SequenceMatchOptions
{
    /// <summary>The most edits that a site may have; 0 unless set.</summary>
    public int MaximumDistance { get; init; }

    /// <summary>Whether only mismatches are allowed, so that every window counts.</summary>
    public bool NoGaps { get; init; }

    /// <summary>Unless set, both strands of nucleotides, and the one of proteins.</summary>
    public Strand? Strand { get; init; }

    /// <summary>Whether a site may cross the target's origin.</summary>
    public bool Circular { get; init; }

    /// <summary>Whether upper and lower case are different letters.</summary>
    public bool CaseSensitive { get; init; }

    /// <summary>Overrides what the letters suggest.</summary>
    public SequenceType SequenceType { get; init; }
}
