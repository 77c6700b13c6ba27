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
    [Alias("D", "De")]
    public double? DeletionCost { get; set; }

    [Parameter]
    public double? SubstitutionCost { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? CostMatrix { get; set; }

    [Parameter]
    public SwitchParameter Transposition { get; set; }

    [Parameter]
    public SwitchParameter IgnoreAccent { get; set; }

    [Parameter]
    public SwitchParameter Iupac { get; set; }

    [Parameter]
    public SwitchParameter Circular { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1.0)]
    public double? MinimumSimilarity { get; set; }

    [Parameter]
    public EditDistanceRank RankBy { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override bool TakesAnyText => true;

    private protected override IEnumerable<string> OwnColumns =>
        IncludeAlignment ? ResultColumns.Of<EditDistanceAlignment>() : ResultColumns.Of<EditDistance>();

    private protected override AddedColumns Added => new(Strand: Strand != Strand.Forward, Details: Detailed);

    private protected override IPairPipeline Open(BatchOptions options)
    {
        SeqAlignException.ThrowIfInvalid(Detailed && !IncludeAlignment, "-Detailed goes with -IncludeAlignment.");
        SeqAlignException.ThrowIfInvalid(
            RankBy != EditDistanceRank.Distance && Top is null,
            "-RankBy chooses the targets of -Top: -Top 1 -RankBy Similarity.");
        var costs = new EditCosts
        {
            Insertion = InsertionCost,
            Deletion = DeletionCost,
            Substitution = SubstitutionCost,
            Matrix = CostMatrix is null ? null : MatrixArgument.Resolve(this, CostMatrix),
        };
        var distance = new EditDistanceOptions
        {
            Mode = Mode,
            CaseSensitive = CaseSensitive,
            Costs = costs,
            Transposition = Transposition,
            IgnoreAccent = IgnoreAccent,
            Iupac = Iupac,
            Circular = Circular,
        };
        options = options with
        {
            MaximumDistance = MaximumDistance,
            MinimumSimilarity = MinimumSimilarity,
            RankBy = RankBy,
        };
        return IncludeAlignment
            ? Connect(PairBatch.AlignEdits(distance, options, Strand))
            : Connect(PairBatch.MeasureDistance(distance, options, Strand));
    }
}
