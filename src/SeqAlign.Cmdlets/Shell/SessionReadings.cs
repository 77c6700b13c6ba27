using System.Management.Automation;

namespace SeqAlign.Cmdlets.Shell;

/// <summary>
/// The files that this session could not read whole. Select-Object makes objects that no longer know their file, so
/// the records alone could not keep a later command from saving the part over the whole.
/// </summary>
internal static class SessionReadings
{
    private const string Variable = "script:SeqAlignFailedReadings";

    /// <summary>They are kept in the module's own scope, of which each runspace has one.</summary>
    public static FailedReadings Of(PSCmdlet cmdlet)
    {
        SessionState state = cmdlet.MyInvocation.MyCommand.Module?.SessionState ?? cmdlet.SessionState;
        if (state.PSVariable.GetValue(Variable) is not FailedReadings failures)
        {
            failures = new FailedReadings();
            state.PSVariable.Set(Variable, failures);
        }

        return failures;
    }
}
