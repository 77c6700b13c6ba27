using System.Text;
using SeqAlign.Formats.Output;
using SeqAlign.Formats.Parsers;
using SeqAlign.Text;

namespace SeqAlign.Formats.Writers;

/// <summary>Stockholm 1.0, with each row on one line as Pfam has them.</summary>
internal sealed class StockholmWriter : RowsWriter
{
    public StockholmWriter(OutputFile output, CancellationToken cancellation)
        : base(output, cancellation) =>
        output.Existing?.Require(line => StockholmParser.StartsAlignment(Encoding.UTF8.GetBytes(line)), "Stockholm");

    protected override void WriteRows(IReadOnlyList<SequenceRecord> rows)
    {
        if (SkipIf(rows is [] or [{ Length: 0 }, ..]))
        {
            return;
        }

        string[] names = RowNames(rows);
        int margin = names.Max(name => name.Length) + 2;
        Text.WriteLine("# STOCKHOLM 1.0");
        foreach ((string name, SequenceRecord row) in names.Zip(rows))
        {
            if (!string.IsNullOrWhiteSpace(row.Description))
            {
                Text.WriteLine($"#=GS {name} DE {FieldText.Line(row.Description)}");
            }
        }

        foreach ((string name, SequenceRecord row) in names.Zip(rows))
        {
            Cancellation.ThrowIfCancellationRequested();
            Text.Write(name.PadRight(margin));
            Text.WriteLine(row.Sequence);
        }

        Text.WriteLine("//");
    }
}
