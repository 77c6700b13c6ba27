using SeqAlign.Formats.Output;
using SeqAlign.Sequences;

namespace SeqAlign.Formats.Writers.Rows;

/// <summary>A format that holds only named rows, so that a pair is an alignment of two.</summary>
internal abstract class RowsWriter(OutputFile output, CancellationToken cancellation)
    : AlignmentWriter(output, cancellation)
{
    public override IEnumerable<Message> Warnings => base.Warnings.Concat(Naming.Warnings);

    protected virtual RowNaming Naming { get; } = RowNaming.ForAlignments();

    public sealed override void Write(IResultRow result) => WriteRows(OfSequences(result).ToGappedRecords());

    public sealed override void Write(MultipleAlignment alignment) => WriteRows(alignment.Sequences);

    /// <summary>Names for a format that is not made of rows, but must tell them apart too.</summary>
    public static string[] RowNames(IReadOnlyList<SequenceRecord> rows) => RowNaming.ForAlignments().Of(rows);

    protected static bool IsNucleotide(SequenceRecord row) =>
        Nucleotides.IsNucleotide(GappedLetters.WithoutGaps(row.Sequence));

    /// <summary>Writes each row on one line, with the letters of all starting in one column.</summary>
    protected void WriteLines(IReadOnlyList<SequenceRecord> rows, string[] names, int narrowestMargin = 0)
    {
        int margin = Math.Max(narrowestMargin, names.Max(name => name.Length) + 2);
        foreach ((string name, SequenceRecord row) in names.Zip(rows))
        {
            Cancellation.ThrowIfCancellationRequested();
            Text.Write(name.PadRight(margin));
            Text.WriteLine(row.Sequence);
        }
    }

    protected abstract void WriteRows(IReadOnlyList<SequenceRecord> rows);
}
