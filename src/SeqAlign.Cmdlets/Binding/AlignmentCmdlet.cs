using System.Management.Automation;
using SeqAlign.Batches;
using SeqAlign.Batches.Operations;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Tables;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>What the five Invoke-*Alignment cmdlets share; they differ only in their boundary conditions.</summary>
public abstract class AlignmentCmdlet : GapFunctionCmdlet
{
    private readonly AlignmentMode _mode;

    private protected AlignmentCmdlet(AlignmentMode mode) => _mode = mode;

    [Parameter]
    public SwitchParameter ScoreOnly { get; set; }

    [Parameter]
    public SwitchParameter AllOptimal { get; set; }

    internal override IEnumerable<string> OwnColumns => ScoreOnly ? ResultColumns.Of<AlignmentScore>() : ResultColumns.Of<Alignment>();

    private protected virtual AlignmentOptions ReadOptions() => ReadOptions(_mode);

    private protected override PairComparer CreateComparer()
    {
        if (AllOptimal && ScoreOnly)
        {
            throw new SeqAlignException(
                "InvalidParameter", "-AllOptimal gives alignments, so it does not go with -ScoreOnly. Get-AlignmentMatrix counts them.");
        }

        AlignmentOptions options = ReadOptions();
        GapCostTable? gaps = ReadGaps(options.Scoring);
        return AllOptimal ? new AllOptimalComparer(options, gaps) { MinimumScore = MinimumScore }
            : gaps is not null ? new GeneralGapComparer(options, gaps, ScoreOnly) { MinimumScore = MinimumScore }
            : new AlignmentComparer(options, ScoreOnly) { MinimumScore = MinimumScore };
    }
}
