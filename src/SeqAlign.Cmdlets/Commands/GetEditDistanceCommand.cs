using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Get, "EditDistance")]
[OutputType(typeof(EditDistance), typeof(EditDistanceAlignment))]
public sealed class GetEditDistanceCommand : PairwiseCmdlet
{
    [Parameter]
    public EditDistanceMode Mode { get; set; }

    [Parameter]
    [ValidateRange(0, double.MaxValue)]
    public double? MaximumDistance { get; set; }

    [Parameter]
    public SwitchParameter IncludeAlignment { get; set; }

    [Parameter]
    public double? InsertionCost { get; set; }

    [Parameter]
    public double? DeletionCost { get; set; }

    [Parameter]
    public double? SubstitutionCost { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? CostMatrix { get; set; }

    private protected override bool TakesAnyText => true;

    private protected override IEnumerable<string> OwnColumns =>
        (IncludeAlignment ? ResultColumns.Of<EditDistanceAlignment>() : ResultColumns.Of<EditDistance>())
        .Concat(NamesStrand ? [nameof(Strand)] : []);

    private bool NamesStrand => Strand != Strand.Forward;

    private protected override IPairPipeline Open(BatchOptions options)
    {
        var costs = new EditCosts
        {
            Insertion = InsertionCost,
            Deletion = DeletionCost,
            Substitution = SubstitutionCost,
            Matrix = CostMatrix is null ? null : MatrixArgument.Resolve(this, CostMatrix),
        };
        var distance = new EditDistanceOptions { Mode = Mode, CaseSensitive = CaseSensitive, Costs = costs };
        options = options with { MaximumDistance = MaximumDistance };
        return IncludeAlignment
            ? Connect(PairBatch.AlignEdits(distance, options, Strand), addsStrand: NamesStrand)
            : Connect(PairBatch.MeasureDistance(distance, options, Strand), addsStrand: NamesStrand);
    }
}
