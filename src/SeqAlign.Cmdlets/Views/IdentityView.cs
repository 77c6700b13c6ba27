using System.Globalization;
using System.Management.Automation;
using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Views;

/// <summary>
/// The lines of a table of identities. Its columns are named for its rows, so one row tells the width of every id.
/// </summary>
internal sealed class IdentityView
{
    private const string IdColumn = "Id";

    // That of "100.00%", and one more, at which a shortened id still shows both of its ends.
    private const int NumberWidth = 7;
    private const int NarrowestName = 8;
    private const int NarrowestId = 14;

    private readonly PSObject _row;
    private readonly string[] _shown;
    private readonly string _more;
    private readonly int _idWidth;
    private readonly int _widestName;

    public IdentityView(PSObject row, int lineWidth)
    {
        _row = row;
        string[] names = [.. PropertyBag.Names(row).Where(name => name != IdColumn)];
        int longest = names.Append(IdColumn).Max(TerminalText.CellsOf);
        int narrowest = NarrowestDistinct([.. names.Take(lineWidth / NumberWidth)], lineWidth / 4);
        int RoomFor(string[] columns, int widest) => columns.Sum(name => WidthOf(name, widest) + 1);

        // Where not all columns fit anyway, the ids of the rows are worth more than one column or two.
        bool allFit = Math.Min(longest, NarrowestId) + RoomFor(names, narrowest) <= lineWidth;
        int room = lineWidth - (allFit ? 0 : $" +{names.Length}".Length);
        int used = Math.Min(longest, allFit ? NarrowestId : Math.Max(NarrowestId, lineWidth / 4));
        _shown = [.. names.TakeWhile(name => (used += WidthOf(name, narrowest) + 1) <= room)];
        _more = allFit ? "" : $" +{names.Length - _shown.Length}";

        _idWidth = Math.Min(longest, room - RoomFor(_shown, narrowest));
        _widestName = narrowest;
        while (_widestName < longest && _idWidth + RoomFor(_shown, _widestName + 1) <= room)
        {
            _widestName++;
        }
    }

    public FormattedText Heading() => new FormattedText().Append(
        Line(IdColumn, name => TerminalText.CutMiddle(name, WidthOf(name, _widestName))) + _more, TextStyle.Heading);

    public FormattedText Row() => new FormattedText().Append(Line(PropertyBag.Text(_row, IdColumn) ?? "", Cell));

    /// <summary>The least width, up to a limit, at which no two shortened names look alike.</summary>
    private static int NarrowestDistinct(string[] names, int limit)
    {
        int width = NarrowestName;
        while (width < limit && names.DistinctBy(name => TerminalText.CutMiddle(name, width)).Count() < names.Length)
        {
            width++;
        }

        return width;
    }

    private static int WidthOf(string name, int widest) => Math.Clamp(TerminalText.CellsOf(name), NumberWidth, widest);

    private string Cell(string name) => PropertyBag.Unwrap(_row.Properties[name].Value) is double identity
        ? identity.ToString("0.00%", CultureInfo.CurrentCulture)
        : TerminalText.CutMiddle(PropertyBag.Text(_row, name) ?? "", WidthOf(name, _widestName));

    private string Line(string id, Func<string, string> cellOf) => string.Join(
        ' ',
        _shown.Select(name => TerminalText.PadLeft(cellOf(name), WidthOf(name, _widestName)))
            .Prepend(TerminalText.PadRight(TerminalText.CutMiddle(id, _idWidth), _idWidth)));
}
