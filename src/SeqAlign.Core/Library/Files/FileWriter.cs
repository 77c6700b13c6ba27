using SeqAlign.Formats;
using SeqAlign.Formats.Output;
using SeqAlign.Sequences;

namespace SeqAlign;

/// <summary>
/// Writes a file of UTF-8 text, as gzip where its name ends in <c>.gz</c>. The file changes only on
/// <see cref="Commit"/>; disposing without that leaves it as it was. A record that the format cannot hold throws
/// <see cref="SeqAlignException"/> and writes nothing, so the rest can go on.
/// </summary>
public abstract class FileWriter : IDisposable
{
    private readonly string _path;
    private readonly CancellationToken _cancellation;
    private readonly FileReading? _earlierFailure;
    private bool _wroteFromBrokenFile;
    private bool _isClosed;

    private protected FileWriter(string path, WriteOptions? options, CancellationToken cancellation)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        FileExtensions.RequireText(path);
        Options = options ?? new WriteOptions();
        _path = path;
        _cancellation = cancellation;
        Output = new OutputFile(path, new WriteMode(Options.Append, Options.NoClobber, Options.Force), cancellation);
        _earlierFailure = BrokenFiles.Find(Output);
    }

    /// <summary>How many records have been written.</summary>
    public long Count { get; private set; }

    /// <summary>Whether a reader failed on the file while this writer was open.</summary>
    internal bool SourceFailedMeanwhile => BrokenFiles.Find(Output) is { } failure && failure != _earlierFailure;

    private protected WriteOptions Options { get; }

    private protected OutputFile Output { get; }

    /// <summary>Puts what was written in the file.</summary>
    /// <exception cref="SeqAlignException">It would replace a file that was read only in part.</exception>
    /// <exception cref="InvalidOperationException">The writer has been committed or disposed.</exception>
    public void Commit()
    {
        ThrowIfClosed();
        if (!Options.Append && BrokenFiles.Find(Output) is { } failure && WouldCutShort(failure))
        {
            throw new SeqAlignException(
                "InputIncomplete",
                $"'{_path}' is left as it was: it could not be read whole, so replacing it would lose the rest. "
                + "Write to another file, or remove this one first.");
        }

        _isClosed = true;
        Complete();
        Output.Commit(_cancellation);
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        _isClosed = true;
        Release();
        Output.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Writes whatever had to wait for the last record.</summary>
    private protected virtual void Complete()
    {
    }

    private protected virtual void Release()
    {
    }

    /// <summary>Counts a record, or refuses it where it can no longer reach the file.</summary>
    private protected void Wrote(FileReading? source = null)
    {
        ThrowIfClosed();
        Count++;
        _wroteFromBrokenFile |= source is not null && source == _earlierFailure;
    }

    /// <summary>Sets up a format's writer, and leaves no temporary file where that fails.</summary>
    private protected T Start<T>(Func<T> start)
    {
        try
        {
            return start();
        }
        catch
        {
            Output.Dispose();
            throw;
        }
    }

    private void ThrowIfClosed()
    {
        if (_isClosed)
        {
            throw new InvalidOperationException(
                $"The writer of '{_path}' has been committed or disposed. Append with a new writer.");
        }
    }

    /// <summary>A broken file may be replaced only by something new, and larger than the part that was read.</summary>
    private bool WouldCutShort(FileReading failure) =>
        failure != _earlierFailure || _wroteFromBrokenFile || Count <= failure.ItemCount;
}
