using SeqAlign.Formats;
using SeqAlign.Text;

namespace SeqAlign;

/// <summary>
/// Streams the records of FASTA, FASTQ, GenBank, EMBL, Clustal, Stockholm, CSV, TSV or bare text, plain or gzip.
/// The format is found from the content. Input that is broken or over a limit throws <see cref="SeqAlignException"/>
/// after the records before the fault.
/// </summary>
public static class SequenceFile
{
    /// <summary>Reads a file, which is opened when enumeration starts.</summary>
    public static IEnumerable<SequenceRecord> Read(string path, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return SequenceReader.Read(path, cancellation);
    }

    /// <summary>Reads a stream to its end, and closes it. Errors call it by <paramref name="name"/>.</summary>
    public static IEnumerable<SequenceRecord> ReadStream(
        Stream bytes, string name, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        IEnumerable<SequenceRecord> records = SequenceReader.Read(bytes, name, FileLimits.Default, cancellation);
        return bytes is FileStream file ? BrokenFiles.Watch(file.Name, records) : records;
    }

    /// <summary>Reads text in place of a file. Errors call it by <paramref name="name"/>.</summary>
    public static IEnumerable<SequenceRecord> Parse(string text, string name)
    {
        ArgumentNullException.ThrowIfNull(text);
        return SequenceReader.Parse(text, name);
    }
}
