using System.Management.Automation;
using SeqAlign.Batches;
using SeqAlign.Pairwise;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>What the five Invoke-*Alignment cmdlets share; they differ only in their boundary conditions.</summary>
public abstract class AlignmentCmdlet : ScoredPairwiseCmdlet
{
    private readonly AlignmentMode _mode;

    private protected AlignmentCmdlet(AlignmentMode mode) => _mode = mode;

    [Parameter]
    public SwitchParameter ScoreOnly { get; set; }

    [Parameter]
    public GapPlacement GapPlacement { get; set; }

    internal override IEnumerable<string> OwnColumns => ScoreOnly ? ResultColumns.Of<AlignmentScore>() : ResultColumns.Of<Alignment>();

    private protected virtual AlignmentOptions ReadOptions() => new() { Mode = _mode, Scoring = ReadScoring(), Strand = Strand, GapPlacement = GapPlacement };

    private protected override PairComparer CreateComparer() => new AlignmentComparer(ReadOptions(), ScoreOnly) { MinimumScore = MinimumScore };
}
