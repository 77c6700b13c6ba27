namespace SeqAlign.Formats.Parsers.Tabular;

/// <summary>A line of a sample under one delimiter.</summary>
internal sealed class SampledRow(string line, char delimiter)
{
    public string Line => line;

    public List<string> Texts => field ??= Cells.Split(line, delimiter).ConvertAll(cell => cell.Trim('`'));

    public CellKind[] Kinds => field ??= [.. Texts.Select(CellContent.KindOf)];

    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Width => Texts.FindLastIndex(cell => cell.Length > 0) + 1;

    public bool IsData => Width > 0
        && !Cells.AreRule(Texts)
        && !line.StartsWith("# ", StringComparison.Ordinal)
        && !(line is ['#' or ';', ..] && Texts.Count == 1);

    public (string Text, CellKind Kind) this[int column] =>
        column < Texts.Count ? (Texts[column], Kinds[column]) : ("", CellKind.Nothing);
}

/// <summary>The first lines of a file under one delimiter, and the readings that they allow.</summary>
internal sealed class TableSample(IEnumerable<string> lines, char delimiter)
{
    // More lines than this above rows without a header are no title, but another kind of file.
    private const int MostTitleLinesAboveRows = 3;

    private const int LongestHeader = 16_384;

    public SampledRow[] Lines { get; } = [.. lines.Select(line => new SampledRow(line, delimiter))];

    /// <summary>The readings of a line as a header, as one that lacks its first cell, and as a row.</summary>
    public IEnumerable<TableReading> ReadingsAt(int start)
    {
        SampledRow first = Lines[start];
        if (first.Width == 0 || !Splits(first))
        {
            yield break;
        }

        SampledRow[] below = RowsFrom(start + 1);
        if (first.Line.Length < LongestHeader && (first.Texts.Count > 1 || delimiter == ','))
        {
            SampledColumn[] columns = Columns(first.Texts, below);
            yield return new TableReading(delimiter, columns, hasHeader: true) { TitleLines = start };
        }

        if (first.Line.Length < LongestHeader && StartWithRowNames(below, first.Texts.Count))
        {
            yield return new TableReading(delimiter, Columns(["", .. first.Texts], below), hasHeader: true)
            {
                TitleLines = start,
                HasRowNames = true,
            };
        }

        if (start <= MostTitleLinesAboveRows && first.IsData && (first.Texts.Count > 1 || delimiter == ','))
        {
            SampledColumn[] columns = Columns(first.Texts.ConvertAll(_ => ""), [first, .. below]);
            yield return new TableReading(delimiter, columns, hasHeader: false) { TitleLines = start };
        }
    }

    public SampledRow[] RowsFrom(int start) => Array.FindAll(Lines[start..], row => row.IsData);

    private static SampledColumn[] Columns(List<string> headings, SampledRow[] rows) => [.. headings.Select(
        (heading, column) => new SampledColumn(new ColumnName(heading), rows.Select(row => row[column])))];

    /// <summary>Single tabs are a surer delimiter than spaces. Several line columns up, as spaces do.</summary>
    private bool Splits(SampledRow row) => !Cells.IsSpace(delimiter)
        || !row.Line.Trim().Contains('\t')
        || row.Line.Contains("\t\t", StringComparison.Ordinal);

    /// <summary>In CSV, a cell too many more often comes from a comma in a name, so R must show its hand.</summary>
    private bool StartWithRowNames(SampledRow[] rows, int headings)
    {
        bool IsRowName(SampledRow row) =>
            delimiter is not (',' or ';') || row.Line.StartsWith('"') || row[0].Kind == CellKind.Number;

        // The sample may end within its last row.
        SampledRow[] whole = rows.Length > 1 ? rows[..^1] : rows;
        return Array.Exists(rows, row => row.Width > headings)
            && Array.TrueForAll(whole, row => row.Texts.Count == headings + 1 && IsRowName(row))
            && rows.DistinctBy(row => row[0].Text).Count() == rows.Length;
    }
}
