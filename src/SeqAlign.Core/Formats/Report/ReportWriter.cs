using System.Globalization;
using SeqAlign.Analysis;
using SeqAlign.Formats.Output;
using SeqAlign.Formats.Writers;
using SeqAlign.Results;
using SeqAlign.Results.Columns;
using SeqAlign.Results.Saved;
using SeqAlign.Sequences;
using static SeqAlign.Formats.Report.ReportJson;

namespace SeqAlign.Formats.Report;

/// <summary>
/// The HTML report. Results stream into the page as JSON, and its script draws one screenful at a time, which
/// keeps a page of many hits quick.
/// </summary>
internal sealed class ReportWriter : AlignmentWriter
{
    // A pair has two rows and a match line.
    private const long PairCharactersInColumn = 3;

    // Beside its rows, a multiple alignment has a consensus.
    private const long SummaryCharactersInColumn = 1;

    private const long TableCharactersInCell = 100;

    // The columns from which a pair has plots. Together, the other two allow 200 small plots or 10 of bacteria.
    private const int LongPair = 200;
    private const long MostPlottedLetters = 100_000_000;
    private const long LeastLettersOfPlot = 500_000;

    private readonly HashSet<TargetCatalog> _searches = [];
    private readonly OrderedDictionary<string, bool> _columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly ComparisonData _comparisons = new();
    private readonly ReportPreview _preview = new();
    private int _itemCount;
    private long _size;
    private long _leftOut;
    private long _plottedLetters;
    private bool _hasLargeTable;

    public ReportWriter(OutputFile output, string title, CancellationToken cancellation)
        : base(output, cancellation) => Text.Write(ReportPage.Start(title) + "{\"items\":[");

    /// <summary>With <see cref="MostCharacters"/>, what a browser still opens in seconds.</summary>
    public int MostItems { get; init; } = 200_000;

    public long MostCharacters { get; init; } = 200_000_000;

    public override IEnumerable<Message> Warnings => !_hasLargeTable
        ? []
        : [$"A report draws tables of up to {TableData.MostCells:N0} cells, and only the path of a larger one."];

    public override void Write(IResultRow result)
    {
        if (ComparisonData.IsComparison(result))
        {
            WriteComparison(result);
            return;
        }

        Alignment? pair = DrawablePair(result);
        if (!HasRoomFor(PairCharactersInColumn * (pair?.Length ?? 0)))
        {
            return;
        }

        foreach (string name in result.Names.Where(name => pair is null || !IsDrawn(name)))
        {
            _columns.TryAdd(name, true);
        }

        PairOrigin? origin = pair?.Facts.Origin;
        if (origin?.Targets is { IsPaired: false } targets && _searches.Count <= 1)
        {
            _searches.Add(targets);
        }

        WriteItem(Members(
            ("values", List(_columns.Keys.Select(name => result[name]))),
            ("rows", pair is null ? null : List([pair.AlignedQuery, ColumnMarks.Of(pair), pair.AlignedTarget])),
            ("positions", pair is null ? null : List([Of(pair.QueryRow.Positions), TargetPositionsOf(pair)])),
            ("gene", GeneData.Of(pair)),
            ("titles", origin is { } sides ? List([sides.Query.Description, sides.Target.Description]) : null),
            ("dots", pair is null ? null : DotsOf(pair))));
        _preview.Add(result);
    }

    public override void Write(MultipleAlignment alignment)
    {
        if (HasRoomFor((alignment.SequenceCount + SummaryCharactersInColumn) * alignment.Length))
        {
            WriteItem(FamilyData.Of(alignment, Cancellation));
            _preview.Add(alignment);
        }
    }

    public override void Write(AlignmentMatrix table, IResultRow result)
    {
        long cells = (long)table.RowCount * table.ColumnCount;
        _hasLargeTable |= cells > TableData.MostCells;
        if (cells <= TableData.MostCells && HasRoomFor(TableCharactersInCell * cells))
        {
            WriteItem(TableData.Of(table));
        }

        base.Write(table, result);
    }

    /// <summary>The targets are counted last, since they may still be streaming when a hit is written.</summary>
    public override void Complete()
    {
        Raw rest = Members(
            ("columns", List(_columns.Keys)),
            ("sampleColumns", List(_comparisons.Columns)),
            ("searched", _searches.Count == 1 ? List([_searches.First().Count, _searches.First().Letters]) : null),
            ("leftOut", _leftOut));
        Text.Write($"],\n{rest.Text[1..]}{ReportPage.End(_preview.Html)}");
    }

    private static string LettersOf(SequenceRecord record) =>
        record.Sequence.All(Letters.IsLetter)
            ? record.Sequence
            : string.Concat(record.Sequence.Where(Letters.IsLetter));

    private static Raw Of(RowPositions row) => List([row.First, row.Step, row.Circle]);

    private static Raw TargetPositionsOf(Alignment pair) => pair.Facts.Splicing is { } gene
        ? GeneData.PositionsOf(pair.TargetRow.Positions, gene)
        : Of(pair.TargetRow.Positions);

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

    /// <summary>A comparison has no rows, and is small beside the limit.</summary>
    private void WriteComparison(IResultRow result)
    {
        if (HasRoomFor(characters: 0))
        {
            WriteItem(_comparisons.Of(result));
            _preview.Add(result);
        }
    }

    /// <summary>A dot plot reads both sequences whole, so only the first long pairs of a report get one.</summary>
    private Raw? DotsOf(Alignment pair)
    {
        if (pair.Length < LongPair || pair.Facts.Origin is not { } origin || pair.IsTranslated || !pair.HoldsLetters
            || pair.Facts.Splicing is not null || _plottedLetters > MostPlottedLetters)
        {
            return null;
        }

        // An edit distance counts every character, so where that drops some, the positions would not fit.
        string query = LettersOf(origin.Query);
        string target = LettersOf(origin.Target);
        if (query.Length != pair.QueryLength || target.Length != pair.TargetLength)
        {
            return null;
        }

        _plottedLetters += Math.Max(LeastLettersOfPlot, (long)query.Length + target.Length);
        var plot = new DotPlot(query, target);
        return Members(
            ("side", DotPlot.Side),
            ("word", plot.WordLength),
            ("forward", List(plot.Forward)),
            ("reverse", List(plot.Reverse)));
    }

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

        string limit = string.Create(
            CultureInfo.InvariantCulture,
            $"A report holds at most {MostItems:N0} results and {MostCharacters:N0} characters, so those after the "
            + $"first {_itemCount:N0} are left out.");
        throw new SeqAlignException("ReportTooLarge", $"{limit} Keep fewer with {Term.Top}, or write Csv.");
    }

    private void WriteItem(Raw json)
    {
        Text.Write(_itemCount++ == 0 ? "\n" : ",\n");
        Text.Write(json.Text);
        _size += json.Text.Length;
    }
}
