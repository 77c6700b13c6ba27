using SeqAlign.Model;

namespace SeqAlign.Kernels.Tiling;

/// <summary>A traceback under way, from the end of an alignment towards its start.</summary>
internal sealed class TraceCursor(ScoredCell end)
{
    public int Row { get; set; } = end.Row;

    public int Column { get; set; } = end.Column;

    /// <summary>The column that follows this cell. If that is a gap, the path may be in the middle of it.</summary>
    public EditOperation Next { get; set; } = EditOperation.Pair;

    /// <summary>The cell's Best, BeforeInsertion or BeforeDeletion, as <see cref="Next"/> asks.</summary>
    public long Score { get; set; } = end.Score;

    /// <summary>
    /// Under two-piece costs, the letters passed of the gap that the path is in. Which piece that gap pays for is not
    /// yet known, so <see cref="Score"/> counts them at the cheaper extension, and may be below the cell's.
    /// </summary>
    public int GapLength { get; set; }

    /// <summary>Set where a local alignment has reached its start.</summary>
    public bool IsDone { get; set; }

    /// <summary>The columns passed so far, last first.</summary>
    public EditRuns Runs { get; } = new();
}
