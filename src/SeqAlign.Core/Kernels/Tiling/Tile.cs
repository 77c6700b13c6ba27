using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Tiling;

/// <summary>
/// A rectangle of a pair's table, with the edges that lead into it. Its cells are rows 1 to Height and columns 1 to
/// Width.
/// </summary>
internal readonly record struct Tile(
    PairProblem Problem, int FirstRow, int FirstColumn, int Height, int Width, Edge Top, Edge Left)
{
    public ScoringScheme Scheme => Problem.Scheme;

    public ReadOnlySpan<ushort> RowLetters => Problem.Query.Span.Slice(FirstRow, Height);

    public ReadOnlySpan<ushort> ColumnLetters => Problem.Target.Span.Slice(FirstColumn, Width);

    /// <summary>Pairs of letters that may not be aligned, as the tile's own columns by row; null for none.</summary>
    public ILookup<int, int>? Barred { get; init; }

    /// <summary>Set where any tile of the table may bar pairs, round which gaps may then have to meet.</summary>
    public bool IsAmongBarred { get; init; }

    /// <summary>Set where nobody will read the right edge, so that a kernel need not write it.</summary>
    public bool SkipsRightEdge { get; init; }

    /// <summary>Under linear gaps these are the best scores, which a kernel so need not write twice.</summary>
    public long[] TopBeforeInsertion => Scheme.HasLinearGaps ? Top.Best : Top.Gap;

    /// <inheritdoc cref="TopBeforeInsertion"/>
    public long[] LeftBeforeDeletion => Scheme.HasLinearGaps ? Left.Best : Left.Gap;

    /// <summary>Whether a fill has to find the best cell, or to keep scores from falling below 0.</summary>
    public bool TracksCells { get; } = Problem.Boundary.EndsAnywhere || Problem.Boundary.StartsAnywhere;
}
