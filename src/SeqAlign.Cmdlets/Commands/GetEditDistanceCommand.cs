using System.Management.Automation;
using SeqAlign.Batches;
using SeqAlign.Batches.Operations;
using SeqAlign.Cmdlets.Binding;
using SeqAlign.Distance;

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

    internal override bool TakesAnyText => true;

    internal override IEnumerable<string> OwnColumns =>
        (IncludeAlignment ? ResultColumns.Of<EditDistanceAlignment>() : ResultColumns.Of<EditDistance>())
        .Concat(Strand == Strand.Forward ? [] : [nameof(Strand)]);

    private protected override PairComparer CreateComparer()
    {
        var costs = new EditCosts
        {
            Insertion = InsertionCost,
            Deletion = DeletionCost,
            Substitution = SubstitutionCost,
            Matrix = CostMatrix is null ? null : MatrixArgument.Resolve(this, CostMatrix),
        };
        return new EditDistanceComparer(
            new EditDistanceOptions { Mode = Mode, CaseSensitive = CaseSensitive, Costs = costs }, Strand, MaximumDistance, IncludeAlignment);
    }
}
