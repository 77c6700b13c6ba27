using System.Management.Automation;
using SeqAlign.Batches;
using SeqAlign.Batches.Operations;
using SeqAlign.Cmdlets.Binding;
using SeqAlign.Pairwise;
using SeqAlign.Repeats;
using SeqAlign.Statistics;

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

    internal override IEnumerable<string> OwnColumns =>
        MaximumEValue is null ? base.OwnColumns : [.. base.OwnColumns, nameof(Significance.BitScore), nameof(Significance.EValue)];

    internal override EValueFilter? CreateFilter(PairComparer comparer) =>
        MaximumEValue is { } maximum ? new EValueFilter((ScoredComparer)comparer, maximum, WriteWarning) : null;

    private protected override PairComparer CreateComparer()
    {
        if (Count == 1)
        {
            return base.CreateComparer();
        }

        if (AllOptimal)
        {
            throw new SeqAlignException("InvalidParameter", "Give either -Count (further hits) or -AllOptimal (ties with the best hit), not both.");
        }

        AlignmentOptions options = ReadOptions();
        return new NearOptimalComparer(options, ReadGaps(options.Scoring), Count, ScoreOnly) { MinimumScore = MinimumScore };
    }
}
