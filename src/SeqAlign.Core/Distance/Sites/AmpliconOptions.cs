namespace SeqAlign;

/// <summary>What counts as a product of a primer pair.</summary>
public sealed record AmpliconOptions
{
    /// <summary>The most mismatches that each primer may have; 0 unless set.</summary>
    public int MaximumMismatch { get; init; }

    /// <summary>The longest product, with both sites; 5,000 unless set.</summary>
    public int MaximumLength { get; init; } = 5000;

    /// <summary>Whether a product may cross the target's origin.</summary>
    public bool Circular { get; init; }
}
