using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Get, "AlignmentVariant")]
[OutputType(typeof(Variant), typeof(AnnotatedVariant))]
public sealed class GetAlignmentVariantCommand : SeqAlignCmdlet
{
    private AnnotatedReferences? _references;

    [Parameter(Position = 0, Mandatory = true, ValueFromPipeline = true)]
    public PSObject[] InputObject { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Reference { get; set; }

    [Parameter]
    [Alias("Inc", "Incl", "Inclu", "Includ", "Include", "IncludeU", "IncludeUn")]
    public SwitchParameter IncludeUnknown { get; set; }

    [Parameter]
    public SwitchParameter IncludeUncertain { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public object[]? Annotation { get; set; }

    private protected override void Begin() =>
        _references = AnnotationArgument.Read(Run, Annotation) is { } annotator ? new(Run, annotator) : null;

    private protected override void Process()
    {
        foreach (PSObject item in InputObject)
        {
            Action<PSObject> take = AlignedRowsInput.IsMultiple(item) ? TakeRows : TakePair;
            Run.Attempt(() => take(item), item);
        }
    }

    private protected override void End() => _references?.Complete();

    private void TakeRows(PSObject item)
    {
        MultipleAlignment rows = item.BaseObject as MultipleAlignment
            ?? new SequenceInput(Run, "Row").ReadAlignment(item, Cancellation);
        if (_references is null)
        {
            Write(AlignmentReading.ListRowVariants(rows, Reference, IncludeUnknown, Run.WarnOnce));
            return;
        }

        SequenceRecord reference = VariantAnnotator.ReferenceOf(rows, Reference);
        _references.Use(
            reference.Id,
            () => reference,
            item,
            features => Write(features.ListRows(rows, Reference, IncludeUnknown, Run.WarnOnce)));
    }

    private void TakePair(PSObject item)
    {
        if (_references is null && ResultColumns.SourceOf(item) is Comparison comparison)
        {
            CheckReference(comparison.TargetId);
            Write(comparison.GetVariants(IncludeUnknown, IncludeUncertain));
            return;
        }

        Alignment pair = PipedRow.ToAlignment(item);
        CheckReference(pair.TargetId);
        if (_references is null)
        {
            Write(AlignmentReading.ListVariants(pair, IncludeUnknown, Run.WarnOnce));
            return;
        }

        _references.Use(
            pair.TargetId,
            () => VariantAnnotator.ReferenceOf(pair),
            item,
            features => Write(features.List(pair, IncludeUnknown, IncludeUncertain, Run.WarnOnce)));
    }

    private void CheckReference(string targetId)
    {
        if (Reference is not null && Reference != targetId)
        {
            throw new SeqAlignException(
                "ReferenceNotFound", $"The reference of a pair is its target, '{targetId}', and not '{Reference}'.");
        }
    }

    private void Write(IEnumerable<Variant> variants)
    {
        foreach (Variant variant in variants)
        {
            WriteObject(IncludeUncertain && variant is AnnotatedVariant judged
                ? ResultColumns.Append(judged, [new("Uncertain", judged.IsUncertain())])
                : variant);
        }
    }
}
