using SeqAlign.Results;

namespace SeqAlign;

/// <summary>A stretch of the target that a spliced alignment keeps. Positions are 1-based and inclusive.</summary>
/// <param name="Start">Its lower position, on either strand.</param>
/// <param name="End">Its higher position.</param>
public readonly record struct Exon(int Start, int End)
{
    /// <summary>The number of its bases.</summary>
    public int Length => End - Start + 1;

    /// <summary>Such as <c>101-250</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Start}-{End}");

    /// <summary>From one offset along a row up to another.</summary>
    internal static Exon Between(RowPositions row, int from, int to) =>
        new(Math.Min(row.At(from), row.At(to - 1)), Math.Max(row.At(from), row.At(to - 1)));
}
