using System.Globalization;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>Tells the numbers that count along one sequence from those that count or name several.</summary>
internal static class PositionNumbers
{
    private const int RulerStep = 10;

    /// <summary>Whether a number grows by the letters between one line and the next, before or after them.</summary>
    public static bool CountOn(string above, string below)
    {
        (long[] numbersAbove, int[] lengthsAbove) = Measure(above);
        (long[] numbersBelow, int[] lengthsBelow) = Measure(below);
        return numbersAbove.Zip(numbersBelow, (earlier, later) => later - earlier)
            .Any(step => lengthsAbove.Concat(lengthsBelow).Any(length => length == step));
    }

    /// <summary>A line such as "10 20 30", which UniProt prints above the blocks of a sequence.</summary>
    public static bool IsRuler(string line, int lettersAbove)
    {
        long[] numbers = Measure(line).Numbers;
        return numbers.Length > 0
            && numbers.Length == CellContent.WordsOf(line).Length
            && numbers.Index().All(mark => mark.Item == lettersAbove + ((mark.Index + 1) * RulerStep));
    }

    /// <summary>The ruler "10 20" reads as the sizes of a PHYLIP file too, but has no ten rows below it.</summary>
    public static bool StartsWithRuler(LineReader lines)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        if (CellContent.WordsOf(TextInput.Decode(lines.Line)) is not ["10", "20"])
        {
            return false;
        }

        string[] below = lines.Preview().Split(['\n', '\r'], Tidy)[1..];
        return below is [string letters, ..]
            && CellContent.AreEvenBlocks(CellContent.WordsOf(letters))
            && CellContent.HoldsOnlyLetters(letters)
            && (below.Length < 3 || IsRuler(below[1], lettersAbove: 2 * RulerStep));
    }

    /// <summary>A line's numbers, and how many letters it has with and without its gaps.</summary>
    private static (long[] Numbers, int[] Lengths) Measure(string line)
    {
        List<long> numbers = [];
        int length = 0;
        foreach (string word in CellContent.WordsOf(line))
        {
            if (long.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out long number))
            {
                numbers.Add(number);
            }
            else
            {
                length += word.Length;
            }
        }

        return ([.. numbers], [length, length - line.AsSpan().Count('-')]);
    }
}
