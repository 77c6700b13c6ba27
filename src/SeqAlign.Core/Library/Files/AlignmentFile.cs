namespace SeqAlign;

/// <summary>
/// Streams the alignments of a file in any format that <see cref="SequenceFile"/> reads. A broken file throws
/// <see cref="SeqAlignException"/> after the alignments before the fault.
/// </summary>
/// <example>
/// <code>
/// MultipleAlignment family = AlignmentFile.Read("family.aln").First();
/// Console.WriteLine(family.Consensus);
/// </code>
/// </example>
public static class AlignmentFile
{
    /// <summary>Each alignment of a file, under the default scoring.</summary>
    /// <param name="path">The file, plain or gzip.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <returns>The alignments, of which there is at least one.</returns>
    public static IEnumerable<MultipleAlignment> Read(string path, CancellationToken cancellation = default) =>
        new SequenceFileReader(onWarning: null, cancellation).ReadAlignments(path);

    /// <summary>The rows of each alignment, with <c>-</c> for gaps. They are not scored.</summary>
    /// <param name="path">The file, plain or gzip.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <returns>For each alignment, rows of equal length.</returns>
    public static IEnumerable<IReadOnlyList<SequenceRecord>> ReadRows(
        string path, CancellationToken cancellation = default) =>
        new SequenceFileReader(onWarning: null, cancellation).ReadRows(path);
}
