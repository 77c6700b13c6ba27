using SeqAlign.Formats;
using SeqAlign.Text;

namespace SeqAlign;

/// <summary>
/// Reads as <see cref="SequenceFile"/> and <see cref="AlignmentFile"/> do, and tells
/// <paramref name="onWarning"/> what it had to assume, such as which column of a table holds the letters.
/// </summary>
/// <param name="onWarning">Is told of each assumption, with its file and line.</param>
/// <param name="cancellation">Stops the reading.</param>
/// <example>
/// <code>
/// var reader = new SequenceFileReader(Console.Error.WriteLine);
/// SequenceRecord[] primers = [.. reader.Read("primers.csv")];
/// </code>
/// </example>
public sealed class SequenceFileReader(Action<string>? onWarning, CancellationToken cancellation = default)
{
    /// <summary>Is told of each file that cannot be read to its end.</summary>
    public FailedReadings? Failures { get; init; }

    /// <summary>Reads a file, which is opened when enumeration starts.</summary>
    /// <param name="path">The file, plain or gzip.</param>
    /// <returns>The records, each read when it is asked for.</returns>
    public IEnumerable<SequenceRecord> Read(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return FileWatch.Watch(path, SequenceReader.Read(path, onWarning, cancellation), Failures);
    }

    /// <summary>Reads a stream to its end, and closes it.</summary>
    /// <param name="bytes">The content of a file, plain or gzip.</param>
    /// <param name="name">What messages call it.</param>
    /// <returns>The records, each read when it is asked for.</returns>
    public IEnumerable<SequenceRecord> ReadStream(Stream bytes, string name)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        IEnumerable<SequenceRecord> records =
            SequenceReader.Read(bytes, name, FileLimits.Default, onWarning, cancellation);
        return bytes is FileStream file ? FileWatch.Watch(file.Name, records, Failures) : records;
    }

    /// <summary>Reads text in place of a file.</summary>
    /// <param name="text">The content of a file.</param>
    /// <param name="name">What messages call it.</param>
    /// <returns>The records, each read when it is asked for.</returns>
    public IEnumerable<SequenceRecord> Parse(string text, string name)
    {
        ArgumentNullException.ThrowIfNull(text);
        return SequenceReader.Parse(text, name, onWarning);
    }

    /// <summary>Each alignment of a file, under the default scoring.</summary>
    /// <param name="path">The file, plain or gzip.</param>
    /// <returns>The alignments, of which there is at least one.</returns>
    public IEnumerable<MultipleAlignment> ReadAlignments(string path) =>
        FileWatch.Watch(path, Rows(path).Select(rows => Score(rows, path)), Failures);

    /// <summary>The rows of each alignment, with <c>-</c> for gaps. They are not scored.</summary>
    /// <param name="path">The file, plain or gzip.</param>
    /// <returns>For each alignment, rows of equal length.</returns>
    public IEnumerable<IReadOnlyList<SequenceRecord>> ReadRows(string path) =>
        FileWatch.Watch(path, Rows(path), Failures);

    private IEnumerable<IReadOnlyList<SequenceRecord>> Rows(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return AlignmentReader.ReadAll(path, onWarning, cancellation);
    }

    private MultipleAlignment Score(IReadOnlyList<SequenceRecord> rows, string path)
    {
        try
        {
            return MultipleAlignment.FromRows(rows, cancellation);
        }
        catch (SeqAlignException fault)
        {
            throw new SeqAlignException(fault.ErrorId, $"{path}: {fault.Reason}", fault);
        }
    }
}
