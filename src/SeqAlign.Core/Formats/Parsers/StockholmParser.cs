using System.Text;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>Stockholm. Of its markup, only the rows' descriptions are kept.</summary>
internal sealed class StockholmParser(LineReader lines) : BlockParser(lines)
{
    public static bool StartsAlignment(ReadOnlySpan<byte> line) =>
        line[0] == '#' && line[1..].TrimStart((byte)' ') is { Length: >= 9 } rest && Ascii.EqualsIgnoreCase(rest[..9], "STOCKHOLM"u8)
        && rest[9..].TrimStart((byte)' ') is [] or [(byte)'1', ..];

    public override IReadOnlyList<SequenceRecord>? NextAlignment()
    {
        if (!FindStart())
        {
            return null;
        }

        var rows = new AlignmentRows(Lines);
        Dictionary<string, int> rowOf = [];
        Dictionary<string, StringBuilder> descriptions = [];
        while (NextLine())
        {
            if (!Lines.IsComment)
            {
                (string id, string letters) = ReadRow();
                rows.Extend(rowOf.TryGetValue(id, out int row) ? row : rowOf[id] = rows.Add(id), letters, Lines.Number);
            }
            else if (Lines.Line.StartsWith("#=GS"u8) && Words(4) is [_, string id, "DE", string text])
            {
                // Each entry costs memory beyond its text, and may name no row.
                rows.Reserve(id.Length + text.Length + 100);
                (descriptions.TryGetValue(id, out StringBuilder? earlier) ? earlier.Append(' ') : descriptions[id] = new()).Append(text);
            }
        }

        foreach ((string id, int row) in rowOf)
        {
            rows.Describe(row, descriptions.GetValueOrDefault(id)?.ToString() ?? "");
        }

        return rows.ToRecords();
    }

    private bool FindStart()
    {
        while (Lines.Next())
        {
            if (StartsAlignment(Lines.Line))
            {
                return true;
            }

            if (!Lines.IsComment)
            {
                throw Lines.Fault($"expected '# STOCKHOLM 1.0' after the '//' that ends an alignment, but found {Excerpt.Of(Lines.Line)}.");
            }
        }

        return false;
    }

    /// <summary>False at the alignment's closing line.</summary>
    private bool NextLine() => Lines.Next() && !StartsAlignment(Lines.Line)
        ? !Lines.Line.StartsWith("//"u8)
        : throw Lines.Fault("the alignment is cut off: it has no closing '//'.");
}
