using System.Management.Automation;

namespace SeqAlign.Cmdlets.Shell;

/// <summary>An error that will stop the pipeline, held back until the results of earlier records are written.</summary>
internal sealed class DeferredStop(ErrorRecord error) : Exception(error.ToString())
{
    public ErrorRecord Error => error;
}
