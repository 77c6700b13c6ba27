using System.Buffers;
using System.Text;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Blocks;

/// <summary>Where the name of a PHYLIP row ends, the likeliest first.</summary>
internal enum PhylipNaming
{
    AtFirstSpace,
    AfterTenCharacters,

    /// <summary>As in PAML, where a name may hold single spaces.</summary>
    AtTwoSpaces,
}

/// <summary>The rows that one layout makes of the lines of a PHYLIP alignment.</summary>
internal sealed class PhylipLayout(bool isInterleaved, PhylipNaming naming)
{
    private const int StrictNameLength = 10;

    private static readonly SearchValues<char> RowSigns = SearchValues.Create(Letters.All + "-.?~");

    public List<(string Name, StringBuilder Letters)> Rows { get; } = [];

    public PhylipNaming Naming => naming;

    /// <summary>How many lines the rows took. Any below are notes, trees, or more than the sizes say.</summary>
    public int LineCount { get; private set; }

    /// <summary>Whether some row has a character that no sequence has, as where a name was taken for letters.</summary>
    public bool HasStrays { get; private set; }

    /// <summary>The index of the first line that runs on past its row's last column, if any does.</summary>
    public int? FirstOverlongLine { get; private set; }

    /// <summary>Whether each name has its line to itself, with all of its letters below, as PAML writes it.</summary>
    public bool HasNamesAlone { get; private set; } = !isInterleaved;

    /// <summary>Whether a line could be part of a row, with or without a name before it.</summary>
    public static bool HoldsLetters(string line)
    {
        string[] words = Array.FindAll(CellContent.WordsOf(line), word => !IsCount(word));
        string[] groups = words.Length > 1 ? words[1..] : words;
        string letters = string.Concat(groups);
        bool hasOneCase = !letters.Any(char.IsAsciiLetterLower) || !letters.Any(char.IsAsciiLetterUpper);
        bool isRow = letters.Any(char.IsAsciiLetter) || letters.Contains(DottedRows.Dot);
        return isRow
            && !letters.AsSpan().ContainsAnyExcept(RowSigns)
            && CellContent.AreGroupsOfLetters(groups)
            && (hasOneCase || Nucleotides.IsNucleotide(letters));
    }

    public static bool IsCount(string text) => !text.AsSpan().Trim().ContainsAnyExceptInRange('0', '9');

    /// <summary>False where the lines do not make rows of the stated size.</summary>
    public bool TryRead(List<string> lines, int count, int width)
    {
        int wholeRows = 0;
        int turn = 0;
        for (; wholeRows < count && LineCount < lines.Count; LineCount++)
        {
            string line = lines[LineCount];
            bool startsRow = isInterleaved ? Rows.Count < count : Rows.Count == wholeRows;
            if (!startsRow && IsCount(line))
            {
                continue;
            }

            int nameLength = startsRow ? NameLength(line) : 0;
            if (startsRow)
            {
                Rows.Add((line[..nameLength].Trim(), new StringBuilder()));
            }

            // Some programs repeat the names in every block.
            (string name, StringBuilder letters) = isInterleaved ? Rows[turn++ % count] : Rows[^1];
            bool repeatsName = isInterleaved && !startsRow && line.Length > name.Length && FirstWord(line) == name;
            int before = letters.Length;
            Append(letters, line[(repeatsName ? name.Length : nameLength)..]);
            HasNamesAlone &= !startsRow || letters.Length == 0;
            wholeRows += letters.Length >= width && (startsRow || before < width) ? 1 : 0;
            if (letters.Length > width)
            {
                FirstOverlongLine ??= LineCount;
                letters.Length = width;
            }
        }

        // PAML passes over the rest of a row's last line. In other layouts, too many letters show a wrong guess.
        return wholeRows == count && (FirstOverlongLine is null || HasNamesAlone);
    }

    public bool HasLettersOf(PhylipLayout other) =>
        Rows.Zip(other.Rows).All(rows => rows.First.Letters.Equals(rows.Second.Letters));

    private static string FirstWord(string line) => line.Split((char[]?)null, 2)[0];

    private int NameLength(string line) => naming switch
    {
        PhylipNaming.AtFirstSpace => FirstWord(line).Length,
        PhylipNaming.AfterTenCharacters => Math.Min(line.Length, StrictNameLength),
        _ => line.Split(["  ", "\t"], 2, StringSplitOptions.None)[0].Length,
    };

    private void Append(StringBuilder letters, string text)
    {
        foreach (string word in CellContent.WordsOf(text).Where(word => !IsCount(word)))
        {
            string signs = LetterBuffer.WithoutSpaces(word);
            HasStrays |= signs.AsSpan().ContainsAnyExcept(RowSigns);
            letters.Append(signs);
        }
    }
}
