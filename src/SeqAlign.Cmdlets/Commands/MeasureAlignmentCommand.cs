using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "Alignment", DefaultParameterSetName = RowsSet)]
[OutputType(typeof(Alignment))]
public sealed class MeasureAlignmentCommand : ScoringCmdlet
{
    private const string RowsSet = "Rows";

    private Aligner? _aligner;

    [Parameter(ParameterSetName = RowsSet, Position = 0, Mandatory = true)]
    [Alias("AlignedQuery")]
    public object Query { get; set; } = "";

    [Parameter(ParameterSetName = RowsSet, Position = 1, Mandatory = true)]
    [Alias("AlignedTarget")]
    public object Target { get; set; } = "";

    [Parameter(ParameterSetName = "Piped", Mandatory = true, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public double? LongGapOpen { get; set; }

    [Parameter]
    public double? LongGapExtend { get; set; }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? GapFunction { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? MaximumGapLength { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    /// <summary>Its abbreviation from before -SoftMask.</summary>
    [Parameter]
    [Alias("S")]
    public override SequenceType SequenceType { get; set; }

    private protected override void Begin()
    {
        ScoringOptions scoring = ReadScoring() with { LongGapOpen = LongGapOpen, LongGapExtend = LongGapExtend };
        _aligner = new Aligner(new() { Scoring = scoring.WithGaps(GapFunction, MaximumGapLength) });
    }

    private protected override void Process()
    {
        if (InputObject is null && Run.Attempt(() => Measure(Query, Target), Query) is { } named)
        {
            WriteObject(ResultColumns.AsBlocks(WithColumns(named)));
        }

        if (InputObject is not null && Run.Attempt(() => MeasurePiped(InputObject), InputObject) is { } piped)
        {
            WriteObject(WithColumns(piped));
        }
    }

    /// <summary>A translated hit keeps its Frame.</summary>
    private PSObject WithColumns(Alignment alignment)
    {
        KeyValuePair<string, object?>[] columns = [.. AddedColumns.OfRescored(alignment, Detailed)];
        return columns.Length == 0 ? new PSObject(alignment) : ResultColumns.Append(alignment, columns);
    }

    private Alignment MeasurePiped(PSObject item) =>
        PropertyBag.TryGet(item, "Query", out object? query) && PropertyBag.TryGet(item, "Target", out object? target)
            ? Measure(query, target, PropertyBag.Text(item, "QueryId"), PropertyBag.Text(item, "TargetId"))
            : _aligner!.Rescore(PipedRow.ToAlignment(item));

    private Alignment Measure(object? query, object? target, string? queryId = null, string? targetId = null) =>
        _aligner!.Measure(Row(query, "Query", queryId), Row(target, "Target", targetId));

    private SequenceRecord Row(object? item, string role, string? id) =>
        new SequenceInput(Run, role).Read(item).Take(2).ToList() is [SequenceRecord row]
            ? row.WithId(id ?? row.Id)
            : throw new SeqAlignException(
                "NotAnAlignment",
                $"The {role.ToLowerInvariant()} must be one gapped row. For more rows, use Measure-SumOfPairs.");
}
