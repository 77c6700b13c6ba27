using System.Management.Automation;
using SeqAlign.Batches;
using SeqAlign.Batches.Operations;
using SeqAlign.Cmdlets.Binding;
using SeqAlign.Repeats;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Find, "RepeatedMatch")]
[OutputType(typeof(RepeatedMatch))]
public sealed class FindRepeatedMatchCommand : ScoredPairwiseCmdlet
{
    [Parameter(Mandatory = true, HelpMessage = "The score that a match must beat to count, such as 20.")]
    [ValidateRange(0, double.MaxValue)]
    public double Threshold { get; set; }

    [Parameter]
    public RepeatMode Mode { get; set; }

    internal override IEnumerable<string> OwnColumns => ResultColumns.Of<RepeatedMatch>();

    private protected override PairComparer CreateComparer() =>
        new RepeatComparer(ReadScoring(), Strand, Mode, Threshold, GapPlacement) { MinimumScore = MinimumScore };
}
