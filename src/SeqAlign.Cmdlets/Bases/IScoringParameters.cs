using System.Management.Automation;
using SeqAlign.Cmdlets.Input;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>
/// The scoring parameters. PowerShell finds parameters only through base classes, and scoring and pair input
/// each occur without the other, so two base classes declare these; what they mean is written once, here.
/// </summary>
internal interface IScoringParameters
{
    object? Matrix { get; }

    double? Match { get; }

    double? Mismatch { get; }

    double? Gap { get; }

    double? GapOpen { get; }

    double? GapExtend { get; }

    SequenceType SequenceType { get; }

    SwitchParameter CaseSensitive { get; }

    SwitchParameter SoftMask { get; }

    static ScoringOptions Read<T>(T cmdlet)
        where T : PSCmdlet, IScoringParameters => new()
        {
            Matrix = cmdlet.Matrix is null ? null : MatrixArgument.Resolve(cmdlet, cmdlet.Matrix),
            Match = cmdlet.Match,
            Mismatch = cmdlet.Mismatch,
            Gap = cmdlet.Gap,
            GapOpen = cmdlet.GapOpen,
            GapExtend = cmdlet.GapExtend,
            SequenceType = cmdlet.SequenceType,
            CaseSensitive = cmdlet.CaseSensitive,
            SoftMask = cmdlet.SoftMask,
        };
}
