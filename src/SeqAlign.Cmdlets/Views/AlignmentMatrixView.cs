using System.Globalization;
using SeqAlign.Model;

namespace SeqAlign.Cmdlets.Views;

/// <summary>A filled table as textbooks draw it. The path is in brackets, so that it shows without colour.</summary>
internal sealed class AlignmentMatrixView(AlignmentMatrix matrix, int lineWidth, int maximumColumns)
{
    private const string Arrows = "↖↑←";
    private const string StateLetters = "MID";
    private const int LetterWidth = 2;
    private const int BracketsWidth = 2;

    private static readonly string[] Titles =
    [
        "M: paths that end in a pair of letters",
        "I: in a query letter against a gap",
        "D: in a target letter against a gap",
    ];

    private readonly FormattedText _text = new();
    private readonly int _rows = (int)Math.Min(matrix.RowCount, maximumColumns + 1L);
    private readonly int _columns = (int)Math.Min(matrix.ColumnCount, maximumColumns + 1L);

    public FormattedText Format()
    {
        WriteHeading();
        if (matrix.HasLinearGaps)
        {
            WriteTable(BestEntry);
        }
        else
        {
            _text.Append("After each arrow: the tables that the score comes from.", TextStyle.Dim).EndLine();
            foreach (EditOperation last in Enum.GetValues<EditOperation>())
            {
                _text.EndLine().Append(Titles[(int)last], TextStyle.Bold).EndLine();
                WriteTable((row, column) => StateEntry(row, column, last));
            }
        }

        if (_rows < matrix.RowCount || _columns < matrix.ColumnCount)
        {
            string notice = $"Only the first {maximumColumns} letters show; "
                + "Format-Alignment shows all, and -AsCell gives them as objects.";
            return _text.EndLine().Append(notice, TextStyle.Dim).EndLine();
        }

        return _text.EndLine()
            .Append("Query  ").Append(matrix.AlignedQuery).EndLine()
            .Append("Target ").Append(matrix.AlignedTarget).EndLine();
    }

    private static string Number(double? score) => score?.ToString("0.###", CultureInfo.CurrentCulture) ?? "·";

    private void WriteHeading()
    {
        string versus = matrix.GetStrand() == Strand.Reverse ? " (down, reverse strand) vs " : " (down) vs ";
        _text.Append(matrix.QueryId, TextStyle.Bold).Append(versus)
            .Append(matrix.TargetId, TextStyle.Bold).Append(" (across)").EndLine();
        _text.Append($"{matrix.Mode}, {matrix.Scoring}", TextStyle.Dim).EndLine();
        _text.Append($"Score {Number(matrix.Score)}", TextStyle.Bold)
            .Append($"   Optimal alignments {matrix.OptimalCount}   One path is in [brackets]").EndLine();
    }

    private Entry BestEntry(int row, int column) => new(
        string.Concat(matrix.ArrowsAt(row, column).Select(last => Arrows[(int)last])),
        Number(matrix.GetCell(row, column).Score),
        matrix.PathAt(row, column) is not null);

    private Entry StateEntry(int row, int column, EditOperation last)
    {
        string sources = string.Concat(matrix.SourcesAt(row, column, last).Select(kind => StateLetters[(int)kind]));
        string arrows = sources.Length == 0 ? "" : Arrows[(int)last] + sources.ToLowerInvariant();
        return new Entry(arrows, Number(matrix.ScoreAt(row, column, last)), matrix.PathAt(row, column) == last);
    }

    /// <summary>Columns that do not fit the line go on in further panels.</summary>
    private void WriteTable(Func<int, int, Entry> entryAt)
    {
        Entry[][] columns = [.. Enumerable.Range(0, _columns)
            .Select(column => Enumerable.Range(0, _rows).Select(row => entryAt(row, column)).ToArray())];
        int[] widths = [.. columns.Select(entries => entries.Max(entry => entry.Width))];
        for (int first = 0, end; first < _columns; first = end)
        {
            int used = LetterWidth + widths[first];
            for (end = first + 1; end < _columns && used + widths[end] <= lineWidth; end++)
            {
                used += widths[end];
            }

            WritePanel(columns, widths, first, end);
        }
    }

    private void WritePanel(Entry[][] columns, int[] widths, int first, int end)
    {
        _text.EndLine().Append(new string(' ', LetterWidth));
        for (int column = first; column < end; column++)
        {
            _text.Append($"{matrix.GetCell(0, column).TargetLetter} ".PadLeft(widths[column]), TextStyle.Bold);
        }

        for (int row = 0; row < _rows; row++)
        {
            _text.EndLine().Append(matrix.GetCell(row, 0).QueryLetter.PadRight(LetterWidth), TextStyle.Bold);
            for (int column = first; column < end; column++)
            {
                WriteEntry(columns[column][row], widths[column]);
            }
        }

        _text.EndLine();
    }

    private void WriteEntry(Entry entry, int width)
    {
        _text.Append(new string(' ', width - entry.Width));
        if (entry.IsOnPath)
        {
            _text.Append($"[{entry.Arrows}{entry.Score}]", TextStyle.Green);
        }
        else
        {
            _text.Append(' ').Append(entry.Arrows, TextStyle.Dim).Append(entry.Score).Append(' ');
        }
    }

    private readonly record struct Entry(string Arrows, string Score, bool IsOnPath)
    {
        public int Width => Arrows.Length + Score.Length + BracketsWidth;
    }
}
