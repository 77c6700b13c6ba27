using System.Globalization;
using System.Text;
using SeqAlign.Results;

namespace SeqAlign.Cmdlets.Views;

/// <summary>A pairwise alignment as wrapped blocks: two rows between their positions, and a match line.</summary>
internal sealed class AlignmentView
{
    // A block is a whole multiple of this many columns wide.
    private const int BlockStep = 10;

    // Narrow blocks are no reason to break the figures above them.
    private const int NarrowestHeading = 75;

    private const char StopMark = '!';

    private readonly Alignment _alignment;
    private readonly Rune[] _query, _target;
    private readonly string _marks;
    private readonly int _positionWidth;
    private readonly FormattedText _text = new();

    private AlignmentView(Alignment alignment)
    {
        _alignment = alignment;
        _query = [.. alignment.AlignedQuery.EnumerateRunes()];
        _target = [.. alignment.AlignedTarget.EnumerateRunes()];
        _marks = alignment.Facts.Splicing is null ? alignment.GetMatchLine() : MarksWithStops(alignment);
        int? targetEnd = alignment.TargetStart > alignment.TargetEnd ? alignment.TargetLength : alignment.TargetEnd;
        _positionWidth = Text($"{Math.Max(alignment.QueryEnd ?? 0, targetEnd ?? 0)}").Length;
    }

    /// <param name="alignment">What to show.</param>
    /// <param name="summary">What the second line starts with, such as the score.</param>
    /// <param name="lineWidth">The most characters in a line of a block.</param>
    /// <param name="maximumColumns">Columns beyond these are left out, with a line that says so.</param>
    public static FormattedText Format(Alignment alignment, string summary, int lineWidth, int maximumColumns)
    {
        var view = new AlignmentView(alignment);
        view.WriteHeading(summary, lineWidth);
        view.WriteColumns(lineWidth, Math.Min(maximumColumns, view._query.Length));
        return view._text;
    }

    private static string Text(FormattableString text) => text.ToString(CultureInfo.CurrentCulture);

    private static string MarksWithStops(Alignment gene)
    {
        char[] marks = gene.GetMatchLine().ToCharArray();
        Array.ForEach(gene.Facts.Splicing!.StopColumns, column => marks[column] = StopMark);
        return new string(marks);
    }

    private void WriteHeading(string summary, int lineWidth)
    {
        static string Note(bool isReverse) => isReverse ? " (reverse strand)" : "";
        _text.Append(_alignment.QueryId, TextStyle.Bold).Append(Note(_alignment.QueryRow.RunsBackwards)).Append(" vs ")
            .Append(_alignment.TargetId, TextStyle.Bold).Append(Note(_alignment.TargetRow.RunsBackwards)).EndLine();
        if (_alignment.Scoring.Length > 0)
        {
            string mode = _alignment.Facts.Splicing is null ? $"{_alignment.Mode}, " : "";
            _text.Append(mode + _alignment.Scoring, TextStyle.Dim).EndLine();
        }

        string counts = Counts();
        _text.Append(summary, TextStyle.Bold);
        bool hasOwnLine = summary.Length + counts.Length > Math.Max(lineWidth, NarrowestHeading);
        (hasOwnLine ? _text.EndLine().Append(counts.TrimStart()) : _text.Append(counts)).EndLine();
        if (_alignment.Facts.Splicing is { } gene && _query.Length > 0)
        {
            int introns = gene.Introns.Count();
            string faults = Text($"   Frameshifts {gene.Skips.Length - introns}   Stops {gene.StopColumns.Length}");
            _text.Append(Text($"Exons {introns + 1}")).Append(_alignment.IsTranslated ? faults : "").EndLine();
        }
    }

    private string Counts()
    {
        int columns = _query.Length;
        return columns == 0
            ? "   No letters are aligned."
            : Text($"   Identity {_alignment.Matches}/{columns} ({100.0 * _alignment.Matches / columns:0.#}%)")
                + Text($"   Similar {_alignment.Facts.Columns.Similar}   Gaps {_alignment.Gaps}");
    }

    /// <summary>An intron or a frameshift ends a block, and is folded into one line.</summary>
    private void WriteColumns(int lineWidth, int columns)
    {
        int room = lineWidth - "Target ".Length - (2 * (_positionWidth + 1));
        int blockWidth = Math.Max(BlockStep, room / BlockStep * BlockStep);
        RowRuler query = _alignment.QueryRow.Ruler();
        RowRuler target = _alignment.TargetRow.Ruler();
        int written = 0;
        foreach (var skip in (_alignment.Facts.Splicing?.Skips ?? []).Where(skip => skip.Column < columns))
        {
            WriteBlocks(written, skip.Column, blockWidth, query, target);
            string fold = "~~~~~~ " + skip.Describe(_alignment, CultureInfo.CurrentCulture);
            _text.EndLine().Append(fold, skip.IsIntron ? TextStyle.Cyan : TextStyle.Red).EndLine();
            written = skip.Column;
        }

        WriteBlocks(written, columns, blockWidth, query, target);
        if (columns < _query.Length)
        {
            string notice = Text($"{_query.Length - columns:N0} more columns; Format-Alignment shows them all.");
            _text.EndLine().Append(notice, TextStyle.Dim).EndLine();
        }
    }

    private void WriteBlocks(int start, int end, int blockWidth, RowRuler query, RowRuler target)
    {
        for (int first = start; first < end; first += blockWidth)
        {
            Range block = first..Math.Min(end, first + blockWidth);
            _text.EndLine();
            WriteRow("Query  ", _query, query, block);
            _text.Append(new string(' ', "Target ".Length + _positionWidth + 1));
            for (int column = first; column < block.End.Value; column++)
            {
                _text.Append(_marks[column], StyleOf(column));
            }

            _text.EndLine();
            WriteRow("Target ", _target, target, block);
        }
    }

    /// <summary>A block of only gaps has no positions.</summary>
    private void WriteRow(string label, Rune[] row, RowRuler ruler, Range block)
    {
        (int First, int Last)? ends = ruler.EndsOf(block.Start.Value, block.End.Value);
        string first = ends is null ? "" : Text($"{ends.Value.First}");
        _text.Append(label).Append(first.PadLeft(_positionWidth), TextStyle.Dim).Append(' ');
        for (int column = block.Start.Value; column < block.End.Value; column++)
        {
            _text.Append(row[column].ToString(), StyleOf(column));
        }

        string last = ends is null ? "" : Text($" {ends.Value.Last}");
        _text.Append(last, TextStyle.Dim).EndLine();
    }

    private TextStyle StyleOf(int column) => _marks[column] switch
    {
        '|' => TextStyle.Green,
        ':' => TextStyle.Yellow,
        '.' or StopMark => TextStyle.Red,
        _ => TextStyle.Plain,
    };
}
