namespace SeqAlign;

/// <summary>
/// Streams the records of a sequence file, an alignment or a table, plain or gzip. Its content tells the format.
/// Input that is broken or over a limit throws <see cref="SeqAlignException"/> after the records before the fault.
/// <see cref="SequenceFileReader"/> also gives warnings.
/// </summary>
/// <example>
/// <code>
/// foreach (SequenceRecord read in SequenceFile.Read("reads.fastq.gz"))
/// {
///     Console.WriteLine($"{read.Id} {read.Length}");
/// }
/// </code>
/// </example>
public static class SequenceFile
{
    /// <summary>Reads a file, which is opened when enumeration starts.</summary>
    /// <param name="path">The file, plain or gzip.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <returns>The records, each read when it is asked for.</returns>
    public static IEnumerable<SequenceRecord> Read(string path, CancellationToken cancellation = default) =>
        new SequenceFileReader(onWarning: null, cancellation).Read(path);

    /// <summary>Reads a stream to its end, and closes it.</summary>
    /// <param name="bytes">The content of a file, plain or gzip.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <returns>The records, each read when it is asked for.</returns>
    public static IEnumerable<SequenceRecord> ReadStream(
        Stream bytes, string name, CancellationToken cancellation = default) =>
        new SequenceFileReader(onWarning: null, cancellation).ReadStream(bytes, name);

    /// <inheritdoc cref="SequenceFileReader.Parse"/>
    public static IEnumerable<SequenceRecord> Parse(string text, string name) =>
        new SequenceFileReader(onWarning: null).Parse(text, name);
}
