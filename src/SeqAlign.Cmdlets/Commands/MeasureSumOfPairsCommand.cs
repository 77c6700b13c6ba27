using System.Management.Automation;
using SeqAlign.Cmdlets.Binding;
using SeqAlign.Formats;
using SeqAlign.Multiple;
using SeqAlign.Scoring;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "SumOfPairs", DefaultParameterSetName = nameof(Sequence))]
[OutputType(typeof(SumOfPairs), typeof(SumOfPairsColumn), typeof(SumOfPairsPair))]
public sealed class MeasureSumOfPairsCommand : SequenceSetCmdlet
{
    private GapCostTable? _gaps;

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? MaximumGapLength { get; set; }

    [Parameter]
    public SwitchParameter PerColumn { get; set; }

    [Parameter]
    public SwitchParameter PerPair { get; set; }

    private protected override void Begin()
    {
        if (PerColumn && PerPair)
        {
            throw new SeqAlignException("InvalidParameter", "Give either -PerColumn or -PerPair, not both.");
        }

        base.Begin();
        _gaps = GapFunctionArgument.Read(GapFunction, MaximumGapLength, Rules.Options);
    }

    private protected override void TakeFile(string path)
    {
        foreach (IReadOnlyList<SequenceRecord> rows in AlignmentReader.ReadAll(path, Cancellation))
        {
            TakeAlignment(rows);
        }
    }

    private protected override void TakeAlignment(IEnumerable<SequenceRecord> rows)
    {
        MultipleRows alignment = MultipleRows.From(rows, Rules, _gaps);
        IEnumerable<object> results = PerColumn ? SumOfPairsColumn.Of(alignment, Cancellation)
            : PerPair ? SumOfPairsPair.Of(alignment, Cancellation)
            : [SumOfPairs.Of(alignment, Cancellation)];
        foreach (object result in results)
        {
            WriteObject(result);
        }
    }

    private protected override void End()
    {
        if (Gathered.Count > 0)
        {
            Attempt(() => TakeAlignment(Gathered), Gathered.ToArray());
        }
    }
}
