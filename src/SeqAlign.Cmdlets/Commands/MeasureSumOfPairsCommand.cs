using System.Management.Automation;
using SeqAlign.Cmdlets.Binding;
using SeqAlign.Formats;
using SeqAlign.Multiple;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "SumOfPairs", DefaultParameterSetName = nameof(Sequence))]
[OutputType(typeof(SumOfPairs), typeof(SumOfPairsColumn), typeof(SumOfPairsPair))]
public sealed class MeasureSumOfPairsCommand : SequenceSetCmdlet
{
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
        MultipleRows alignment = MultipleRows.From(rows, Rules);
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
