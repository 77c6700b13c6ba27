using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "SumOfPairs", DefaultParameterSetName = nameof(Sequence))]
[OutputType(typeof(SumOfPairs), typeof(SumOfPairsColumn), typeof(SumOfPairsPair))]
public sealed class MeasureSumOfPairsCommand : SequenceSetCmdlet
{
    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? MaximumGapLength { get; set; }

    [Parameter]
    public SwitchParameter PerColumn { get; set; }

    [Parameter]
    public SwitchParameter PerPair { get; set; }

    private protected override int? LongestGap => MaximumGapLength;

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
        foreach (IReadOnlyList<SequenceRecord> rows in Run.Files.ReadRows(path))
        {
            TakeAlignment(rows);
        }
    }

    private protected override void TakeAlignment(IEnumerable<SequenceRecord> rows)
    {
        IEnumerable<object> results = (PerColumn.IsPresent, PerPair.IsPresent) switch
        {
            (true, _) => MultipleAligner.MeasureColumns(rows, Scoring, Cancellation),
            (_, true) => MultipleAligner.MeasurePairs(rows, Scoring, Cancellation),
            _ => [MultipleAligner.Measure(rows, Scoring, Cancellation)],
        };
        foreach (object result in results)
        {
            WriteObject(result);
        }
    }

    private protected override void End()
    {
        if (Gathered.Count > 0)
        {
            Run.Attempt(() => TakeAlignment(Gathered), Gathered.ToArray());
        }
    }
}
