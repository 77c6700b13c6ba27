using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Get, "AlignmentVariant")]
[OutputType(typeof(Variant))]
public sealed class GetAlignmentVariantCommand : SeqAlignCmdlet
{
    [Parameter(Position = 0, Mandatory = true, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Reference { get; set; }

    [Parameter]
    public SwitchParameter IncludeUnknown { get; set; }

    private protected override void Process()
    {
        foreach (PSObject item in InputObject)
        {
            foreach (Variant variant in Run.Attempt(() => VariantsOf(item), item) ?? [])
            {
                WriteObject(variant);
            }
        }
    }

    private IEnumerable<Variant> VariantsOf(PSObject item)
    {
        if (AlignedRowsInput.IsMultiple(item))
        {
            MultipleAlignment rows = item.BaseObject as MultipleAlignment
                ?? new SequenceInput(Run, "Row").ReadAlignment(item, Cancellation);
            return AlignmentReading.ListRowVariants(rows, Reference, IncludeUnknown, Run.WarnOnce);
        }

        Alignment pair = PipedRow.ToAlignment(item);
        return Reference is null || Reference == pair.TargetId
            ? AlignmentReading.ListVariants(pair, IncludeUnknown, Run.WarnOnce)
            : throw new SeqAlignException(
                "ReferenceNotFound",
                $"The reference of a pair is its target, '{pair.TargetId}', and not '{Reference}'.");
    }
}
