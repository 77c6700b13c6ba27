using System.Management.Automation;
using SeqAlign.Batches;
using SeqAlign.Batches.Operations;
using SeqAlign.Cmdlets.Binding;
using SeqAlign.Tables;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Get, "AlignmentMatrix")]
[OutputType(typeof(AlignmentMatrix), typeof(AlignmentCell))]
public sealed class GetAlignmentMatrixCommand : GapFunctionCmdlet
{
    [Parameter]
    public AlignmentMode Mode { get; set; }

    [Parameter]
    public SwitchParameter AsCell { get; set; }

    internal override IEnumerable<string> OwnColumns => AsCell ? ResultColumns.Of<AlignmentCell>() : ResultColumns.Of<AlignmentMatrix>();

    private protected override PairComparer CreateComparer()
    {
        AlignmentOptions options = ReadOptions(Mode);
        return new MatrixComparer(options, ReadGaps(options.Scoring), AsCell) { MinimumScore = MinimumScore };
    }
}
