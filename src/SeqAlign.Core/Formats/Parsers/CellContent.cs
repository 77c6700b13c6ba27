using System.Buffers;
using System.Text.RegularExpressions;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>Tells sequences from words and numbers, where a file does not say which is which.</summary>
internal static partial class CellContent
{
    // Fewer letters than this spell a word too often.
    private const int ShortestPlain = 8;

    // No word is as long as this, so letters in any case will do.
    private const int LongerThanWords = 25;

    private static readonly SearchValues<char> LettersOrGaps = SearchValues.Create(Letters.All + "-.");

    /// <summary>A cell without its spaces, and without the 5'- and -3' that order forms put around letters.</summary>
    public static string LettersOf(string cell)
    {
        string letters = LetterBuffer.WithoutSpaces(cell);
        return letters.StartsWith('5') && BetweenEnds().Match(letters) is { Success: true } found
            ? found.Groups[1].Value
            : letters;
    }

    public static bool HoldsOnlyLetters(string cell) => !LettersOf(cell).AsSpan().ContainsAnyExcept(LettersOrGaps);

    /// <summary>Whether the text could hardly be anything but a sequence.</summary>
    public static bool IsPlainSequence(string cell)
    {
        string letters = GappedLetters.WithoutGaps(LettersOf(cell));
        if (letters.Length < ShortestPlain || !HoldsOnlyLetters(letters))
        {
            return false;
        }

        bool hasOneCase = !letters.Any(char.IsAsciiLetterLower) || letters.Length >= LongerThanWords;
        return Nucleotides.IsNucleotide(letters) || (hasOneCase && !cell.Contains(' ') && !letters.Contains('.'));
    }

    public static bool IsNumber(string cell) => Number().IsMatch(cell);

    /// <summary>What R, pandas, Excel and databases write for an empty cell.</summary>
    public static bool IsMissingValue(string cell) =>
        cell is "NA" or "N/A" or "n/a" or "#N/A" or "<NA>" or "NaN" or "nan" or "NULL" or "null" or "None";

    [GeneratedRegex("^5['\u2019\u2032]-?(.*?)-?3['\u2019\u2032]$")]
    private static partial Regex BetweenEnds();

    [GeneratedRegex("^[-+]?[0-9]+([.,][0-9]+)?([eE][-+]?[0-9]+)?$")]
    private static partial Regex Number();
}
