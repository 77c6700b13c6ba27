using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "LocalAlignment")]
[OutputType(typeof(Alignment), typeof(AlignmentScore))]
public sealed class InvokeLocalAlignmentCommand() : AlignmentCmdlet(AlignmentMode.Local)
{
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Count { get; set; } = 1;

    [Parameter]
    [ValidateRange(0.0, double.PositiveInfinity)]
    public double? MaximumEValue { get; set; }

    private protected override IEnumerable<string> OwnColumns => MaximumEValue is null
        ? base.OwnColumns
        : [.. base.OwnColumns, nameof(Significance.BitScore), nameof(Significance.EValue)];

    private protected override IPairPipeline Open(AlignmentOptions alignment, BatchOptions options)
    {
        options = options with { MaximumEValue = MaximumEValue };
        if (Count == 1)
        {
            return base.Open(alignment, options);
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
