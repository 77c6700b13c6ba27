using SeqAlign.Results.Saved;

namespace SeqAlign.Formats.Writers;

/// <summary>The row of a filled table, with its marked path behind it, which knows its place and sequences.</summary>
internal sealed class TablePath(AlignmentMatrix table, IResultRow row) : IResultRow
{
    public IEnumerable<string> Names => row.Names;

    public Alignment? Source => row.Source ?? (IsUnchanged ? table.Alignment : null);

    /// <summary>A row that a caller has renamed or edited speaks for itself.</summary>
    private bool IsUnchanged =>
        row.ReadText(nameof(table.QueryId)) == table.QueryId
        && row.ReadText(nameof(table.TargetId)) == table.TargetId
        && row.ReadText(nameof(table.AlignedQuery)) == table.AlignedQuery
        && row.ReadText(nameof(table.AlignedTarget)) == table.AlignedTarget
        && row.FindNumber(nameof(table.Score)) == table.Score;

    public object? this[string name] => row[name];
}
