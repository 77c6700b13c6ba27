using System.Text;
using SeqAlign.Formats.Output;
using SeqAlign.Formats.Parsers.Blocks;

namespace SeqAlign.Formats.Writers.Rows;

/// <summary>Relaxed PHYLIP. Where no name is over eight characters, it is strict PHYLIP too.</summary>
internal sealed class PhylipWriter : RowsWriter
{
    private const int StrictNameLength = 10;

    public PhylipWriter(OutputFile output, CancellationToken cancellation)
        : base(output, cancellation) => output.Existing?.Require(
            line => line.Trim() is [_, ..] sizes && PhylipParser.StartsAlignment(Encoding.UTF8.GetBytes(sizes)),
            "PHYLIP");

    protected override RowNaming Naming { get; } = RowNaming.ForTrees();

    protected override void WriteRows(IReadOnlyList<SequenceRecord> rows)
    {
        if (!SkipIf(rows is [] or [{ Length: 0 }, ..]))
        {
            Text.WriteLine(FormattableString.Invariant($" {rows.Count} {rows[0].Length}"));
            WriteLines(rows, Naming.Of(rows), StrictNameLength);
        }
    }
}
