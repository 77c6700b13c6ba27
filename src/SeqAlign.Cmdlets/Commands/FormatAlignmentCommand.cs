using System.Globalization;
using System.Management.Automation;
using System.Management.Automation.Host;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;
using SeqAlign.Cmdlets.Views;
using SeqAlign.Results.Saved;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Format, "Alignment")]
[OutputType(typeof(FormattedText))]
public sealed class FormatAlignmentCommand : SeqAlignCmdlet
{
    private const int UsualWidth = 80;
    private const int WidestDefault = 120;

    private static readonly string[] ExtraFigures =
        ["MatchNumber", "Copies", "Frame", "BitScore", "EValue", "QueryCoverage", "TargetCoverage"];

    [Parameter(Position = 0, Mandatory = true, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateRange(30, int.MaxValue)]
    public int? Width { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? MaximumColumns { get; set; }

    /// <summary>The views draw their tables with this.</summary>
    [Parameter(DontShow = true)]
    [ValidateSet(nameof(TableView.Heading), nameof(TableView.Row), IgnoreCase = false)]
    public string? TablePart { get; set; }

    private protected override void Process()
    {
        int width = Width ??= Math.Min(TerminalWidth(), TablePart is null ? WidestDefault : int.MaxValue);
        foreach (PSObject item in InputObject)
        {
            if (Run.Attempt(() => Format(item, width, MaximumColumns ?? int.MaxValue), item) is { } text)
            {
                text.Style = GetVariableValue("PSStyle") is { } style ? PSObject.AsPSObject(style) : null;
                WriteObject(text);
            }
        }
    }

    private FormattedText Format(PSObject item, int width, int columns) => ResultColumns.SourceOf(item) switch
    {
        _ when TablePart is not null => FormatPart(item, width),
        MultipleAlignment multiple => MultipleAlignmentView.Format(multiple, width, columns),
        AlignmentMatrix matrix => new AlignmentMatrixView(matrix, width, columns).Format(),
        SubstitutionMatrix matrix => SubstitutionMatrixView.Format(matrix, width),
        PSObject saved when saved.TypeNames.Contains($"Deserialized.{typeof(SubstitutionMatrix)}") =>
            SubstitutionMatrixView.Format(MatrixArgument.Resolve(this, saved), width),
        _ when AlignedRowsInput.IsMultiple(item) => MultipleAlignmentView.Format(
            new SequenceInput(Run, "Row").ReadAlignment(item, Cancellation), width, columns),
        _ => FormatPair(item, width, columns),
    };

    private FormattedText FormatPart(PSObject item, int width) => (TablePart, IdentityRows.HasTypeName(item)) switch
    {
        (nameof(TableView.Heading), true) => new IdentityView(item, width).Heading(),
        (nameof(TableView.Heading), false) => TableView.Heading(item, width),
        (_, true) => new IdentityView(item, width).Row(),
        (_, false) => TableView.Row(item, width),
    };

    private static FormattedText FormatPair(PSObject item, int width, int columns)
    {
        Alignment alignment = PipedRow.ToAlignment(item);
        var row = new PipedRow(item);
        string summary = ResultColumns.SourceOf(item) switch
        {
            Comparison comparison => comparison.Verdict,
            _ when row["Distance"] is null => Figure("Score", alignment.Score, "G15"),
            _ => Figure("Distance", 0 - alignment.Score, "G15"),
        };
        IEnumerable<string> extras = ExtraFigures.Where(name => row[name] is not null)
            .Select(name => Figure(name, row.ReadNumber(name)!.Value, TableColumn.Of(name).Format!));
        if (row["QueryCoverage"] is null && alignment.GetQueryCoverage() is > 0 and < 1 and double share)
        {
            extras = extras.Append(Figure("Query covered", share, "0.#%"));
        }

        return AlignmentView.Format(alignment, string.Join("   ", extras.Prepend(summary)), width, columns);
    }

    private static string Figure(string name, double value, string format) =>
        $"{name} {value.ToString(format, CultureInfo.CurrentCulture)}";

    private int TerminalWidth()
    {
        try
        {
            int width = Host.UI?.RawUI?.WindowSize.Width ?? 0;
            return width > 0 ? width - 1 : UsualWidth;
        }
        catch (Exception fault) when (fault is HostException or NotImplementedException)
        {
            // A host without a window, such as a job's.
            return UsualWidth;
        }
    }
}
