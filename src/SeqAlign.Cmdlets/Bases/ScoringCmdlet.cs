using System.Management.Automation;
using SeqAlign.Cmdlets.Input;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>A cmdlet that scores, and takes its input in some other way than as pairs.</summary>
public abstract class ScoringCmdlet : SeqAlignCmdlet, IScoringParameters
{
    private protected ScoringCmdlet()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(MatrixNameCompleter))]
    public object? Matrix { get; set; }

    [Parameter]
    public double? Match { get; set; }

    [Parameter]
    public double? Mismatch { get; set; }

    [Parameter]
    public double? Gap { get; set; }

    [Parameter]
    public double? GapOpen { get; set; }

    [Parameter]
    public double? GapExtend { get; set; }

    [Parameter]
    public virtual SequenceType SequenceType { get; set; }

    [Parameter]
    public SwitchParameter SoftMask { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    private protected ScoringOptions ReadScoring() => IScoringParameters.Read(this);
}
