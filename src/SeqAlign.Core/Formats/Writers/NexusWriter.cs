using SeqAlign.Formats.Output;

namespace SeqAlign.Formats.Writers;

/// <summary>One alignment as a NEXUS data block.</summary>
internal sealed class NexusWriter(OutputFile output, CancellationToken cancellation) : RowsWriter(output, cancellation)
{
    // These would need quotes around the name, which MrBayes does not read.
    private const string Reserved = "()[]{}/\\,;:=*'\"`+-<>";

    private bool _hasWritten;

    protected override void WriteRows(IReadOnlyList<SequenceRecord> rows)
    {
        if (SkipIf(rows is [] or [{ Length: 0 }, ..]))
        {
            return;
        }

        if (_hasWritten)
        {
            throw new SeqAlignException(
                "NotExportable", "A NEXUS file holds one alignment. Write each to its own file, or all as Phylip.");
        }

        _hasWritten = true;
        Text.Write("#NEXUS\n\nbegin data;\n");
        Text.WriteLine(FormattableString.Invariant($"dimensions ntax={rows.Count} nchar={rows[0].Length};"));
        Text.Write($"format datatype={DataType(rows)} missing=? gap=-;\nmatrix\n");
        WriteLines(rows, RowNames(rows, Reserved));
        Text.Write(";\nend;\n");
    }

    private static string DataType(IReadOnlyList<SequenceRecord> rows)
    {
        bool Has(string letter) => rows.Any(row => row.Sequence.Contains(letter, StringComparison.OrdinalIgnoreCase));
        if (!rows.All(IsNucleotide))
        {
            return "protein";
        }

        return Has("U") && !Has("T") ? "rna" : "dna";
    }
}
