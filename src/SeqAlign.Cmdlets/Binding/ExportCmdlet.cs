using System.Collections;
using System.Management.Automation;
using SeqAlign.Formats;
using SeqAlign.Formats.Output;
using SeqAlign.Sequences;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>A cmdlet that writes one file, which changes only when the pipeline has ended well.</summary>
public abstract class ExportCmdlet : SeqAlignCmdlet
{
    private OutputFile? _output;
    private object? _lastEarlierError;
    private long _writtenCount;
    private bool _hasRefused, _wroteFromBrokenFile;
    private string _fullPath = "";
    private FileReading? _earlierReading;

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

    private protected virtual bool IsAppending => false;

    // The newest comes first.
    private IEnumerable<object> SessionErrors => (GetVariableValue("global:Error") as IList)?.Cast<object>() ?? [];

    internal override void WriteFault(Exception fault, object? target)
    {
        _hasRefused = true;
        base.WriteFault(fault, target);
    }

    protected override void Dispose(bool disposing)
    {
        _output?.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Checks the parameters and settles the format, under -WhatIf too.</summary>
    private protected abstract void Prepare(string path);

    private protected abstract void Open(OutputFile output);

    /// <summary>Writes the current pipeline input.</summary>
    private protected abstract void WriteInput();

    private protected virtual void Complete()
    {
    }

    private protected sealed override void Begin()
    {
        string path = this.ResolveCompleted(Path);
        FileExtensions.RequireText(path);
        Prepare(path);
        if (ShouldProcess(path))
        {
            _fullPath = path;
            _earlierReading = BrokenFiles.Find(path);
            _lastEarlierError = SessionErrors.FirstOrDefault();
            _output = new OutputFile(path, new WriteMode(IsAppending, NoClobber, Force), Cancellation);
            Open(_output);
        }
    }

    private protected sealed override void Process()
    {
        if (_output is not null)
        {
            WriteInput();
        }
    }

    private protected sealed override void End()
    {
        if (_output is null)
        {
            return;
        }

        Complete();
        if (!IsAppending && BrokenFiles.Find(_fullPath) is { } reading && WouldCutShort(reading))
        {
            var fault = new SeqAlignException(
                "InputIncomplete",
                $"'{Path}' is left as it was: it could not be read whole, so replacing it would lose the rest. "
                + "Write to another file, or remove this one first.");

            // A reader that failed in this very pipeline ends it. An earlier one has had its say, and the script went on.
            WriteFault(reading == _earlierReading ? fault : throw fault, Path);
            return;
        }

        if (_writtenCount == 0 && (_hasRefused || !ReferenceEquals(SessionErrors.FirstOrDefault(), _lastEarlierError)))
        {
            WriteWarning($"'{Path}' was not written, since there were errors and nothing to write.");
            return;
        }

        _output.Commit(Cancellation);
    }

    /// <summary>Writes one record. One that the format refuses is a non-terminating error.</summary>
    private protected void WriteRecord<T>(T record, Action<T> write, object? target)
    {
        try
        {
            write(record);
            _writtenCount++;
            _wroteFromBrokenFile |= record is SequenceRecord { Source: { } source } && source == _earlierReading;
        }
        catch (SeqAlignException fault)
        {
            WriteFault(fault, target);
        }
    }

    /// <summary>A broken file may be replaced only by something new and larger than the part that could be read.</summary>
    private bool WouldCutShort(FileReading reading) =>
        reading != _earlierReading || _wroteFromBrokenFile || _writtenCount <= reading.ItemCount;
}
