using SeqAlign.Formats;
using SeqAlign.Formats.Writers;

namespace SeqAlign;

/// <summary>Writes FASTA or FASTQ.</summary>
public sealed class SequenceFileWriter : FileWriter
{
    private readonly SequenceWriter _writer;

    /// <summary>Starts a file. Without a <paramref name="format"/>, its name tells.</summary>
    public SequenceFileWriter(
        string path,
        SequenceFormat? format = null,
        WriteOptions? options = null,
        CancellationToken cancellation = default)
        : base(path, options, cancellation) => _writer = Start(() =>
            new SequenceWriter(Output, format ?? FileExtensions.ForSequences(path), Options.LineWidth, cancellation));

    /// <summary>Writes one record.</summary>
    public void Write(SequenceRecord record)
    {
        ArgumentNullException.ThrowIfNull(record);
        _writer.Write(record);
        Wrote(record.Source);
    }
}
