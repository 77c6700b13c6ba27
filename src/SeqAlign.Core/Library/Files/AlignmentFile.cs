namespace SeqAlign;

/// <summary>
/// Streams the alignments of a file in any format that <see cref="SequenceFile"/> reads. A broken file throws
/// <see cref="SeqAlignException"/> after the alignments before the fault.
/// </summary>
public static class AlignmentFile
{
    /// <inheritdoc cref="SequenceFileReader.ReadAlignments"/>
    public static IEnumerable<MultipleAlignment> Read(string path, CancellationToken cancellation = default) =>
        new SequenceFileReader(onWarning: null, cancellation).ReadAlignments(path);

    /// <inheritdoc cref="SequenceFileReader.ReadRows"/>
    public static IEnumerable<IReadOnlyList<SequenceRecord>> ReadRows(
        string path, CancellationToken cancellation = default) =>
        new SequenceFileReader(onWarning: null, cancellation).ReadRows(path);
}
