using System.Buffers;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>Clustal. Rows are matched by their place in each block, since programs cut ids short and so make them equal.</summary>
internal sealed class ClustalParser(LineReader lines) : BlockParser(lines)
{
    public static readonly IReadOnlyList<string> Programs = ["CLUSTAL", "MUSCLE", "PROBCONS", "MSAPROBS", "KALIGN", "BIOPYTHON"];

    private static readonly SearchValues<byte> Marks = SearchValues.Create("*:. \t\u00A0"u8);

    public static bool StartsAlignment(ReadOnlySpan<byte> line)
    {
        string start = TextInput.Decode(line[..Math.Min(line.Length, 100)]).Trim().Replace('\u00A0', ' ').ToUpperInvariant();
        return Programs.Any(program => start.StartsWith(program, StringComparison.Ordinal))
            && (start is "CLUSTAL" or "CLUSTALW" or "CLUSTAL W" || start.Contains(" ALIGNMENT", StringComparison.Ordinal)
                || start.StartsWith("CLUSTAL W ", StringComparison.Ordinal) || start.StartsWith("CLUSTAL FORMAT", StringComparison.Ordinal));
    }

    public override IReadOnlyList<SequenceRecord>? NextAlignment()
    {
        if (!Lines.Next())
        {
            return null;
        }

        var rows = new AlignmentRows(Lines);
        bool isFirstBlock = true;
        for (long previousLine = 0, place = 0; NextRowLine(); previousLine = Lines.Number, place++)
        {
            (string id, string letters) = ReadRow();
            isFirstBlock &= rows.Count == 0 || id != rows.IdOf(0) || Lines.Number == previousLine + 1;
            int row = isFirstBlock ? rows.Add(id) : (int)(place % rows.Count);
            if (id != rows.IdOf(row))
            {
                throw Lines.Fault($"expected row {Excerpt.Of(rows.IdOf(row))}, as in the first block, but found {Excerpt.Of(id)}.");
            }

            rows.Extend(row, letters, Lines.Number);
        }

        return rows.ToRecords();
    }

    private bool NextRowLine()
    {
        while (Lines.NextContent())
        {
            if (Lines.Line[0] is (byte)'C' or (byte)'M' or (byte)'P' or (byte)'K' or (byte)'B' && StartsAlignment(Lines.Line))
            {
                Lines.Hold();
                return false;
            }

            // What is left out is the line of conservation marks.
            if (Lines.Whole().ContainsAnyExcept(Marks))
            {
                return true;
            }
        }

        return false;
    }
}
