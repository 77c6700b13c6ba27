using System.Management.Automation;
using SeqAlign.Cmdlets.Input;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>A pairwise cmdlet that scores.</summary>
public abstract class ScoredPairwiseCmdlet : PairwiseCmdlet, IScoringParameters
{
    private protected ScoredPairwiseCmdlet()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(MatrixNameCompleter))]
    public object? Matrix { get; set; }

    [Parameter]
    public double? Match { get; set; }

    [Parameter]
    public double? Mismatch { get; set; }

    [Parameter]
    public double? Gap { get; set; }

    [Parameter]
    public double? GapOpen { get; set; }

    [Parameter]
    public double? GapExtend { get; set; }

    [Parameter]
    public SequenceType SequenceType { get; set; }

    [Parameter]
    public SwitchParameter SoftMask { get; set; }

    [Parameter]
    public double? MinimumScore { get; set; }

    [Parameter]
    public GapPlacement GapPlacement { get; set; }

    private protected virtual ScoringOptions ReadScoring() => IScoringParameters.Read(this);

    private protected abstract IPairPipeline Open(AlignmentOptions alignment, BatchOptions options);

    private protected sealed override IPairPipeline Open(BatchOptions options) =>
        Open(
            new AlignmentOptions { Scoring = ReadScoring(), Strand = Strand, GapPlacement = GapPlacement },
            options with { MinimumScore = MinimumScore });
}
