using System.Globalization;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Tables;

namespace SeqAlign.Cmdlets.Views;

/// <summary>A filled table as textbooks draw it. The path is in brackets, so that it shows without colour too.</summary>
internal sealed class AlignmentMatrixView(AlignmentMatrix matrix, int lineWidth, int maximumColumns)
{
    private const string Arrows = "↖↑←";
    private const string StateLetters = "MID";

    private static readonly string[] Titles = ["M: paths that end in a pair of letters", "I: in a query letter against a gap",
        "D: in a target letter against a gap"];

    private readonly FormattedText _text = new();
    private readonly int _rows = (int)Math.Min(matrix.RowCount, maximumColumns + 1L),
        _columns = (int)Math.Min(matrix.ColumnCount, maximumColumns + 1L);

    public FormattedText Format()
    {
        _text.Append(matrix.QueryId, TextStyle.Bold).Append(matrix.Pair.Setting.IsReverse ? " (down, reverse strand) vs " : " (down) vs ")
            .Append(matrix.TargetId, TextStyle.Bold).Append(" (across)").EndLine();
        _text.Append($"{matrix.Mode}, {matrix.Scoring}", TextStyle.Dim).EndLine();
        _text.Append($"Score {Number(matrix.Score)}", TextStyle.Bold)
            .Append($"   Optimal alignments {matrix.OptimalCount}   One path is in [brackets]").EndLine();
        if (matrix.Pair.Setting.Gaps is null && matrix.Pair.Scheme.HasLinearGaps)
        {
            WriteTable(BestEntry);
        }
        else
        {
            _text.Append("After each arrow: the tables that the score comes from.", TextStyle.Dim).EndLine();
            foreach (EditOperation last in Enum.GetValues<EditOperation>())
            {
                _text.EndLine().Append(Titles[(int)last], TextStyle.Bold).EndLine();
                WriteTable((row, column) => StateEntry(new State(row, column, last)));
            }
        }

        if (_rows < matrix.RowCount || _columns < matrix.ColumnCount)
        {
            return _text.EndLine()
                .Append($"Only the first {maximumColumns} letters show; Format-Alignment shows all, and -AsCell gives them as objects.",
                TextStyle.Dim).EndLine();
        }

        return _text.EndLine().Append("Query  ").Append(matrix.AlignedQuery).EndLine().Append("Target ").Append(matrix.AlignedTarget).EndLine();
    }

    private static string Number(double? score) => score?.ToString("0.###", CultureInfo.CurrentCulture) ?? "·";

    private Entry BestEntry(int row, int column) => new(
        string.Concat(matrix.ArrowsAt(row, column).Select(last => Arrows[(int)last])),
        Number(matrix.ToScore(matrix.Table.CellAt(row, column).Best)),
        matrix.PathAt(row, column) is not null);

    private Entry StateEntry(State state)
    {
        double? score = matrix.ToScore(matrix.Table.CellAt(state.Row, state.Column)[state.Last]);
        string sources = score is null
            ? ""
            : string.Concat(matrix.Table.Sources(state).Select(source => source.Last).Distinct().Order().Select(last => StateLetters[(int)last]));
        return new Entry(sources.Length == 0 ? "" : Arrows[(int)state.Last] + sources.ToLowerInvariant(), Number(score),
            matrix.PathAt(state.Row, state.Column) == state.Last);
    }

    /// <summary>Columns that do not fit the line go on in further panels.</summary>
    private void WriteTable(Func<int, int, Entry> entryAt)
    {
        Entry[][] columns = [.. Enumerable.Range(0, _columns)
            .Select(column => Enumerable.Range(0, _rows).Select(row => entryAt(row, column)).ToArray())];
        int[] widths = [.. columns.Select(entries => entries.Max(entry => entry.Arrows.Length + entry.Score.Length) + 2)];
        for (int first = 0, end; first < _columns; first = end)
        {
            int used = 2 + widths[first];
            for (end = first + 1; end < _columns && used + widths[end] <= lineWidth; end++)
            {
                used += widths[end];
            }

            _text.EndLine().Append("  ");
            for (int column = first; column < end; column++)
            {
                _text.Append($"{matrix.GetCell(0, column).TargetLetter} ".PadLeft(widths[column]), TextStyle.Bold);
            }

            for (int row = 0; row < _rows; row++)
            {
                _text.EndLine().Append(matrix.GetCell(row, 0).QueryLetter.PadRight(2), TextStyle.Bold);
                for (int column = first; column < end; column++)
                {
                    WriteEntry(columns[column][row], widths[column]);
                }
            }

            _text.EndLine();
        }
    }

    private void WriteEntry(Entry entry, int width)
    {
        _text.Append(new string(' ', width - 2 - entry.Arrows.Length - entry.Score.Length));
        if (entry.IsOnPath)
        {
            _text.Append($"[{entry.Arrows}{entry.Score}]", TextStyle.Green);
        }
        else
        {
            _text.Append(' ').Append(entry.Arrows, TextStyle.Dim).Append(entry.Score).Append(' ');
        }
    }

    private readonly record struct Entry(string Arrows, string Score, bool IsOnPath);
}
