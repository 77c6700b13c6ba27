using System.Diagnostics;
using System.Management.Automation;
using SeqAlign.Kernels;
using SeqAlign.Threading;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>
/// What every cmdlet shares: cancellation, progress and error records. A fault that escapes
/// <see cref="Begin"/>, <see cref="Process"/> or <see cref="End"/> becomes a terminating error with its own id.
/// </summary>
public abstract class SeqAlignCmdlet : PSCmdlet, IDisposable
{
    private protected const int MostThreads = 1024;

    internal static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(200);

    // Work that ends sooner than this never flashes a bar.
    private static readonly TimeSpan ProgressDelay = TimeSpan.FromMilliseconds(600);

    private readonly CancellationTokenSource _cancellation = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _nextProgress = ProgressDelay;
    private ProgressRecord? _progress;

    private protected SeqAlignCmdlet() => Cancellation = _cancellation.Token;

    /// <summary>Set by Ctrl+C, and when the pipeline ends for any other reason.</summary>
    internal CancellationToken Cancellation { get; }

    /// <summary>Whether <see cref="ShowProgress"/> may be called again.</summary>
    internal bool IsProgressDue => _clock.Elapsed >= _nextProgress;

    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Watches the strings that this cmdlet is given as sequences.</summary>
    internal TextAdvice TextAdvice => field ??= new TextAdvice(this);

    internal bool WasGiven(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>Reports a bad record; the rest go on.</summary>
    internal virtual void WriteFault(Exception fault, object? target) => WriteError(ErrorRecords.From(fault, target));

    /// <summary>Runs a step on one record or file, reporting its fault as that record's. Gives the default where there was one.</summary>
    internal T? Attempt<T>(Func<T> step, object? target)
    {
        try
        {
            return step();
        }
        catch (Exception fault) when (ErrorRecords.IsRecordFault(fault))
        {
            WriteFault(fault, target);
            return default;
        }
    }

    /// <inheritdoc cref="Attempt{T}"/>
    internal void Attempt(Action step, object? target) => Attempt(() => { step(); return true; }, target);

    /// <summary>Updates the progress bar; <paramref name="share"/> is from 0 to 1, or null where the total is unknown.</summary>
    internal void ShowProgress(string status, double? share)
    {
        _nextProgress = _clock.Elapsed + ProgressInterval;

        // Each cmdlet of a pipeline needs a bar of its own.
        _progress ??= new ProgressRecord(MyInvocation.PipelinePosition + 7400, MyInvocation.MyCommand.Name, status);
        _progress.StatusDescription = status;
        _progress.PercentComplete = share is { } known ? (int)(100 * Math.Clamp(known, 0, 1)) : -1;
        WriteProgress(_progress);
    }

    /// <summary>Runs one long job on worker threads while this thread shows its progress.</summary>
    internal T RunWithProgress<T>(WorkContext context, string status, Func<T> job)
    {
        Task<T> task = context.Start(job);
        while (Task.WaitAny([task], (int)ProgressInterval.TotalMilliseconds, Cancellation) < 0)
        {
            if (IsProgressDue)
            {
                ShowProgress(status, context.Progress);
            }
        }

        return task.GetAwaiter().GetResult();
    }

    protected sealed override void BeginProcessing() => Guard(static cmdlet => cmdlet.Begin());

    protected sealed override void ProcessRecord() => Guard(static cmdlet => cmdlet.Process());

    protected sealed override void EndProcessing()
    {
        Guard(static cmdlet => cmdlet.End());
        if (_progress is not null)
        {
            _progress.RecordType = ProgressRecordType.Completed;
            WriteProgress(_progress);
        }
    }

    protected sealed override void StopProcessing() => _cancellation.Cancel();

    protected virtual void Dispose(bool disposing)
    {
        // Cancelled, not disposed: workers may still be reading the token, and the source holds no timer.
        _cancellation.Cancel();
    }

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    private void Guard(Action<SeqAlignCmdlet> step)
    {
        bool completed = false;
        try
        {
            step(this);
            completed = true;
        }
        catch (OperationCanceledException) when (Cancellation.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
        catch (Exception fault) when (ErrorRecords.IsInputFault(fault))
        {
            ThrowTerminatingError(ErrorRecords.From(fault, target: null));
        }
        catch (OutOfMemoryException fault)
        {
            const string Advice = "The work does not fit in the memory that this process may use. Take fewer or shorter sequences, "
                + "or a lower -ThrottleLimit where the cmdlet has one.";
            ThrowTerminatingError(ErrorRecords.From(new SeqAlignException("OutOfMemory", Advice, fault), target: null));
        }
        finally
        {
            // Select-Object -First stops this cmdlet by an exception out of WriteObject, without StopProcessing.
            if (!completed)
            {
                _cancellation.Cancel();
            }
        }
    }
}
