using System.Globalization;

namespace SeqAlign.Text;

/// <summary>Makes text and numbers fit a field of a line-based format, where a tab or line break would start another.</summary>
internal static class FieldText
{
    /// <summary>One word: white space and control characters become underscores.</summary>
    public static string Word(string text) =>
        text.Length == 0 ? "_" : Replace(text, '!', character => char.IsWhiteSpace(character) || char.IsControl(character), '_');

    /// <summary>One word of ASCII.</summary>
    public static string AsciiWord(string text) => text.Length == 0 ? "_" : Replace(text, '!', character => character is < '!' or > '~', '_');

    /// <summary>One line. Tabs stay, and so does the U+0001 with which NCBI joins several titles.</summary>
    public static string Line(string text) =>
        Replace(text, ' ', character => (char.IsControl(character) && character is not ('\t' or '\u0001')) || character is '\u2028' or '\u2029', ' ');

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);

    private static string Replace(string text, char lowestPlain, Func<char, bool> isUnfit, char replacement) =>
        text.AsSpan().ContainsAnyExceptInRange(lowestPlain, '~')
            ? string.Concat(text.Select(character => isUnfit(character) ? replacement : character))
            : text;
}
