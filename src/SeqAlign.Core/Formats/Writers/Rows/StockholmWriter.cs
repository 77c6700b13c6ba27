using System.Text;
using SeqAlign.Formats.Output;
using SeqAlign.Formats.Parsers.Blocks;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers.Rows;

/// <summary>Stockholm 1.0, with each row on one line as Pfam has them.</summary>
internal sealed class StockholmWriter : RowsWriter
{
    private readonly string _fileStem;
    private bool _isFirst;

    public StockholmWriter(OutputFile output, string fileStem, CancellationToken cancellation)
        : base(output, cancellation)
    {
        output.Existing?.Require(line => StockholmParser.StartsAlignment(Encoding.UTF8.GetBytes(line)), "Stockholm");
        _fileStem = fileStem.Length > 0 ? FieldText.Word(fileStem) : "alignment";
        _isFirst = output.Existing is null;
    }

    protected override void WriteRows(IReadOnlyList<SequenceRecord> rows)
    {
        if (SkipIf(rows is [] or [{ Length: 0 }, ..]))
        {
            return;
        }

        string[] names = Naming.Of(rows);
        Text.WriteLine("# STOCKHOLM 1.0");

        // hmmbuild needs a name on each of several alignments, and names a lone one after its file.
        Text.WriteLine($"#=GF ID {_fileStem}{(_isFirst ? "" : $"_{names[0]}")}");
        _isFirst = false;
        foreach ((string name, SequenceRecord row) in names.Zip(rows))
        {
            if (!string.IsNullOrWhiteSpace(row.Description))
            {
                Text.WriteLine($"#=GS {name} DE {FieldText.Line(row.Description)}");
            }
        }

        WriteLines(rows, names);
        Text.WriteLine("//");
    }
}
