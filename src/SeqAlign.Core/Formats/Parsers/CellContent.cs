using System.Buffers;
using System.Text.RegularExpressions;
using SeqAlign.Sequences;
using SeqAlign.Sequences.Oligos;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>What a cell or a line holds, from the least like a sequence to the most.</summary>
internal enum CellKind
{
    /// <summary>An empty cell, or a missing value.</summary>
    Nothing,
    Number,

    /// <summary>Text with characters that no sequence has.</summary>
    Text,

    /// <summary>Letters in mixed case, or in uneven groups.</summary>
    Words,

    /// <summary>A short peptide, or a word in one case.</summary>
    Letters,

    /// <summary>A few bases, such as a barcode.</summary>
    Bases,

    /// <summary>A peptide, or a long word in capitals.</summary>
    LikelySequence,
    SureSequence,
}

/// <summary>Tells sequences from words and numbers, where a file does not say which is which.</summary>
internal static partial class CellContent
{
    // Fewer letters than these spell a word too often.
    private const int FewestBases = 4;
    private const int ShortestPlain = 8;

    // No word is as long as this, so letters in any case will do.
    private const int LongerThanWords = 25;

    private static readonly SearchValues<char> LettersOrGaps = SearchValues.Create(Letters.All + "-.");

    public static CellKind KindOf(string cell)
    {
        if (cell.Length == 0 || MissingValue.Is(cell))
        {
            return CellKind.Nothing;
        }

        if (Oligo.Read(cell) is { } oligo)
        {
            return oligo.Bases.Length < ShortestPlain ? CellKind.Bases : CellKind.SureSequence;
        }

        if (!HoldsOnlyLetters(cell))
        {
            // Bases with a slip among them are still what their column is for.
            bool isFaultyOligo = Oligo.Resembles(cell) && !cell.AsSpan().ContainsAny(DelimitedText.Delimiters + " ");
            return IsNumber(cell) ? CellKind.Number : isFaultyOligo ? CellKind.Letters : CellKind.Text;
        }

        return AreGroupsOfLetters(WordsOf(cell)) ? KindOfLetters(LetterBuffer.WithoutSpaces(cell)) : CellKind.Words;
    }

    public static bool HoldsOnlyLetters(string cell) =>
        !LetterBuffer.WithoutSpaces(cell).AsSpan().ContainsAnyExcept(LettersOrGaps);

    /// <summary>Whether the text could hardly be anything but a sequence.</summary>
    public static bool IsPlainSequence(string cell) => KindOf(cell) >= CellKind.LikelySequence;

    public static bool IsNumber(string cell) => Number().IsMatch(cell);

    public static string[] WordsOf(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Sequences are printed in blocks of one length, the last perhaps shorter; prose is not.</summary>
    public static bool AreEvenBlocks(string[] words) => words is [{ Length: 1 or 3 or 5 or 10 } first, .., string last]
        && last.Length <= first.Length
        && words[..^1].All(word => word.Length == first.Length);

    /// <summary>Whether words are parts of one sequence: even blocks, or bases that are set apart at will.</summary>
    public static bool AreGroupsOfLetters(string[] words)
    {
        // Before bases in capitals, "a" is a name, and so is "X".
        bool startsWithName = words is [[char name], [char next, ..], ..]
            && (char.IsLower(name) != char.IsLower(next) || Nucleotides.DigitOf(name) < 0);
        return words.Length < 2
            || AreEvenBlocks(words)
            || (!startsWithName && Array.TrueForAll(words, word => Nucleotides.IsNucleotide(word)));
    }

    private static CellKind KindOfLetters(string row)
    {
        string letters = GappedLetters.WithoutGaps(row);
        bool hasSmallLetters = letters.AsSpan().ContainsAnyInRange('a', 'z');
        bool hasCapitals = letters.AsSpan().ContainsAnyInRange('A', 'Z');
        bool isNucleotide = letters.Length > 0 && Nucleotides.IsNucleotide(letters);
        if (isNucleotide && letters.Length >= ShortestPlain)
        {
            return CellKind.SureSequence;
        }

        bool isNoWord = letters.Length >= (hasSmallLetters ? LongerThanWords : ShortestPlain);
        if (isNoWord && !letters.Contains('.'))
        {
            return letters.Length > Nucleotides.ConvincingLength ? CellKind.SureSequence : CellKind.LikelySequence;
        }

        if (letters.Length >= FewestBases && letters.All(letter => Nucleotides.DigitOf(letter) >= 0))
        {
            return CellKind.Bases;
        }

        return hasSmallLetters && hasCapitals && !isNucleotide ? CellKind.Words : CellKind.Letters;
    }

    [GeneratedRegex("^[-+]?[0-9]+([.,][0-9]+)?([eE][-+]?[0-9]+)?$")]
    private static partial Regex Number();
}
