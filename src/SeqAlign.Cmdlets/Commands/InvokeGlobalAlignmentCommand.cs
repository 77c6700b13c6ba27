using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "GlobalAlignment")]
[OutputType(typeof(Alignment), typeof(AlignmentScore))]
public sealed class InvokeGlobalAlignmentCommand() : AlignmentCmdlet(AlignmentMode.Global)
{
    [Parameter]
    [ValidateNotNull]
    public FreeEnds[] FreeEnds { get; set; } = [];

    private protected override AlignmentOptions Complete(AlignmentOptions alignment) =>
        alignment with { FreeEnds = FreeEnds.Aggregate(SeqAlign.FreeEnds.None, (all, end) => all | end) };
}
