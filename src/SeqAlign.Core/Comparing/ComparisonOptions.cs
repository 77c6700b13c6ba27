using SeqAlign.Sequences.Qualities;

namespace SeqAlign;

/// <summary>How to compare queries with a reference. There is no mode, strand or scoring to choose.</summary>
public sealed record ComparisonOptions
{
    /// <summary>Whether the references are circles; null to follow each one's file.</summary>
    public bool? Circular { get; init; }

    /// <summary>A difference of a lower Phred quality is uncertain, where the query has qualities.</summary>
    public int MinimumQuality { get; init; } = 20;

    internal void Validate() => SeqAlignException.ThrowIfInvalid(
        MinimumQuality is < 0 or > QualityTrim.HighestQuality,
        $"{Term.ComparedQuality} is from 0 to {QualityTrim.HighestQuality}.");
}
