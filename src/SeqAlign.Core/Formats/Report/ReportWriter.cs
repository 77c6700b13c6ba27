using System.Globalization;
using System.Text.Encodings.Web;
using SeqAlign.Formats.Output;
using SeqAlign.Formats.Writers;
using SeqAlign.Multiple;
using SeqAlign.Results;
using SeqAlign.Text;

namespace SeqAlign.Formats.Report;

/// <summary>
/// The HTML report. Results stream into the page as JSON, and report.js draws one screenful at a time, which keeps
/// a page of many hits quick. Strings are encoded so that no <c>&lt;</c> of the user's reaches the HTML parser.
/// </summary>
internal sealed class ReportWriter : AlignmentWriter
{
    // A pair has two rows and a match line.
    private const long PairCharactersInColumn = 3;

    // Beside its rows, a multiple alignment has a consensus, and a percentage of up to three digits with its comma.
    private const long SummaryCharactersInColumn = 5;

    private readonly OrderedDictionary<string, bool> _columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly ReportPreview _preview = new();
    private int _itemCount;
    private long _size;
    private long _leftOut;

    public ReportWriter(OutputFile output, string title, CancellationToken cancellation)
        : base(output, cancellation) => Text.Write(ReportPage.Start(title) + "{\"items\":[");

    /// <summary>With <see cref="MostCharacters"/>, what a browser still opens in seconds.</summary>
    public int MostItems { get; init; } = 200_000;

    public long MostCharacters { get; init; } = 200_000_000;

    public override void Write(IResultRow result)
    {
        Alignment? pair = DrawablePair(result);
        if (!HasRoomFor(PairCharactersInColumn * (pair?.Length ?? 0)))
        {
            return;
        }

        foreach (string name in result.Names.Where(name => pair is null || !IsDrawn(name)))
        {
            _columns.TryAdd(name, true);
        }

        string rows = pair is null
            ? ""
            : $",\"rows\":{Json([pair.AlignedQuery, ColumnMarks.Of(pair), pair.AlignedTarget])}"
                + $",\"positions\":{PositionsOf(pair.Facts)}";
        string titles = pair?.Facts.Origin is { } origin
            ? $",\"titles\":{Json([origin.Query.Description, origin.Target.Description])}"
            : "";
        WriteItem($"{{\"values\":{Json(_columns.Keys.Select(name => result[name]))}{rows}{titles}}}");
        _preview.Add(result);
    }

    private static string PositionsOf(AlignmentFacts facts)
    {
        static string Of(RowPositions row) => Json([row.First, row.Step, row.Circle]);
        return $"[{Of(facts.QueryPositions)},{Of(facts.TargetPositions)}]";
    }

    public override void Write(MultipleAlignment alignment)
    {
        if (!HasRoomFor((alignment.SequenceCount + SummaryCharactersInColumn) * alignment.Length))
        {
            return;
        }

        IEnumerable<object?> percents = ColumnScorer.Score(alignment.Rows, Cancellation)
            .Select(column => (object?)Math.Round(100 * column.Conservation));
        WriteItem(
            $"{{\"ids\":{Json(alignment.Sequences.Select(row => row.Id))},"
            + $"\"rows\":{Json(alignment.Sequences.Select(row => row.Sequence))},"
            + $"\"consensus\":{Value(alignment.Consensus)},"
            + $"\"conservation\":{Json(percents)},"
            + $"\"isNucleotide\":{Value(alignment.Rows.IsNucleotide)},"
            + $"\"score\":{Value(alignment.Score)},"
            + $"\"scoring\":{Value(alignment.Scoring)},"
            + $"\"method\":{Value(alignment.Method)}}}");
        _preview.Add(alignment);
    }

    public override void Complete() =>
        Text.Write($"],\n\"columns\":{Json(_columns.Keys)},\"leftOut\":{_leftOut}}}{ReportPage.End(_preview.Html)}");

    /// <summary>Rows with characters beyond 16 bits would not line up, so they stay cells of the table.</summary>
    private static Alignment? DrawablePair(IResultRow result)
    {
        if (!result.HasRows())
        {
            return null;
        }

        Alignment pair = Alignment.FromRow(result);
        return pair.AlignedQuery.Length == pair.Length && pair.AlignedTarget.Length == pair.Length ? pair : null;
    }

    private static bool IsDrawn(string column) => column is "AlignedQuery" or "AlignedTarget" or "Cigar";

    private static string Json(IEnumerable<object?> values) => $"[{string.Join(',', values.Select(Value))}]";

    private static string Value(object? value) => value switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        double number when double.IsFinite(number) => FieldText.Number(number),
        int or long => FormattableString.Invariant($"{value}"),
        _ => $"\"{JavaScriptEncoder.Default.Encode(FormattableString.Invariant($"{value}"))}\"",
    };

    /// <summary>
    /// A full report keeps what it has, since that may have taken hours, and is one error however much follows.
    /// </summary>
    private bool HasRoomFor(long characters)
    {
        if (_leftOut == 0 && _itemCount < MostItems && _size + characters <= MostCharacters)
        {
            return true;
        }

        if (_leftOut++ > 0)
        {
            return false;
        }

        throw new SeqAlignException("ReportTooLarge", string.Create(
            CultureInfo.InvariantCulture,
            $"A report holds at most {MostItems:N0} results and {MostCharacters:N0} characters, so those after the "
            + $"first {_itemCount:N0} are left out. Keep fewer with BatchOptions.Top, or write Csv."));
    }

    private void WriteItem(string json)
    {
        Text.Write(_itemCount++ == 0 ? "\n" : ",\n");
        Text.Write(json);
        _size += json.Length;
    }
}
