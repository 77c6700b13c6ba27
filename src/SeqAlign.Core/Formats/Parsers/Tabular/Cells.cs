using System.Text.RegularExpressions;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Tabular;

/// <summary>Splits the rows of a table, at a sign as in CSV, or at white space.</summary>
internal static partial class Cells
{
    /// <summary>As a delimiter, any white space outside quotes.</summary>
    public const char Space = DelimitedText.Space;

    /// <summary>As a delimiter, two or more spaces, as between columns that are lined up.</summary>
    public const char WideSpace = '\u2003';

    public static readonly string Delimiters = DelimitedText.Delimiters + WideSpace + Space;

    public static bool IsSpace(char delimiter) => delimiter is Space or WideSpace;

    public static string NameOf(char delimiter) =>
        IsSpace(delimiter) ? "spaces" : delimiter == '\t' ? "tabs" : $"'{delimiter}'";

    public static List<string> Split(string line, char delimiter)
    {
        if (!IsSpace(delimiter))
        {
            return DelimitedText.Split(line, delimiter);
        }

        IEnumerable<string> cells = delimiter == Space
            ? Word().Matches(line).Select(word => word.Value)
            : Spaces().Split(line.Trim(), DelimitedText.MostCells);
        return [.. cells.Take(DelimitedText.MostCells).Select(cell => cell is ['"', .., '"'] ? cell[1..^1] : cell)];
    }

    /// <summary>Reads the row that starts at the current line.</summary>
    public static List<string> ReadRow(LineReader lines, char delimiter) =>
        IsSpace(delimiter) ? Split(lines.Decode(lines.Whole()), delimiter) : DelimitedText.ReadRow(lines, delimiter);

    /// <summary>The dashes under a header in Markdown or a terminal, or between the finds of grep.</summary>
    public static bool AreRule(List<string> cells) =>
        cells.Exists(cell => cell.Length > 0) && cells.TrueForAll(cell => !cell.AsSpan().ContainsAnyExcept("-:"));

    // A part in brackets belongs to the word before it, as in "Sequence (5' to 3')".
    [GeneratedRegex(@"""[^""]*""(?!\S)|\S+( \([^()]{1,40}\)(?!\S))?")]
    private static partial Regex Word();

    [GeneratedRegex(@"\s{2,}")]
    private static partial Regex Spaces();
}
