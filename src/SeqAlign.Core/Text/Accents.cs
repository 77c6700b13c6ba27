using System.Buffers;
using System.Text;

namespace SeqAlign.Text;

/// <summary>Takes diacritics off a text, whether they are characters of their own or part of a letter.</summary>
internal static class Accents
{
    // Letters whose stroke or missing dot Unicode does not treat as a mark.
    private const string Stroked = "ØøŁłĐđĦħŦŧı";
    private const string Plain = "OoLlDdHhTti";

    /// <summary>Without .NET's globalization data, normalising does nothing.</summary>
    public static bool AreKnown => "\u00E9".Normalize(NormalizationForm.FormD).Length == 2;

    public static string Remove(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var plain = new StringBuilder(text.Length);
        int start = 0;
        for (int index = 0, length; index < text.Length; index += length)
        {
            // Normalising refuses a lone surrogate and U+FFFE, so these stay as they are.
            if (Rune.DecodeFromUtf16(text.AsSpan(index), out Rune rune, out length) != OperationStatus.Done
                || rune.Value == 0xFFFE)
            {
                plain.Append(RemoveFromValid(text[start..index])).Append(text, index, length);
                start = index + length;
            }
        }

        return plain.Append(RemoveFromValid(text[start..])).ToString();
    }

    /// <summary>Composes what is left again, so that a Korean syllable stays one letter.</summary>
    private static string RemoveFromValid(string text)
    {
        IEnumerable<char> letters = text.Normalize(NormalizationForm.FormD)
            .Where(character => !IsDiacritic(character))
            .Select(letter => Stroked.IndexOf(letter) is >= 0 and int index ? Plain[index] : letter);
        return string.Concat(letters).Normalize(NormalizationForm.FormC);
    }

    /// <summary>
    /// The general marks, and the optional points of Hebrew and Arabic. Indic vowel signs are letters.
    /// </summary>
    private static bool IsDiacritic(char mark) => mark is (>= '\u0300' and <= '\u036F')
        or (>= '\u1AB0' and <= '\u1AFF')
        or (>= '\u1DC0' and <= '\u1DFF')
        or (>= '\uFE20' and <= '\uFE2F')
        or (>= '\u0591' and <= '\u05BD')
        or '\u05C1' or '\u05C2'
        or (>= '\u064B' and <= '\u065F');
}
