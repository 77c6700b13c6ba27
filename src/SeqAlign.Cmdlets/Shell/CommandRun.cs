using System.Diagnostics;
using System.Management.Automation;

namespace SeqAlign.Cmdlets.Shell;

/// <summary>What every cmdlet needs while it runs: cancellation, progress, warnings and error records.</summary>
internal sealed class CommandRun : IDisposable
{
    public const int MostThreads = 1024;

    // Each cmdlet of a pipeline needs a bar of its own, so its position is added to this.
    private const int FirstProgressId = 7400;

    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(200);

    // Work that ends sooner than this never flashes a bar.
    private static readonly TimeSpan ProgressDelay = TimeSpan.FromMilliseconds(600);

    private readonly CancellationTokenSource _cancellation = new();
    private readonly long _start = Stopwatch.GetTimestamp();
    private TimeSpan _nextProgress = ProgressDelay;
    private ProgressRecord? _progress;
    private bool _hasWarnedOnce;

    public CommandRun(PSCmdlet cmdlet)
    {
        Cmdlet = cmdlet;
        Cancellation = _cancellation.Token;
    }

    public PSCmdlet Cmdlet { get; }

    public string Name => Cmdlet.MyInvocation.MyCommand.Name;

    /// <summary>Set by Ctrl+C, and when the pipeline ends for any other reason.</summary>
    public CancellationToken Cancellation { get; }

    /// <summary>Whether the bar may be updated again.</summary>
    public bool IsProgressDue => Stopwatch.GetElapsedTime(_start) >= _nextProgress;

    /// <summary>Whether any record has been refused.</summary>
    public bool HasRefused { get; private set; }

    /// <summary>Where set, an error that would stop the pipeline is thrown as a <see cref="DeferredStop"/>.</summary>
    public bool DefersStops { get; init; }

    /// <summary>Watches the strings that the cmdlet is given as sequences.</summary>
    public TextAdvice TextAdvice => field ??= new TextAdvice(this);

    public bool WasGiven(string parameter) => Cmdlet.MyInvocation.BoundParameters.ContainsKey(parameter);

    public bool IsVerbose() => Cmdlet.MyInvocation.BoundParameters.TryGetValue("Verbose", out object? verbose)
        ? LanguagePrimitives.IsTrue(verbose)
        : ToPreference(Cmdlet.GetVariableValue("VerbosePreference")) != ActionPreference.SilentlyContinue;

    /// <summary>Passes on a warning of the library's.</summary>
    public void Warn(string message) => Cmdlet.WriteWarning(Wording.ForShell(message));

    /// <summary>Passes on only the first of the warnings that come this way.</summary>
    public void WarnOnce(string message)
    {
        if (!_hasWarnedOnce)
        {
            _hasWarnedOnce = true;
            Warn(message);
        }
    }

    /// <summary>Reports a bad record; the rest go on.</summary>
    public void WriteFault(Exception fault, object? target)
    {
        HasRefused = true;
        ErrorRecord error = ErrorRecords.From(fault, target);
        Cmdlet.WriteError(DefersStops && StopsOnError() ? throw new DeferredStop(error) : error);
    }

    /// <summary>Runs a step on one record or file. A fault is reported as its own, and gives the default.</summary>
    public T? Attempt<T>(Func<T> step, object? target)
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
    public void Attempt(Action step, object? target) => Attempt(() => { step(); return true; }, target);

    /// <summary>Updates the bar if that is due. The share is from 0 to 1, or null where the total is unknown.</summary>
    public void ShowProgress(string status, double? share)
    {
        if (!IsProgressDue)
        {
            return;
        }

        _nextProgress = Stopwatch.GetElapsedTime(_start) + ProgressInterval;
        _progress ??= new ProgressRecord(FirstProgressId + Cmdlet.MyInvocation.PipelinePosition, Name, status);
        _progress.StatusDescription = status;
        _progress.PercentComplete = share is { } known ? (int)(100 * Math.Clamp(known, 0, 1)) : -1;
        Cmdlet.WriteProgress(_progress);
    }

    public void ShowProgress(BatchProgress progress)
    {
        if (IsProgressDue)
        {
            string status = progress.PairsDone == 0 ? "Aligning" : $"{progress.PairsDone:N0} pairs done";
            ShowProgress(progress.IsTotalKnown ? status : $"{status}; still reading", progress.Share);
        }
    }

    public void CloseProgress()
    {
        if (_progress is not null)
        {
            _progress.RecordType = ProgressRecordType.Completed;
            Cmdlet.WriteProgress(_progress);
        }
    }

    /// <summary>Runs a stage of the cmdlet. A fault that escapes becomes a terminating error with its own id.</summary>
    public void Guard<TCmdlet>(TCmdlet cmdlet, Action<TCmdlet> stage)
    {
        bool completed = false;
        try
        {
            stage(cmdlet);
            completed = true;
        }
        catch (OperationCanceledException) when (Cancellation.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
        catch (DeferredStop stop)
        {
            Cmdlet.WriteError(stop.Error);
        }
        catch (Exception fault) when (ErrorRecords.IsInputFault(fault))
        {
            Cmdlet.ThrowTerminatingError(ErrorRecords.From(fault, target: null));
        }
        catch (OutOfMemoryException fault)
        {
            Cmdlet.ThrowTerminatingError(ErrorRecords.OutOfMemory(fault));
        }
        finally
        {
            // Select-Object -First stops a cmdlet by an exception out of WriteObject, without StopProcessing.
            if (!completed)
            {
                Stop();
            }
        }
    }

    public void Stop() => _cancellation.Cancel();

    /// <summary>The source is only cancelled: workers may still be reading its token, and it holds no timer.</summary>
    public void Dispose() => Stop();

    private static ActionPreference ToPreference(object? value) =>
        LanguagePrimitives.TryConvertTo(value, out ActionPreference preference)
            ? preference
            : ActionPreference.Continue;

    private bool StopsOnError()
    {
        object? given = Cmdlet.MyInvocation.BoundParameters.GetValueOrDefault("ErrorAction");
        return ToPreference(given ?? Cmdlet.GetVariableValue("ErrorActionPreference")) == ActionPreference.Stop;
    }
}
