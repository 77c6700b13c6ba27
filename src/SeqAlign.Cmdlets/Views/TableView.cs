using System.Globalization;
using System.Management.Automation;
using System.Text;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Views;

/// <summary>
/// The heading and the rows of a table of results. PowerShell's own tables fix their columns when the module loads, so
/// they can neither follow the terminal's width nor show a property that a call has added.
/// </summary>
internal static class TableView
{
    public static FormattedText Heading(PSObject result, int lineWidth)
    {
        var layout = new TableLayout(result, lineWidth);
        var text = new FormattedText();
        if (layout.LeftOut.Length > 0)
        {
            text.Append($"No room for {string.Join(", ", layout.LeftOut)}; Format-List shows all.", TextStyle.Dim);
            text.EndLine();
        }

        return text.Append(Line(layout, column => column.Name), TextStyle.Heading);
    }

    public static FormattedText Row(PSObject result, int lineWidth)
    {
        string Cell(TableColumn column) =>
            column.Show(PropertyBag.TryGet(result, column.Name, out object? value) ? PropertyBag.Unwrap(value) : null);
        return new FormattedText().Append(Line(new TableLayout(result, lineWidth), Cell));
    }

    /// <summary>Text is cut to its column. A number never is, and takes spaces from its left.</summary>
    private static string Line(TableLayout layout, Func<TableColumn, string> cellOf)
    {
        var line = new StringBuilder();
        int filled = 0;
        int start = 0;
        foreach ((TableColumn column, int width) in layout.Columns)
        {
            (string cell, int cells) = Fit(cellOf(column), column.Format is null ? width : int.MaxValue);
            int place = column.Format is null ? start : start + width - cells;
            int spaces = Math.Max(place - filled, start == 0 ? 0 : 1);
            line.Append(' ', spaces).Append(cell);
            filled += spaces + cells;
            start += width + 1;
        }

        return line.ToString().TrimEnd();
    }

    private static (string Text, int Cells) Fit(string text, int width)
    {
        var shown = new StringBuilder();
        int cells = 0;
        (int Length, int Cells) beforeEllipsis = default;
        foreach (Rune character in text.EnumerateRunes())
        {
            cells += CellsOf(character);
            if (cells > width)
            {
                return (shown.ToString(0, beforeEllipsis.Length) + '…', beforeEllipsis.Cells + 1);
            }

            shown.Append(Rune.IsControl(character) ? " " : character.ToString());
            beforeEllipsis = cells < width ? (shown.Length, cells) : beforeEllipsis;
        }

        return (shown.ToString(), cells);
    }

    /// <summary>A terminal gives East Asian characters and emoji two cells, and accents none.</summary>
    private static int CellsOf(Rune character) => character.Value switch
    {
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3)
            or (>= 0xF900 and <= 0xFAFF) or (>= 0xFF00 and <= 0xFF60) or (>= 0x1F300 and <= 0x3FFFD) => 2,
        _ => Rune.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark ? 0 : 1,
    };
}
