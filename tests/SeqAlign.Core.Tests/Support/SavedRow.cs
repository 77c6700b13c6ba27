namespace SeqAlign.Tests.Support;

/// <summary>A row of a saved table, written as <c>Name=text Name=text</c>.</summary>
internal sealed class SavedRow(string columns) : IResultRow
{
    private readonly Dictionary<string, string> _cells = columns
        .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(column => column.Split('=', 2))
        .ToDictionary(column => column[0], column => column[1]);

    public IEnumerable<string> Names => _cells.Keys;

    public Alignment? Source => null;

    public object? this[string name] => _cells.GetValueOrDefault(name);
}
