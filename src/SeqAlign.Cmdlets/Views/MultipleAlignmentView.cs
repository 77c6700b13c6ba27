using System.Globalization;
using SeqAlign.Multiple;

namespace SeqAlign.Cmdlets.Views;

/// <summary>
/// A multiple alignment as wrapped blocks: each row's id, letters and last position, then a conservation line.
/// </summary>
internal static class MultipleAlignmentView
{
    private const int FewestColumns = 10;
    private const int BlockStep = 10;

    // Two after the id, and one before the position.
    private const int SpacesInLine = 3;

    /// <summary>
    /// <paramref name="lineWidth"/> is the whole line, in characters. Columns past <paramref name="maximumColumns"/>
    /// are left out, with a line that says so.
    /// </summary>
    internal static FormattedText Format(MultipleAlignment alignment, int lineWidth, int maximumColumns)
    {
        MultipleRows rows = alignment.Rows;
        int longestId = rows.Records.Select(row => TerminalText.CellsOf(row.Id)).DefaultIfEmpty().Max();
        int idWidth = Math.Min(longestId, Math.Max(FewestColumns, lineWidth / 3));
        int longestWhole = rows.Records.Max(row => row.Numbering?.WholeLength) ?? 0;
        int numberWidth = Number(Math.Max(rows.Length, longestWhole)).Length;
        int room = Math.Max(FewestColumns, lineWidth - idWidth - numberWidth - SpacesInLine);
        int blockWidth = room >= rows.Length ? room : room - (room % BlockStep);

        FormattedText text = Heading(alignment);
        string[] ids = [.. rows.Records.Select(row => Fit(row.Id, idWidth))];
        int[] lettersShown = new int[rows.Count];
        int shown = Math.Min(rows.Length, maximumColumns);
        for (int start = 0; start < shown; start += blockWidth)
        {
            int width = Math.Min(blockWidth, shown - start);
            text.EndLine();
            for (int row = 0; row < rows.Count; row++)
            {
                ReadOnlySpan<char> letters = rows.Records[row].Sequence.AsSpan(start, width);
                lettersShown[row] += width - letters.Count(MultipleRows.Gap);
                text.Append(ids[row]).Append("  ");
                foreach (char letter in letters)
                {
                    text.Append(letter, StyleOf(letter, rows.IsNucleotide));
                }

                int position = rows.Records[row].Numbering?.LetterAt(lettersShown[row] - 1) ?? lettersShown[row];
                text.Append(' ').Append(Number(position).PadLeft(numberWidth), TextStyle.Dim).EndLine();
            }

            string marks = string.Concat(Enumerable.Range(start, width).Select(column => Mark(rows, column)));
            text.Append((new string(' ', idWidth + 2) + marks).TrimEnd(), TextStyle.Bold).EndLine();
        }

        if (shown < rows.Length)
        {
            string notice = $"{Counted(rows.Length - shown, "more column")}; Format-Alignment shows them all.";
            text.EndLine().Append(notice, TextStyle.Dim).EndLine();
        }

        return text;
    }

    private static FormattedText Heading(MultipleAlignment alignment)
    {
        string size = $"{Counted(alignment.SequenceCount, "sequence")}, {Counted(alignment.Length, "column")}";
        if (alignment.Sequences is [{ Numbering: { } cut }, ..])
        {
            size += $" ({Number(cut.FirstColumn)} to {Number(cut.ColumnAt(alignment.Length - 1))})";
        }

        string proof = alignment.IsOptimal ? " (optimal)" : "";
        return new FormattedText()
            .Append(size, TextStyle.Bold)
            .Append(string.Create(CultureInfo.InvariantCulture, $", score {alignment.Score}{proof}"))
            .EndLine()
            .Append($"{alignment.Method}, {alignment.Scoring}", TextStyle.Dim)
            .EndLine();
    }

    /// <summary>
    /// <c>*</c> for one known letter throughout, <c>:</c> where all its letters score above 0 together, <c>.</c> where
    /// none score below.
    /// </summary>
    private static char Mark(MultipleRows rows, int column)
    {
        HashSet<byte> codes = [.. rows.Records.Select(row => rows.CodeOf[row.Sequence[column]])];
        if (codes.Contains(MultipleRows.GapCode))
        {
            return ' ';
        }

        if (codes.Count == 1)
        {
            return rows.Scheme.IsUnknown(rows.Records[0].Sequence[column], rows.IsNucleotide) ? ' ' : '*';
        }

        long LowestScoreOf(byte upper) =>
            codes.Where(lower => lower != upper).Min(lower => rows.Scheme.Scores[upper, lower]);
        return codes.Min(LowestScoreOf) switch
        {
            > 0 => ':',
            0 => '.',
            _ => ' ',
        };
    }

    private static TextStyle StyleOf(char letter, bool nucleotide) => (char.ToUpperInvariant(letter), nucleotide) switch
    {
        (MultipleRows.Gap, _) => TextStyle.Dim,
        ('A', true) => TextStyle.Green,
        ('C', true) => TextStyle.Blue,
        ('G', true) => TextStyle.Yellow,
        ('T' or 'U', true) => TextStyle.Red,
        ('A' or 'C' or 'F' or 'I' or 'L' or 'M' or 'V' or 'W', false) => TextStyle.Blue,
        ('K' or 'R', false) => TextStyle.Red,
        ('D' or 'E', false) => TextStyle.Magenta,
        ('N' or 'Q' or 'S' or 'T', false) => TextStyle.Green,
        ('G' or 'P', false) => TextStyle.Yellow,
        ('H' or 'Y', false) => TextStyle.Cyan,
        _ => TextStyle.Plain,
    };

    private static string Fit(string id, int width) =>
        TerminalText.PadRight(TerminalText.CutMiddle(id, width), width);

    private static string Counted(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    private static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);
}
