using SeqAlign.Formats.Output;

namespace SeqAlign.Formats.Writers.Rows;

/// <summary>One alignment as a NEXUS data block.</summary>
internal sealed class NexusWriter(OutputFile output, CancellationToken cancellation) : RowsWriter(output, cancellation)
{
    private bool _hasWritten;

    protected override RowNaming Naming { get; } = RowNaming.ForTrees();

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
        string type = DataType(rows);
        Text.Write($"format datatype={type} missing=? gap=-{Equations(rows, type)};\nmatrix\n");
        WriteLines(rows, Naming.Of(rows));
        Text.Write(";\nend;\n");
    }

    /// <summary>Declares the letters of the rows that NEXUS does not know in their type.</summary>
    private static string Equations(IReadOnlyList<SequenceRecord> rows, string type)
    {
        string[] possible = type switch
        {
            "protein" => ["J=X", "O=X", "U=X"],
            "dna" => ["I=N", "U=T"],
            _ => ["I=N"],
        };
        string[] needed = [.. possible
            .SelectMany(equation => new[] { equation, char.ToLowerInvariant(equation[0]) + equation[1..] })
            .Where(equation => rows.Any(row => row.Sequence.Contains(equation[0])))];
        return needed.Length == 0 ? "" : $" equate=\"{string.Join(' ', needed)}\"";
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
