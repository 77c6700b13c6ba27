using SeqAlign.Formats;
using SeqAlign.Formats.Writers;

namespace SeqAlign;

/// <summary>Writes FASTA or FASTQ.</summary>
/// <example>
/// <code>
/// using var writer = new SequenceFileWriter("genes.fasta");
/// writer.Write(new SequenceRecord("gene1", "ATGGCCTAA"));
/// writer.Commit();
/// </code>
/// </example>
public sealed class SequenceFileWriter : FileWriter
{
    private readonly SequenceWriter _writer;

    /// <summary>Starts a file.</summary>
    /// <param name="path">The file, which changes only on <see cref="FileWriter.Commit"/>.</param>
    /// <param name="format">Without it, the file's name tells.</param>
    /// <param name="options">Whether to append or replace, and the settings of the format.</param>
    /// <param name="cancellation">Stops the writing.</param>
    public SequenceFileWriter(
        string path,
        SequenceFormat? format = null,
        WriteOptions? options = null,
        CancellationToken cancellation = default)
        : base(path, options, cancellation) => _writer = Start(() =>
            new SequenceWriter(Output, format ?? FileExtensions.ForSequences(path), Options.LineWidth, cancellation));

    private SequenceFileWriter(
        Stream stream, SequenceFormat format, WriteOptions? options, CancellationToken cancellation)
        : base(stream, options, cancellation) =>
        _writer = new SequenceWriter(Output, format, Options.LineWidth, cancellation);

    /// <summary>Starts writing to a stream, as plain UTF-8.</summary>
    /// <param name="stream">It stays open. Wrap it in a <c>GZipStream</c> for gzip.</param>
    /// <param name="format">The format.</param>
    /// <param name="options">The settings of the format.</param>
    /// <param name="cancellation">Stops the writing.</param>
    /// <returns>A writer, whose text is complete after <see cref="FileWriter.Commit"/>.</returns>
    public static SequenceFileWriter ToStream(
        Stream stream,
        SequenceFormat format = SequenceFormat.Fasta,
        WriteOptions? options = null,
        CancellationToken cancellation = default) => new(stream, format, options, cancellation);

    /// <summary>Writes one record.</summary>
    /// <param name="record">For FASTQ it needs its qualities.</param>
    public void Write(SequenceRecord record)
    {
        ArgumentNullException.ThrowIfNull(record);
        _writer.Write(record);
        Wrote(record.Source);
    }
}
