using System.Management.Automation;
using SeqAlign.Cmdlets.Binding;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "GlobalAlignment")]
[OutputType(typeof(Alignment), typeof(AlignmentScore))]
public sealed class InvokeGlobalAlignmentCommand() : AlignmentCmdlet(AlignmentMode.Global)
{
    [Parameter]
    [ValidateNotNull]
    public FreeEnds[] FreeEnds { get; set; } = [];

    private protected override AlignmentOptions ReadOptions() =>
        base.ReadOptions() with { FreeEnds = FreeEnds.Aggregate(SeqAlign.FreeEnds.None, (all, end) => all | end) };
}
