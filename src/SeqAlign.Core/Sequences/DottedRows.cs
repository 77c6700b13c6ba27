namespace SeqAlign.Sequences;

/// <summary>
/// A dot in an alignment is a gap, or else stands for the first row's letter. Rows of that second kind show only where
/// they differ from the first, which rows with gaps never do.
/// </summary>
internal static class DottedRows
{
    public const char Dot = '.';

    private const int FewestDots = 3;

    // Related rows do not differ in so many letters without agreeing in one.
    private const int TellingDifferences = 30;

    public static bool RepeatFirstRow(IReadOnlyList<string> rows)
    {
        if (rows is not [string first, _, ..] || first.Contains(Dot) || rows.Any(row => row.Length != first.Length))
        {
            return false;
        }

        long dots = 0;
        long differences = 0;
        foreach (string row in rows.Where(row => row.Contains(Dot)))
        {
            foreach ((char letter, char above) in row.Zip(first))
            {
                // An unknown letter is written out even where the first row has one too.
                bool isLetter = char.IsAsciiLetter(letter) && char.ToUpperInvariant(letter) is not ('N' or 'X');
                if (isLetter && char.ToUpperInvariant(letter) == char.ToUpperInvariant(above))
                {
                    return false;
                }

                dots += letter == Dot ? 1 : 0;
                differences += isLetter ? 1 : 0;
            }
        }

        return dots >= FewestDots && (dots > differences || differences >= TellingDifferences);
    }

    /// <summary>A row with the first row's letter for each mark. Past the first row's end, marks stay.</summary>
    public static string Filled(string row, string first, char mark = Dot) => row.Contains(mark)
        ? string.Concat(row.Select((sign, column) => sign == mark && column < first.Length ? first[column] : sign))
        : row;

    /// <summary>The records, with letters for the dots where those stand for the first row.</summary>
    public static SequenceRecord[] Resolve(SequenceRecord[] rows)
    {
        SequenceRecord Fill(SequenceRecord row) => row.WithBareLetters(Filled(row.Sequence, rows[0].Sequence));
        return RepeatFirstRow(Array.ConvertAll(rows, row => row.Sequence)) ? Array.ConvertAll(rows, Fill) : rows;
    }
}
