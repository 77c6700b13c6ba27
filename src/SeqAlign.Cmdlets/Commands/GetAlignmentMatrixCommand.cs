using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Get, "AlignmentMatrix")]
[OutputType(typeof(AlignmentMatrix), typeof(AlignmentCell))]
public sealed class GetAlignmentMatrixCommand : ScoredPairwiseCmdlet
{
    [Parameter]
    public AlignmentMode Mode { get; set; }

    [Parameter]
    public SwitchParameter AsCell { get; set; }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? GapFunction { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? MaximumGapLength { get; set; }

    private protected override IEnumerable<string> OwnColumns =>
        AsCell ? ResultColumns.Of<AlignmentCell>() : ResultColumns.Of<AlignmentMatrix>();

    private protected override ScoringOptions ReadScoring() =>
        base.ReadScoring().WithGaps(GapFunction, MaximumGapLength);

    private protected override IPairPipeline Open(AlignmentOptions alignment, BatchOptions options) =>
        Connect(PairBatch.FillMatrix(alignment with { Mode = Mode }, options), writesCells: AsCell);
}
