namespace SeqAlign;

/// <summary>What counts as a product of a primer pair.</summary>
public sealed record AmpliconOptions
{
    /// <summary>The most mismatches that each primer may have; 0 unless set.</summary>
    public int MaximumMismatch { get; init; }

    /// <summary>The longest product, with both sites; 5,000 unless set.</summary>
    public int MaximumLength { get; init; } = 5000;

    /// <summary>
    /// How many letters at each primer's 3' end must match; null for all. Where it is set, a product has the whole
    /// primers at its ends, while its positions and <see cref="MaximumLength"/> go by the bound letters.
    /// </summary>
    public int? BindingLength { get; init; }

    /// <summary>Whether a product may cross the target's origin.</summary>
    public bool Circular { get; init; }

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(MaximumMismatch);
        ArgumentOutOfRangeException.ThrowIfLessThan(MaximumLength, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(BindingLength ?? 1, 1, nameof(BindingLength));
    }
}
