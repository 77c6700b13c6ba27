using System.Management.Automation;
using System.Text;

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

    public static FormattedText Row(PSObject result, int lineWidth) =>
        new FormattedText().Append(Line(new TableLayout(result, lineWidth), column => column.CellOf(result)));

    /// <summary>Text is cut to its column. A number never is, and takes spaces from its left.</summary>
    private static string Line(TableLayout layout, Func<TableColumn, string> cellOf)
    {
        var line = new StringBuilder();
        int filled = 0;
        int start = 0;
        foreach ((TableColumn column, int width) in layout.Columns)
        {
            string cell = Fit(cellOf(column), column, width);
            int cells = TerminalText.CellsOf(cell);
            int place = column.Format is null ? start : start + width - cells;
            int spaces = Math.Max(place - filled, start == 0 ? 0 : 1);
            line.Append(' ', spaces).Append(cell);
            filled += spaces + cells;
            start += width + 1;
        }

        return line.ToString().TrimEnd();
    }

    private static string Fit(string text, TableColumn column, int width) => column switch
    {
        { Format: not null } => text,
        { IsId: true } => TerminalText.CutMiddle(text, width),
        _ => TerminalText.CutEnd(text, width),
    };
}
