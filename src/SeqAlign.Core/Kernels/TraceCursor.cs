using SeqAlign.Model;
using SeqAlign.Pairwise;

namespace SeqAlign.Kernels;

/// <summary>A traceback under way, from the end of an alignment towards its start.</summary>
internal sealed class TraceCursor(ScoredCell end)
{
    public int Row { get; set; } = end.Row;

    public int Column { get; set; } = end.Column;

    /// <summary>The column that follows this cell. After a gap column, the path may be in the middle of that gap.</summary>
    public EditOperation Next { get; set; } = EditOperation.Pair;

    /// <summary>The cell's best score before a pair; before a gap column, the score from which that gap goes on.</summary>
    public long Score { get; set; } = end.Score;

    /// <summary>Set where a local alignment has reached its start.</summary>
    public bool IsDone { get; set; }

    /// <summary>The columns passed so far, last first.</summary>
    public EditRuns Runs { get; } = new();
}
