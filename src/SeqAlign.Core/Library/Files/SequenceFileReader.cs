using SeqAlign.Formats;
using SeqAlign.Text;

namespace SeqAlign;

/// <summary>
/// Reads as <see cref="SequenceFile"/> and <see cref="AlignmentFile"/> do, and tells
/// <paramref name="onWarning"/> what it had to assume, such as which column of a table holds the letters.
/// </summary>
public sealed class SequenceFileReader(Action<string>? onWarning, CancellationToken cancellation = default)
{
    /// <summary>Reads a file, which is opened when enumeration starts.</summary>
    public IEnumerable<SequenceRecord> Read(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return SequenceReader.Read(path, onWarning, cancellation);
    }

    /// <summary>Reads a stream to its end, and closes it. Messages call it by <paramref name="name"/>.</summary>
    public IEnumerable<SequenceRecord> ReadStream(Stream bytes, string name)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        IEnumerable<SequenceRecord> records =
            SequenceReader.Read(bytes, name, FileLimits.Default, onWarning, cancellation);
        return bytes is FileStream file ? BrokenFiles.Watch(file.Name, records) : records;
    }

    /// <summary>Reads text in place of a file. Messages call it by <paramref name="name"/>.</summary>
    public IEnumerable<SequenceRecord> Parse(string text, string name)
    {
        ArgumentNullException.ThrowIfNull(text);
        return SequenceReader.Parse(text, name, onWarning);
    }

    /// <summary>Each alignment of a file, under the default scoring.</summary>
    public IEnumerable<MultipleAlignment> ReadAlignments(string path) =>
        BrokenFiles.Watch(path, ReadRows(path).Select(rows => Score(rows, path)));

    /// <summary>The rows of each alignment, with <c>-</c> for gaps. They are not scored.</summary>
    public IEnumerable<IReadOnlyList<SequenceRecord>> ReadRows(string path)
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
