using System.Globalization;
using System.Text;
using SeqAlign.Formats.Output;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers;

/// <summary>
/// CSV or TSV that a spreadsheet takes as text and numbers, never as formulas. The first result, or the file appended
/// to, sets the columns.
/// </summary>
internal sealed class TableWriter : AlignmentWriter
{
    private static readonly string[] RowColumns = ["Id", "Description", "Length", "Sequence"];

    private readonly char _delimiter;
    private readonly CultureInfo _culture;
    private readonly bool _startsFile;
    private readonly Spool _rows;
    private string[]? _columns;
    private bool _isAscii = true;

    public TableWriter(OutputFile output, char delimiter, CultureInfo culture, CancellationToken cancellation)
        : base(output, cancellation)
    {
        _delimiter = delimiter;
        _culture = culture;
        _startsFile = output.Existing is null;
        string delimiterName = delimiter == '\t' ? "tabs" : $"'{delimiter}'";
        output.Existing?.Require(line => line.Contains(delimiter), $"a table with {delimiterName} between its columns");
        if (output.Existing is { FirstLine: [_, ..] header })
        {
            _columns = [.. DelimitedText.Split(header, delimiter)];
        }

        _rows = new Spool(output);
    }

    public override void Write(IResultRow result)
    {
        RequireColumns(result.Names);
        WriteRow(_columns!.Select(name => result[name]));
    }

    public override void Write(MultipleAlignment alignment)
    {
        RequireColumns(RowColumns);
        foreach (SequenceRecord row in alignment.Sequences)
        {
            Cancellation.ThrowIfCancellationRequested();
            object?[] values = [row.Id, row.Description, row.Length, row.Sequence];
            WriteRow(_columns!.Select(name => values.ElementAtOrDefault(IndexOfRowColumn(name))));
        }
    }

    public override void Complete()
    {
        // Excel needs the byte-order mark to see UTF-8. Other programs stumble on it, so an ASCII file has none.
        Text.Write(_startsFile && !_isAscii ? "\uFEFF" : "");
        foreach (string line in _rows.ReadLines(Cancellation))
        {
            Text.WriteLine(line);
        }
    }

    public override void Dispose()
    {
        _rows.Dispose();
        base.Dispose();
    }

    private static int IndexOfRowColumn(string name) =>
        Array.FindIndex(RowColumns, column => column.Equals(name, StringComparison.OrdinalIgnoreCase));

    private void RequireColumns(IEnumerable<string> names)
    {
        if (_columns is null)
        {
            _columns = [.. names];
            WriteRow(_columns);
        }
        else if (!names.SequenceEqual(_columns)
            && names.Except(_columns, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } extra)
        {
            throw new SeqAlignException(
                "NotExportable",
                $"The table has no column for the property {Excerpt.Of(extra)}. "
                + "Give every result the same properties, or use another file.");
        }
    }

    private void WriteRow(IEnumerable<object?> values)
    {
        string line = string.Join(_delimiter, values.Select(Cell));
        _isAscii &= Ascii.IsValid(line);
        _rows.Text.WriteLine(line);
    }

    private string Cell(object? value) => value switch
    {
        null => "",
        string text => Quote(SpreadsheetText.Protect(text)),
        double or int or long => Quote(Number((IFormattable)value), isNumber: true),
        _ => Cell(Convert.ToString(value, _culture)),
    };

    // Some cultures write a true minus sign, which spreadsheets do not read as one.
    private string Number(IFormattable value) => value.ToString(null, _culture).Replace('\u2212', '-');

    // CSV quotes all text, as Export-Csv does; the tools that read TSV mostly know no quotes.
    private string Quote(string text, bool isNumber = false) =>
        (isNumber || _delimiter == '\t') && !text.Contains(_delimiter) && !text.AsSpan().ContainsAny("\"\r\n")
            ? text
            : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
