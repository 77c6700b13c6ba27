using System.Management.Automation;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>The base of every cmdlet. Its stages run under the guard of its <see cref="Run"/>.</summary>
public abstract class SeqAlignCmdlet : PSCmdlet, IDisposable
{
    private protected SeqAlignCmdlet(bool defersStops = false) =>
        Run = new CommandRun(this) { DefersStops = defersStops };

    private protected CommandRun Run { get; }

    private protected CancellationToken Cancellation => Run.Cancellation;

    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Run.Guard(this, static cmdlet => cmdlet.Begin());

    protected sealed override void ProcessRecord() => Run.Guard(this, static cmdlet => cmdlet.Process());

    protected sealed override void EndProcessing()
    {
        Run.Guard(this, static cmdlet => cmdlet.End());
        Run.Progress.Close();
    }

    protected sealed override void StopProcessing() => Run.Stop();

    protected virtual void Dispose(bool disposing) => Run.Dispose();

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }
}
