using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Output;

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

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override AddedColumns Added => new(Details: Detailed);

    private protected override IEnumerable<string> OwnColumns => ResultColumns.Of<RepeatedMatch>();

    private protected override IPairPipeline Open(AlignmentOptions alignment, BatchOptions options) =>
        Connect(PairBatch.FindRepeats(Threshold, Mode, alignment, options));
}
