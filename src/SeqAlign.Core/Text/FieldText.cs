using System.Globalization;

namespace SeqAlign.Text;

/// <summary>Fits text and numbers to a field of a line-based format, which a tab or line break would end.</summary>
internal static class FieldText
{
    /// <summary>One word: white space and control characters become underscores.</summary>
    public static string Word(string text) =>
        AsWord(text, character => char.IsWhiteSpace(character) || char.IsControl(character));

    /// <summary>One word of ASCII.</summary>
    public static string AsciiWord(string text) => AsWord(text, character => character is < '!' or > '~');

    /// <summary>One line. Tabs stay, and so does the U+0001 with which NCBI joins several titles.</summary>
    public static string Line(string text) => Replace(text, lowestPlain: ' ', IsUnfitForLine, replacement: ' ');

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);

    private static string AsWord(string text, Func<char, bool> isUnfit) =>
        text.Length == 0 ? "_" : Replace(text, lowestPlain: '!', isUnfit, replacement: '_');

    private static bool IsUnfitForLine(char character) =>
        char.IsControl(character) ? character is not ('\t' or '\u0001') : character is '\u2028' or '\u2029';

    private static string Replace(string text, char lowestPlain, Func<char, bool> isUnfit, char replacement) =>
        text.AsSpan().ContainsAnyExceptInRange(lowestPlain, '~')
            ? string.Concat(text.Select(character => isUnfit(character) ? replacement : character))
            : text;
}
