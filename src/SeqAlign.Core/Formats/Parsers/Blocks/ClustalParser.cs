using System.Buffers;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Blocks;

/// <summary>
/// Clustal. Rows are matched by their place in each block, since programs cut ids short and so make them equal.
/// </summary>
internal sealed class ClustalParser(LineReader lines) : BlockParser(lines)
{
    public static readonly IReadOnlyList<string> Programs =
        ["CLUSTAL", "MUSCLE", "PROBCONS", "MSAPROBS", "KALIGN", "BIOPYTHON"];

    private const int TitleBytesRead = 100;

    private static readonly SearchValues<byte> Marks = SearchValues.Create("*:. \t\u00A0"u8);

    public static bool StartsAlignment(ReadOnlySpan<byte> line)
    {
        string start = TextInput.Decode(line[..Math.Min(line.Length, TitleBytesRead)]);
        string title = start.Trim().Replace('\u00A0', ' ').ToUpperInvariant();
        if (!Programs.Any(program => title.StartsWith(program, StringComparison.Ordinal)))
        {
            return false;
        }

        // A row's id may start with a program's name too.
        return title is "CLUSTAL" or "CLUSTALW" or "CLUSTAL W"
            || title.Contains(" ALIGNMENT", StringComparison.Ordinal)
            || title.StartsWith("CLUSTAL W ", StringComparison.Ordinal)
            || title.StartsWith("CLUSTAL FORMAT", StringComparison.Ordinal);
    }

    public override IReadOnlyList<SequenceRecord>? NextAlignment()
    {
        if (!Lines.Next())
        {
            return null;
        }

        // Kalign alone writes each row's whole FASTA header.
        bool hasDescriptions = Lines.Line.StartsWith("Kalign"u8);
        var rows = new AlignmentRows(Lines);
        bool isFirstBlock = true;
        for (long previousLine = 0, place = 0; NextRowLine(); previousLine = Lines.Number, place++)
        {
            (string id, string description, string letters) = hasDescriptions ? ReadDescribedRow() : ReadPlainRow();
            isFirstBlock &= rows.Count == 0 || id != rows.IdOf(0) || Lines.Number == previousLine + 1;
            int row = isFirstBlock ? rows.Add(id) : (int)(place % rows.Count);
            if (id != rows.IdOf(row))
            {
                throw Lines.Fault(
                    $"expected row {Excerpt.Of(rows.IdOf(row))}, as in the first block, but found {Excerpt.Of(id)}.");
            }

            rows.Describe(row, description);
            rows.Extend(row, letters, Lines.Number);
        }

        return rows.ToRecords();
    }

    private (string Id, string Description, string Letters) ReadPlainRow()
    {
        (string id, string letters) = ReadRow();
        return (id, "", letters);
    }

    private (string Id, string Description, string Letters) ReadDescribedRow()
    {
        if (Words(2) is not [string id, string rest] || rest.LastIndexOf(' ') is not (> 0 and int lastSpace)
            || CellContent.IsNumber(rest[(lastSpace + 1)..]))
        {
            return ReadPlainRow();
        }

        return (id, rest[..lastSpace].TrimEnd(), rest[(lastSpace + 1)..]);
    }

    private bool NextRowLine()
    {
        while (Lines.NextContent())
        {
            bool hasProgramInitial = char.ToUpperInvariant((char)Lines.Line[0]) is 'C' or 'M' or 'P' or 'K' or 'B';
            if (hasProgramInitial && StartsAlignment(Lines.Line))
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
