using System.Management.Automation;
using SeqAlign.Cmdlets.Input;
using SeqAlign.Cmdlets.Output;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>What the five Invoke-*Alignment cmdlets share; they differ only in their boundary conditions.</summary>
public abstract class AlignmentCmdlet : ScoredPairwiseCmdlet
{
    private readonly AlignmentMode _mode;

    private protected AlignmentCmdlet(AlignmentMode mode) => _mode = mode;

    [Parameter]
    public SwitchParameter ScoreOnly { get; set; }

    [Parameter]
    public SwitchParameter AllOptimal { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    [Parameter]
    public double? LongGapOpen { get; set; }

    [Parameter]
    public double? LongGapExtend { get; set; }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? GapFunction { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public virtual int? MaximumGapLength { get; set; }

    private protected override IEnumerable<string> OwnColumns =>
        ScoreOnly ? ResultColumns.Of<AlignmentScore>() : ResultColumns.Of<Alignment>();

    private protected override AddedColumns Added => new(Details: Detailed);

    private protected override ScoringOptions ReadScoring() =>
        base.ReadScoring().WithGaps(GapFunction, MaximumGapLength) with
        {
            LongGapOpen = LongGapOpen,
            LongGapExtend = LongGapExtend,
        };

    private protected sealed override IPairPipeline Open(AlignmentOptions alignment, BatchOptions options)
    {
        SeqAlignException.ThrowIfInvalid(
            Detailed && ScoreOnly, "-Detailed tells what an alignment covers, so it does not go with -ScoreOnly.");
        alignment = Complete(alignment with { Mode = _mode });
        SeqAlignException.ThrowIfInvalid(
            alignment.Translate && IsStrandGiven && Strand != Strand.Both,
            "-Translate reads both strands. Leave out -Strand, and choose by Frame with Where-Object.");
        return OpenBatch(alignment, options);
    }

    /// <summary>Adds this cmdlet's own parameters to the options.</summary>
    private protected virtual AlignmentOptions Complete(AlignmentOptions alignment) => alignment;

    private protected virtual IPairPipeline OpenBatch(AlignmentOptions alignment, BatchOptions options)
    {
        return (AllOptimal.IsPresent, ScoreOnly.IsPresent) switch
        {
            (false, false) => Connect(PairBatch.Align(alignment, options)),
            (false, true) => Connect(PairBatch.Score(alignment, options)),
            (true, false) => Connect(PairBatch.AlignAllOptimal(alignment, options)),
            (true, true) => throw new SeqAlignException(
                "InvalidParameter",
                "-AllOptimal gives alignments, so it does not go with -ScoreOnly. Get-AlignmentMatrix counts them."),
        };
    }
}
