using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Output;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "FittingAlignment")]
[OutputType(typeof(Alignment), typeof(AlignmentScore))]
public sealed class InvokeFittingAlignmentCommand() : AlignmentCmdlet(AlignmentMode.Fitting)
{
    [Parameter]
    public SwitchParameter Circular { get; set; }

    [Parameter]
    public SwitchParameter Translate { get; set; }

    [Parameter]
    public int GeneticCode { get; set; } = 1;

    private protected override AddedColumns Added => base.Added with { Frame = Translate };

    private protected override AlignmentOptions Complete(AlignmentOptions alignment) =>
        alignment with { Circular = Circular, Translate = Translate, GeneticCode = GeneticCode };
}
