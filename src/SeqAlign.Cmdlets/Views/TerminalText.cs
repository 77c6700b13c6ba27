using System.Globalization;
using System.Text;

namespace SeqAlign.Cmdlets.Views;

/// <summary>Measures text in the cells of a terminal, and shortens it between whole characters.</summary>
internal static class TerminalText
{
    private const char Ellipsis = '…';

    public static int CellsOf(string text)
    {
        int cells = 0;
        foreach (Rune character in text.EnumerateRunes())
        {
            cells += CellsOf(character);
        }

        return cells;
    }

    public static string PadRight(string text, int width) => text + SpacesAfter(text, width);

    public static string PadLeft(string text, int width) => SpacesAfter(text, width) + text;

    public static string CutEnd(string text, int width) => Fits(text, width)
        ? string.Concat(Characters(text))
        : string.Concat(TakeCells(Characters(text), width - 1)) + Ellipsis;

    /// <summary>For ids, which often share their start and differ in a number at the end.</summary>
    public static string CutMiddle(string text, int width)
    {
        if (Fits(text, width))
        {
            return string.Concat(Characters(text));
        }

        string start = string.Concat(TakeCells(Characters(text), (width - 1) / 2));
        IEnumerable<string> end = TakeCells(Characters(text).Reverse(), width - 1 - CellsOf(start));
        return start + Ellipsis + string.Concat(end.Reverse());
    }

    private static string SpacesAfter(string text, int width) => new(' ', Math.Max(0, width - CellsOf(text)));

    private static bool Fits(string text, int width) =>
        Characters(text).All(character => (width -= CellsOf(character)) >= 0);

    /// <summary>Each with its accents, and as it is needed, since the text may be a chromosome.</summary>
    private static IEnumerable<string> Characters(string text)
    {
        for (int start = 0, length; start < text.Length; start += length)
        {
            length = StringInfo.GetNextTextElementLength(text, start);
            yield return char.IsControl(text[start]) ? " " : Composed(text.Substring(start, length));
        }
    }

    /// <summary>PowerShell counts an accent that stands apart as a cell, and would break a full line for it.</summary>
    private static string Composed(string character)
    {
        try
        {
            return character.Length > 1 ? character.Normalize() : character;
        }
        catch (ArgumentException)
        {
            return "\uFFFD";
        }
    }

    private static IEnumerable<string> TakeCells(IEnumerable<string> characters, int width) =>
        characters.TakeWhile(character => (width -= CellsOf(character)) >= 0);

    /// <summary>East Asian characters and emoji take two cells, and what joins the character before it none.</summary>
    private static int CellsOf(Rune character) => character.Value switch
    {
        < 0x300 => 1,
        _ when Rune.GetUnicodeCategory(character)
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format => 0,

        // The vowels and last consonants of a Korean syllable that is written in parts.
        (>= 0x1160 and <= 0x11FF) or (>= 0xD7B0 and <= 0xD7FF) => 0,
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3)
            or (>= 0xF900 and <= 0xFAFF) or (>= 0xFF00 and <= 0xFF60) or (>= 0x1F300 and <= 0x3FFFD) => 2,
        _ => 1,
    };
}
