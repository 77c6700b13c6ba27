using System.Collections;
using System.Management.Automation;
using SeqAlign.Cmdlets.Shell;
using SeqAlign.Formats;

namespace SeqAlign.Cmdlets.Bases;

/// <summary>A cmdlet that writes one file, which changes only when the pipeline has ended well.</summary>
public abstract class ExportCmdlet : SeqAlignCmdlet
{
    private FileWriter? _file;
    private object? _lastEarlierError;

    private protected ExportCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "PSPath", "LP")]
    public string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    [Alias("NoOverwrite")]
    public SwitchParameter NoClobber { get; set; }

    private object? LastError => GetVariableValue("global:Error") is IList { Count: > 0 } errors ? errors[0] : null;

    protected override void Dispose(bool disposing)
    {
        _file?.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Checks the parameters and settles the format, under -WhatIf too, and returns the way to open.</summary>
    private protected abstract Func<FileWriter> Prepare(string path, WriteOptions options);

    /// <summary>Writes the current pipeline input.</summary>
    private protected abstract void WriteInput();

    private protected virtual void Complete()
    {
    }

    private protected sealed override void Begin()
    {
        string path = this.ResolveCompleted(Path);
        FileExtensions.RequireText(path);
        var options = new WriteOptions
        {
            NoClobber = NoClobber,
            Force = Force,
            Warn = Run.Warn,
            Failures = SessionReadings.Of(this),
        };
        Func<FileWriter> open = Prepare(path, options);
        if (ShouldProcess(path))
        {
            _lastEarlierError = LastError;
            _file = open();
        }
    }

    private protected sealed override void Process()
    {
        if (_file is not null)
        {
            WriteInput();
        }
    }

    private protected sealed override void End()
    {
        if (_file is null)
        {
            return;
        }

        Complete();
        bool hadErrors = Run.HasRefused || !ReferenceEquals(LastError, _lastEarlierError);
        if (_file is { Count: 0, SourceFailedMeanwhile: false } && hadErrors)
        {
            WriteWarning($"'{Path}' was not written, since there were errors and nothing to write.");
            return;
        }

        try
        {
            _file.Commit();
        }
        catch (SeqAlignException fault) when (fault.ErrorId == "InputIncomplete" && !_file.SourceFailedMeanwhile)
        {
            // A reader that fails in this very pipeline ends it. After an earlier one, the script has chosen to go on.
            Run.WriteFault(fault, Path);
        }
    }

    /// <summary>Writes one record. One that the format refuses is a non-terminating error.</summary>
    private protected void WriteRecord<T>(T record, Action<T> write, object? target)
    {
        try
        {
            write(record);
        }
        catch (SeqAlignException fault)
        {
            Run.WriteFault(fault, target);
        }
    }
}
