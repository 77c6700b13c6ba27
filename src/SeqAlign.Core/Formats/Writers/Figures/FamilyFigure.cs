using SeqAlign.Multiple;
using SeqAlign.Sequences.Records;

namespace SeqAlign.Formats.Writers.Figures;

/// <summary>
/// The rows of a multiple alignment, coloured by their letters. Among near-identical rows, only what differs from the
/// consensus has colour. A region keeps the numbers of the alignment that it was cut from.
/// </summary>
internal static class FamilyFigure
{
    private const double NearIdentity = 0.9;

    public static Figure Of(MultipleAlignment alignment)
    {
        Figure.CheckSize(alignment.SequenceCount, alignment.Length);
        MultipleRows rows = alignment.Rows;
        bool?[][] agreements = [.. rows.Records.Select(row => Agreement(row, alignment))];
        int known = agreements.Sum(row => row.Count(agrees => agrees is not null));
        int agreed = agreements.Sum(row => row.Count(agrees => agrees == true));
        bool isNear = rows.Count > 1 && agreed >= NearIdentity * known;
        Shade? ShadeOf(char letter, bool? agrees) => (isNear, agrees) switch
        {
            (false, _) => Shades.OfLetter(letter, rows.IsNucleotide),
            (true, false) when letter == MultipleRows.Gap => Shades.Gap,
            (true, false) => Shades.OfLetter(letter, rows.IsNucleotide) ?? Shades.Different,
            _ => null,
        };
        FigureRow RowOf(SequenceRecord row, bool?[] agreement) =>
            new(row.Id, row.Sequence, [.. row.Sequence.Zip(agreement, ShadeOf)], EndsOf(row));
        return new Figure(
            [.. rows.Records.Zip(agreements, RowOf)],
            column => rows.ColumnNumbers.ColumnAt(column),
            "The ruler counts columns." + (isNear ? " Colour marks what differs from the consensus." : ""));
    }

    /// <summary>For each column, whether the row has the consensus; null where it has no data.</summary>
    private static bool?[] Agreement(SequenceRecord row, MultipleAlignment alignment)
    {
        var numbers = RowNumbering.Of(row);
        bool HasLetter(int index) => numbers.LetterAt(index) >= 1 && numbers.LetterAt(index) <= numbers.WholeLength;
        bool isNucleotide = alignment.Rows.IsNucleotide;
        char Plain(char letter) => isNucleotide && letter is 'U' or 'u' ? 'T' : char.ToUpperInvariant(letter);
        bool[] missing = Shades.Missing(
            row.Sequence, isNucleotide, HasLetter(-1), HasLetter(RowNumbering.LettersIn(row.Sequence)));
        return [.. row.Sequence.Select(
            (letter, column) => missing[column] ? (bool?)null : Plain(letter) == Plain(alignment.Consensus[column]))];
    }

    private static Func<int, int, (int, int)?> EndsOf(SequenceRecord row)
    {
        var numbers = RowNumbering.Of(row);
        return (start, end) =>
        {
            int before = RowNumbering.LettersIn(row.Sequence.AsSpan(0, start));
            int count = RowNumbering.LettersIn(row.Sequence.AsSpan(start..end));
            return count == 0 ? null : (numbers.LetterAt(before), numbers.LetterAt(before + count - 1));
        };
    }
}
