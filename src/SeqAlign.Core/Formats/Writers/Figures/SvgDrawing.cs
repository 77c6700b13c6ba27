using System.Globalization;
using System.Security;
using System.Text;

namespace SeqAlign.Formats.Writers.Figures;

/// <summary>
/// Draws a figure in blocks. Each letter has its own place, so columns line up in any font. There is no style sheet,
/// which some drawing programs ignore.
/// </summary>
internal sealed class SvgDrawing
{
    private const int BlockColumns = 60;
    private const int RulerStep = 10;
    private const int ColumnWidth = 10;
    private const int LineHeight = 16;
    private const int Baseline = 12;
    private const int Margin = 12;
    private const int TickHeight = 4;

    // A little more than a character of a 12-pixel monospaced font takes.
    private const double CharacterWidth = 7.4;
    private const string Ink = "#1c2430";
    private const string Faint = "#5d6877";

    private readonly Figure _figure;
    private readonly StringBuilder _shapes = new();
    private readonly int _numberWidth;
    private readonly int _left;
    private int _right;
    private int _top = Margin;

    private SvgDrawing(Figure figure)
    {
        _figure = figure;
        int Largest(FigureRow row) => Enumerable.Range(0, (figure.Length / BlockColumns) + 1)
            .Select(block => row.EndsOf(block * BlockColumns, Math.Min(figure.Length, (block + 1) * BlockColumns)))
            .Max(ends => ends is var (first, last) ? Math.Max(first, last) : 0);
        _numberWidth = WidthOf(Number(figure.Rows.Max(Largest))) + ColumnWidth;
        _left = Margin + figure.Rows.Max(row => WidthOf(row.Label)) + ColumnWidth + _numberWidth;
    }

    public static string Of(Figure figure) => new SvgDrawing(figure).Draw();

    private static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>From U+1100 on, a character may be twice as wide.</summary>
    private static int WidthOf(string text) =>
        (int)Math.Ceiling(CharacterWidth * text.EnumerateRunes().Sum(rune => rune.Value < 0x1100 ? 1 : 2));

    /// <summary>XML cannot hold control characters or half a surrogate pair, even when they are escaped.</summary>
    private static string Escape(string text) => SecurityElement.Escape(string.Concat(text.EnumerateRunes()
        .Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune)));

    private string Draw()
    {
        int drawn = 0;
        foreach ((int column, string text) in _figure.Folds)
        {
            DrawBlocks(drawn, column);
            DrawNote(text);
            drawn = column;
        }

        DrawBlocks(drawn, _figure.Length);
        DrawKey();
        DrawNote(_figure.Caption);
        int width = _right + Margin;
        return string.Create(CultureInfo.InvariantCulture, $"""
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{_top}" viewBox="0 0 {width} {_top}"
             font-family="Consolas, Menlo, 'DejaVu Sans Mono', monospace" font-size="12" fill="{Ink}">
            <rect width="{width}" height="{_top}" fill="#fff"/>
            {_shapes}</svg>

            """).ReplaceLineEndings("\n");
    }

    private void DrawBlocks(int from, int to)
    {
        for (int start = from; start < to; start += BlockColumns)
        {
            int end = Math.Min(to, start + BlockColumns);
            DrawRuler(start, end);
            Array.ForEach(_figure.Rows, row => DrawRow(row, start, end));
            _top += Margin;
        }
    }

    private void DrawRuler(int start, int end)
    {
        int bottom = _top + LineHeight + TickHeight;
        for (int column = start; column < end; column++)
        {
            if (_figure.NumberAt(column) is { } number && number % RulerStep == 0)
            {
                int middle = _left + ((column - start) * ColumnWidth) + (ColumnWidth / 2);
                Label(middle, Number(number), "middle", Faint);
                Add($"""<path d="M{middle} {bottom}v-{TickHeight}" stroke="{Faint}"/>""");
            }
        }

        Add($"""<path d="M{_left} {bottom}h{(end - start) * ColumnWidth}" stroke="{Faint}" stroke-width="0.5"/>""");
        _top = bottom + (TickHeight / 2);
    }

    private void DrawRow(FigureRow row, int start, int end)
    {
        int LeftOf(int column) => _left + ((column - start) * ColumnWidth);
        for (int first = start, next = start; first < end; first = next)
        {
            while (next < end && row.Shades[next] == row.Shades[first])
            {
                next++;
            }

            Box(LeftOf(first), (next - first) * ColumnWidth, row.Shades[first]);
        }

        Label(Margin, row.Label, "start", Ink);
        if (row.EndsOf(start, end) is var (firstPosition, lastPosition))
        {
            Label(_left - (ColumnWidth / 2), Number(firstPosition), "end", Faint);
            Label(LeftOf(end) + (ColumnWidth / 2), Number(lastPosition), "start", Faint);
        }

        Add($"""<g text-anchor="middle" transform="translate({ColumnWidth / 2} {_top + Baseline})">""");
        for (int column = start; column < end; column++)
        {
            Add($"""<text x="{LeftOf(column)}">{row.Letters[column]}</text>""");
        }

        Add($"</g>");
        _right = Math.Max(_right, LeftOf(end) + _numberWidth);
        _top += LineHeight;
    }

    private void DrawKey()
    {
        HashSet<Shade?> used = [.. _figure.Rows.SelectMany(row => row.Shades)];
        int left = _left;
        foreach (Shade shade in Shades.All.Distinct().Where(used.Contains))
        {
            int width = WidthOf(shade.Meaning) + ColumnWidth;
            Box(left, width, shade);
            Label(left + (width / 2), shade.Meaning, "middle", Ink);
            left += width + ColumnWidth;
        }

        _right = Math.Max(_right, left);
        _top += left > _left ? LineHeight + TickHeight : 0;
    }

    private void DrawNote(string text)
    {
        Label(_left, text, "start", Faint);
        _right = Math.Max(_right, _left + WidthOf(text));
        _top += LineHeight + Margin;
    }

    private void Box(int left, int width, Shade? shade)
    {
        if (shade is not null)
        {
            Add($"""<rect x="{left}" y="{_top}" width="{width}" height="{LineHeight}" fill="{shade.Colour}"/>""");
        }
    }

    private void Label(int x, string text, string anchor, string colour) =>
        Add($"""<text x="{x}" y="{_top + Baseline}" text-anchor="{anchor}" fill="{colour}">{Escape(text)}</text>""");

    private void Add(FormattableString shape) => _shapes.Append(FormattableString.Invariant(shape)).Append('\n');
}
