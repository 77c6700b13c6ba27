using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "SplicedAlignment")]
[OutputType(typeof(SplicedAlignment))]
public sealed class InvokeSplicedAlignmentCommand : TwoSidedCmdlet
{
    [Parameter]
    public SwitchParameter NoIntrons { get; set; }

    [Parameter]
    public int GeneticCode { get; set; } = 1;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? Top { get; set; }

    [Parameter]
    public double? MinimumScore { get; set; }

    private protected override IEnumerable<string> OwnColumns => ResultColumns.Of<SplicedAlignment>();

    private protected override PairInput ReadInput() =>
        new(Run, ReadQueries(), ReadTargets()) { IsPiped = IsPiped, OffersAllPairs = false };

    private protected override IPairPipeline Open(BatchOptions options) => Connect(PairBatch.AlignSpliced(
        new SplicedAlignmentOptions { GeneticCode = GeneticCode, NoIntrons = NoIntrons },
        options with { Top = Top, MinimumScore = MinimumScore }));
}
