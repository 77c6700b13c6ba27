using System.Globalization;
using System.Net;
using System.Text;

namespace SeqAlign.Formats.Report;

/// <summary>The first results as a plain table, for viewers that run no scripts.</summary>
internal sealed class ReportPreview
{
    private const int MostRows = 100;
    private const int LongestCell = 80;

    private static readonly string[] Preferred =
    [
        "QueryId", "TargetId", "Verdict", "Changes", "Score", "Distance", "EValue",
        "Identity", "Length", "TargetStart", "TargetEnd", "Strand",
    ];

    private readonly StringBuilder _pairs = new();
    private readonly StringBuilder _families = new();
    private string[]? _columns;
    private int _rowCount;

    public string Html => $"<table>{_pairs}</table><table>{_families}</table>";

    public void Add(IResultRow result)
    {
        if (_columns is null)
        {
            _columns = [.. Preferred.Intersect(result.Names, StringComparer.OrdinalIgnoreCase)];
            AddRow(_pairs, "th", _columns);
        }

        AddRow(_pairs, "td", _columns.Select(name => result[name]));
    }

    public void Add(MultipleAlignment alignment)
    {
        foreach (SequenceRecord row in alignment.Sequences.Take(MostRows))
        {
            AddRow(_families, "td", [row.Id, row.Sequence]);
        }
    }

    private static string Cell(object? value)
    {
        string text = value is double number
            ? number.ToString("g6", CultureInfo.InvariantCulture)
            : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        return WebUtility.HtmlEncode(text.Length > LongestCell ? text[..LongestCell] + "..." : text);
    }

    private void AddRow(StringBuilder table, string tag, IEnumerable<object?> values)
    {
        if (_rowCount++ <= MostRows)
        {
            IEnumerable<string> cells = values.Select(value => $"<{tag}>{Cell(value)}</{tag}>");
            table.Append("<tr>").AppendJoin("", cells).Append("</tr>\n");
        }
    }
}
