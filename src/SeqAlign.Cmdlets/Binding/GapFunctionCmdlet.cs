using System.Management.Automation;
using SeqAlign.Scoring;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>A pairwise cmdlet that also takes gap costs by length.</summary>
public abstract class GapFunctionCmdlet : ScoredPairwiseCmdlet
{
    private protected GapFunctionCmdlet()
    {
    }

    [Parameter]
    [ValidateNotNull]
    public ScriptBlock? GapFunction { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? MaximumGapLength { get; set; }

    private protected GapCostTable? ReadGaps(ScoringOptions scoring) => GapFunctionArgument.Read(GapFunction, MaximumGapLength, scoring);
}
