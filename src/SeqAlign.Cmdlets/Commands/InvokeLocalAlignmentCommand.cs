using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Output;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "LocalAlignment")]
[OutputType(typeof(Alignment), typeof(AlignmentScore), typeof(AddedProperties))]
public sealed class InvokeLocalAlignmentCommand() : AlignmentCmdlet(AlignmentMode.Local)
{
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Count { get; set; } = 1;

    [Parameter]
    [ValidateRange(0.0, double.PositiveInfinity)]
    public double? MaximumEValue { get; set; }

    /// <summary>Its abbreviations from before -MaximumEValue.</summary>
    [Parameter]
    [Alias("Max", "Maxi", "Maxim", "Maximu", "Maximum")]
    [ValidateRange(0, int.MaxValue)]
    public override int? MaximumGapLength { get; set; }

    [Parameter]
    public SwitchParameter Circular { get; set; }

    [Parameter]
    public SwitchParameter Translate { get; set; }

    [Parameter]
    public int GeneticCode { get; set; } = 1;

    private protected override AddedColumns Added =>
        base.Added with { Frame = Translate, EValue = MaximumEValue is not null };

    private protected override AlignmentOptions Complete(AlignmentOptions alignment) =>
        alignment with { Circular = Circular, Translate = Translate, GeneticCode = GeneticCode };

    private protected override IPairPipeline OpenBatch(AlignmentOptions alignment, BatchOptions options)
    {
        options = options with { MaximumEValue = MaximumEValue };
        if (Count == 1)
        {
            return base.OpenBatch(alignment, options);
        }

        if (AllOptimal)
        {
            throw new SeqAlignException(
                "InvalidParameter",
                "Give either -Count (further hits) or -AllOptimal (ties with the best hit), not both.");
        }

        return ScoreOnly
            ? Connect(PairBatch.ScoreNearOptimal(Count, alignment, options))
            : Connect(PairBatch.AlignNearOptimal(Count, alignment, options));
    }
}
