using SeqAlign.Formats.Output;

namespace SeqAlign.Formats.Writers.Rows;

/// <summary>FASTA with gaps. Several alignments follow one another, with nothing to mark where one ends.</summary>
internal sealed class AlignedFastaWriter(OutputFile output, CancellationToken cancellation)
    : RowsWriter(output, cancellation)
{
    private readonly SequenceWriter _records =
        new(output, SequenceFormat.Fasta, SequenceWriter.DefaultLineWidth, cancellation);

    protected override void WriteRows(IReadOnlyList<SequenceRecord> rows)
    {
        foreach (SequenceRecord row in rows)
        {
            _records.Write(row);
        }
    }
}
