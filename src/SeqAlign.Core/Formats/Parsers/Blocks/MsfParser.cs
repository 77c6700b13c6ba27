using System.Globalization;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Blocks;

/// <summary>GCG's MSF: the rows' names and lengths, then <c>//</c>, then blocks of letters.</summary>
internal sealed class MsfParser(LineReader lines) : BlockParser(lines)
{
    private const int MostWords = 10_000;

    public static bool IsHeader(string line) =>
        line.Contains("MSF:", StringComparison.Ordinal) && line.TrimEnd().EndsWith("..", StringComparison.Ordinal);

    public override IReadOnlyList<SequenceRecord>? NextAlignment()
    {
        var rows = new AlignmentRows(Lines) { Dots = DotMeaning.Gap };
        if (ReadNames(rows) is not { } lengths)
        {
            return null;
        }

        ILookup<string, int> rowsNamed = Enumerable.Range(0, rows.Count).ToLookup(rows.IdOf);
        while (Lines.NextContent())
        {
            // Programs cut names short, and so make them equal: such rows take turns.
            string[] words = Words(MostWords);
            bool isRuler = words.All(CellContent.IsNumber);
            if (!isRuler)
            {
                int row = rowsNamed.Contains(words[0])
                    ? rowsNamed[words[0]].MinBy(rows.LengthOf)
                    : throw Lines.Fault($"the row {Excerpt.Of(words[0])} is not among the names above the '//'.");
                string[] description = rows.DescriptionOf(row).Split(' ', StringSplitOptions.RemoveEmptyEntries);
                int start = 1 + words.AsSpan(1).CommonPrefixLength(description);
                rows.Extend(row, string.Concat(words[start..]), Lines.Number);
            }
        }

        // PileUp leaves out the gaps at a row's end, and other programs state a length without the gaps.
        int width = Enumerable.Range(0, rows.Count).Select(rows.LengthOf).DefaultIfEmpty().Max();
        foreach ((int row, int stated) in lengths.Index())
        {
            int length = rows.LengthOf(row);
            if (length < stated)
            {
                throw Lines.Fault($"row {Excerpt.Of(rows.IdOf(row))} is cut off: it has {length} of {stated} columns.");
            }

            rows.Extend(row, new string('-', length == stated ? width - length : 0), Lines.Number);
        }

        return rows.ToRecords();
    }

    /// <summary>Adds the rows and gives their stated lengths; null at the end of the file.</summary>
    private List<int>? ReadNames(AlignmentRows rows)
    {
        if (!Lines.Next())
        {
            return null;
        }

        List<int> lengths = [];
        while (Lines.Next())
        {
            if (Lines.Line.StartsWith("//"u8))
            {
                return lengths;
            }

            if (Lines.Line.StartsWith("Name:"u8))
            {
                string[] words = Words(MostWords);
                string? length = words.SkipWhile(word => word != "Len:").ElementAtOrDefault(1);
                lengths.Add(int.TryParse(length, NumberStyles.None, CultureInfo.InvariantCulture, out int stated)
                    ? stated
                    : throw Lines.Fault($"expected a name and its Len:, but found {Excerpt.Of(Lines.Line)}."));

                // Kalign writes each row's whole FASTA header, here and in the blocks. Clustal writes "oo" here.
                IEnumerable<string> description = words.Skip(2).TakeWhile(word => word is not ("Len:" or "oo"));
                rows.Describe(rows.Add(words[1]), string.Join(' ', description));
            }
        }

        throw Lines.Fault("the MSF file is cut off: it has no '//'.");
    }
}
