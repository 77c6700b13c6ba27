namespace SeqAlign.Text;

/// <summary>Keeps a CSV cell from being run as a formula, by the apostrophe that marks text in spreadsheets.</summary>
internal static class SpreadsheetText
{
    // Spreadsheets for East Asian languages also take the full-width signs.
    private const string FormulaStarts = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

    public static string Protect(string text) => LooksLikeFormula(text) ? "'" + text : text;

    /// <summary>Undoes <see cref="Protect"/>.</summary>
    public static string Unprotect(string cell) => cell.StartsWith('\'') && LooksLikeFormula(cell) ? cell[1..] : cell;

    // Looking past apostrophes gives text that starts with one another, so that Unprotect restores it exactly.
    private static bool LooksLikeFormula(ReadOnlySpan<char> text) =>
        text.TrimStart('\'').TrimStart() is [char first, ..] && FormulaStarts.Contains(first);
}
