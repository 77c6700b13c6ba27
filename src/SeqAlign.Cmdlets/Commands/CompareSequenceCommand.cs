using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsData.Compare, "Sequence")]
[OutputType(typeof(Comparison))]
public sealed class CompareSequenceCommand : TwoSidedCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    public object[]? Annotation { get; set; }

    [Parameter]
    public SwitchParameter Circular { get; set; }

    [Parameter]
    [ValidateRange(0, ReadTrimmer.HighestQuality)]
    public int MinimumQuality { get; set; } = new ComparisonOptions().MinimumQuality;

    private protected override IEnumerable<string> OwnColumns => ResultColumns.Of<Comparison>();

    private protected override PairInput ReadInput()
    {
        SequenceAnnotator? annotator = AnnotationArgument.Read(Run, Annotation);
        PairSide targets = ReadTargets();
        targets.Annotator = annotator;
        SeqAlignException.ThrowIfInvalid(
            annotator is not null && !targets.IsNamed,
            "-Annotation goes with a reference in -Target or -TargetPath. Pipe the queries in its place.");
        return new PairInput(Run, ReadQueries(), targets) { IsPiped = IsPiped, OffersAllPairs = false };
    }

    private protected override IPairPipeline Open(BatchOptions options)
    {
        var comparison = new ComparisonOptions
        {
            Circular = Run.WasGiven(nameof(Circular)) ? Circular.ToBool() : null,
            MinimumQuality = MinimumQuality,
        };

        // Each row of a table names its own reference.
        return Connect(PairBatch.Compare(comparison, options with { Top = Input.TakesRows ? null : 1 }));
    }
}
