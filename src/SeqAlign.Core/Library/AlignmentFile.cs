using SeqAlign.Formats;

namespace SeqAlign;

/// <summary>
/// Streams the alignments of an aligned FASTA, Clustal, Stockholm, CSV or TSV file, plain or gzip. A broken file throws
/// <see cref="SeqAlignException"/> after the alignments before the fault.
/// </summary>
public static class AlignmentFile
{
    /// <summary>Each alignment, under the default scoring.</summary>
    public static IEnumerable<MultipleAlignment> Read(string path, CancellationToken cancellation = default) =>
        BrokenFiles.Watch(path, ReadRows(path, cancellation).Select(rows => Score(rows, path, cancellation)));

    /// <summary>The rows of each alignment, with <c>-</c> for gaps. They are not scored.</summary>
    public static IEnumerable<IReadOnlyList<SequenceRecord>> ReadRows(
        string path, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return AlignmentReader.ReadAll(path, cancellation);
    }

    private static MultipleAlignment Score(
        IReadOnlyList<SequenceRecord> rows, string path, CancellationToken cancellation)
    {
        try
        {
            return MultipleAlignment.FromRows(rows, cancellation);
        }
        catch (SeqAlignException fault)
        {
            throw new SeqAlignException(fault.ErrorId, $"{path}: {fault.Message}", fault);
        }
    }
}
