using SeqAlign.Formats;
using SeqAlign.Formats.Output;
using SeqAlign.Sequences.Records;

namespace SeqAlign;

/// <summary>
/// Writes a file of UTF-8 text, as gzip where its name ends in <c>.gz</c>. The file changes only on
/// <see cref="Commit"/>; disposing without that leaves it as it was. A record that the format cannot hold throws
/// <see cref="SeqAlignException"/> and writes nothing, so the rest can go on. A writer on a stream sends its text as it
/// goes, is complete only after <see cref="Commit"/>, and leaves the stream open.
/// </summary>
public abstract class FileWriter : IDisposable
{
    private readonly string _path;
    private readonly CancellationToken _cancellation;
    private readonly FileReading? _earlierFailure;
    private readonly HashSet<FileReading> _sources = [];
    private FileReading? _lastSource;
    private bool _isClosed;

    private protected FileWriter(string path, WriteOptions? options, CancellationToken cancellation)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        FileExtensions.RequireText(path);
        Options = options ?? new WriteOptions();
        _path = path;
        _cancellation = cancellation;
        Output = new OutputFile(path, new WriteMode(Options.Append, Options.NoClobber, Options.Force), cancellation);
        _earlierFailure = FindFailure();
    }

    private protected FileWriter(Stream stream, WriteOptions? options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(stream);
        Options = options ?? new WriteOptions();
        SeqAlignException.ThrowIfInvalid(
            Options.Append, $"{Term.Append} is for files. A stream is written from where it stands.");
        _path = "the stream";
        _cancellation = cancellation;
        Output = new OutputFile(stream);
    }

    /// <summary>How many records have been written.</summary>
    public long Count { get; private set; }

    /// <summary>Whether a reader failed on the file while this writer was open.</summary>
    internal bool SourceFailedMeanwhile => FindFailure() is { } failure && failure != _earlierFailure;

    private protected WriteOptions Options { get; }

    private protected OutputFile Output { get; }

    /// <summary>Puts what was written in the file, or flushes it to the stream.</summary>
    /// <exception cref="SeqAlignException">It would replace a file with the part that could be read of it.</exception>
    /// <exception cref="InvalidOperationException">The writer has been committed or disposed.</exception>
    public void Commit()
    {
        ThrowIfClosed();
        if (!Options.Append && WouldCutShort())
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
        if (source is not null && source != _lastSource)
        {
            _sources.Add(source);
            _lastSource = source;
        }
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

    private FileReading? FindFailure() => Options.Failures?.Find(Output);

    /// <summary>A broken file may be replaced only by something new, and larger than the part that was read.</summary>
    private bool WouldCutShort() => _sources.Any(source => source.FailedOn(Output))
        || (FindFailure() is { } failure && (failure != _earlierFailure || Count <= failure.ItemCount));
}
