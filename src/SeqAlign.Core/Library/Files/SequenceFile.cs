namespace SeqAlign;

/// <summary>
/// Streams the records of a sequence file, an alignment or a table, plain or gzip. Its content tells the format.
/// Input that is broken or over a limit throws <see cref="SeqAlignException"/> after the records before the fault.
/// <see cref="SequenceFileReader"/> also gives warnings.
/// </summary>
public static class SequenceFile
{
    /// <inheritdoc cref="SequenceFileReader.Read"/>
    public static IEnumerable<SequenceRecord> Read(string path, CancellationToken cancellation = default) =>
        new SequenceFileReader(onWarning: null, cancellation).Read(path);

    /// <inheritdoc cref="SequenceFileReader.ReadStream"/>
    public static IEnumerable<SequenceRecord> ReadStream(
        Stream bytes, string name, CancellationToken cancellation = default) =>
        new SequenceFileReader(onWarning: null, cancellation).ReadStream(bytes, name);

    /// <inheritdoc cref="SequenceFileReader.Parse"/>
    public static IEnumerable<SequenceRecord> Parse(string text, string name) =>
        new SequenceFileReader(onWarning: null).Parse(text, name);
}
