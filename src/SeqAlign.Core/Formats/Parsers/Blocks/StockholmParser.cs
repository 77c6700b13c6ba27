using System.Text;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Blocks;

/// <summary>Stockholm. Of its markup, only the rows' descriptions are kept.</summary>
internal sealed class StockholmParser(LineReader lines) : BlockParser(lines)
{
    // A description costs memory beyond its text, and may name no row. This counts it in characters.
    private const int DescriptionOverhead = 100;

    public static bool StartsAlignment(ReadOnlySpan<byte> line)
    {
        if (line[0] != '#')
        {
            return false;
        }

        ReadOnlySpan<byte> name = "STOCKHOLM"u8;
        ReadOnlySpan<byte> rest = line[1..].TrimStart((byte)' ');
        return rest.Length >= name.Length
            && Ascii.EqualsIgnoreCase(rest[..name.Length], name)
            && rest[name.Length..].TrimStart((byte)' ') is [] or [(byte)'1', ..];
    }

    public override IReadOnlyList<SequenceRecord>? NextAlignment()
    {
        if (!FindStart())
        {
            return null;
        }

        var rows = new AlignmentRows(Lines) { Dots = DotMeaning.Gap };
        Dictionary<string, int> rowOf = [];
        Dictionary<string, StringBuilder> descriptions = [];
        while (NextLine())
        {
            if (!Lines.IsComment)
            {
                (string id, string letters) = ReadRow();
                if (!rowOf.TryGetValue(id, out int row))
                {
                    row = rowOf[id] = rows.Add(id);
                }

                rows.Extend(row, letters, Lines.Number);
            }
            else if (Lines.Line.StartsWith("#=GS"u8) && Words(4) is [_, string id, "DE", string text])
            {
                rows.Reserve(id.Length + text.Length + DescriptionOverhead);
                if (descriptions.TryGetValue(id, out StringBuilder? earlier))
                {
                    earlier.Append(' ').Append(text);
                }
                else
                {
                    descriptions[id] = new StringBuilder(text);
                }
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
                throw Lines.Fault(
                    "expected '# STOCKHOLM 1.0' after the '//' that ends an alignment, "
                    + $"but found {Excerpt.Of(Lines.Line)}.");
            }
        }

        return false;
    }

    /// <summary>False at the alignment's closing line.</summary>
    private bool NextLine() => Lines.Next() && !StartsAlignment(Lines.Line)
        ? !Lines.Line.StartsWith("//"u8)
        : throw Lines.Fault("the alignment is cut off: it has no closing '//'.");
}
