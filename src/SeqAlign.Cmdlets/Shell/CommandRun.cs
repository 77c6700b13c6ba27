using System.Management.Automation;

namespace SeqAlign.Cmdlets.Shell;

/// <summary>What every cmdlet needs while it runs: cancellation, progress, warnings and error records.</summary>
internal sealed class CommandRun : IDisposable
{
    public const int MostThreads = 1024;

    private readonly CancellationTokenSource _cancellation = new();
    private bool _hasWarnedOnce;

    public CommandRun(PSCmdlet cmdlet)
    {
        Cmdlet = cmdlet;
        Progress = new ProgressBar(cmdlet);
        Cancellation = _cancellation.Token;
    }

    public PSCmdlet Cmdlet { get; }

    public string Name => Cmdlet.MyInvocation.MyCommand.Name;

    /// <summary>Set by Ctrl+C, and when the pipeline ends for any other reason.</summary>
    public CancellationToken Cancellation { get; }

    public ProgressBar Progress { get; }

    /// <summary>Whether any record has been refused.</summary>
    public bool HasRefused { get; private set; }

    /// <summary>Where set, an error that would stop the pipeline is thrown as a <see cref="DeferredStop"/>.</summary>
    public bool DefersStops { get; init; }

    /// <summary>Watches the strings that the cmdlet is given as sequences.</summary>
    public TextAdvice TextAdvice => field ??= new TextAdvice(this);

    /// <summary>Reads files, and passes its warnings on.</summary>
    public SequenceFileReader Files =>
        field ??= new SequenceFileReader(Warn, Cancellation) { Failures = SessionReadings.Of(Cmdlet) };

    public bool WasGiven(string parameter) => Cmdlet.MyInvocation.BoundParameters.ContainsKey(parameter);

    public bool IsVerbose() => Cmdlet.MyInvocation.BoundParameters.TryGetValue("Verbose", out object? verbose)
        ? LanguagePrimitives.IsTrue(verbose)
        : ToPreference(Cmdlet.GetVariableValue("VerbosePreference")) != ActionPreference.SilentlyContinue;

    /// <summary>Passes on a warning of the library's.</summary>
    public void Warn(Message message) => Cmdlet.WriteWarning(Wording.ForShell(message));

    /// <summary>The same for a warning that names no option.</summary>
    public void Warn(string message) => Cmdlet.WriteWarning(message);

    /// <summary>Passes on only the first of the warnings that come this way.</summary>
    public void WarnOnce(Message message)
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

    /// <summary>Runs a check whose fault ends the command, even from within an <see cref="Attempt{T}"/>.</summary>
    public void Require(Action check)
    {
        try
        {
            check();
        }
        catch (SeqAlignException fault)
        {
            Cmdlet.ThrowTerminatingError(ErrorRecords.From(fault, target: null));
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
