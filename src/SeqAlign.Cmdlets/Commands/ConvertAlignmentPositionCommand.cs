using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Convert, "AlignmentPosition")]
[OutputType(typeof(AlignedPosition))]
public sealed class ConvertAlignmentPositionCommand : SeqAlignCmdlet
{
    [Parameter(Position = 0, Mandatory = true)]
    [ValidateRange(1, int.MaxValue)]
    public int[] Position { get; set; } = [];

    [Parameter]
    public AlignmentSide From { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    private protected override void Process()
    {
        foreach (PSObject item in InputObject)
        {
            IReadOnlyList<AlignedPosition>? positions =
                Run.Attempt(() => AlignmentReading.ConvertPositions(PipedRow.ToAlignment(item), Position, From), item);
            WriteObject(positions ?? [], enumerateCollection: true);
        }
    }
}
