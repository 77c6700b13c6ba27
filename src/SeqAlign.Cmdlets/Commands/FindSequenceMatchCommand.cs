using System.Management.Automation;
using SeqAlign.Cmdlets.Bases;
using SeqAlign.Cmdlets.Output;

namespace SeqAlign.Cmdlets.Commands;

[Cmdlet(VerbsCommon.Find, "SequenceMatch")]
[OutputType(typeof(SequenceMatch))]
public sealed class FindSequenceMatchCommand : PairwiseCmdlet
{
    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int MaximumDistance { get; set; }

    [Parameter]
    public SwitchParameter NoGaps { get; set; }

    [Parameter]
    public SwitchParameter Circular { get; set; }

    [Parameter]
    public SequenceType SequenceType { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override IEnumerable<string> OwnColumns => ResultColumns.Of<SequenceMatch>();

    private protected override AddedColumns Added => new(Details: Detailed);

    private protected override IPairPipeline Open(BatchOptions options)
    {
        var match = new SequenceMatchOptions
        {
            MaximumDistance = MaximumDistance,
            NoGaps = NoGaps,
            Strand = IsStrandGiven ? Strand : null,
            Circular = Circular,
            CaseSensitive = CaseSensitive,
            SequenceType = SequenceType,
        };
        return Connect(PairBatch.FindMatches(match, options));
    }
}
