namespace SeqAlign.Sequences.Records;

/// <summary>Where a row lay in the alignment that it was cut from. A row that was never cut counts from 1.</summary>
/// <param name="FirstColumn">The number of its first column.</param>
/// <param name="FirstLetter">The number of its first letter, among those of the whole row.</param>
/// <param name="Step">1, or -1 where it was turned to the other strand and so counts down.</param>
/// <param name="WholeLength">The letters of the whole row.</param>
internal sealed record RowNumbering(int FirstColumn, int FirstLetter, int Step, int WholeLength)
{
    public static RowNumbering Of(SequenceRecord row) =>
        row.Numbering ?? new RowNumbering(FirstColumn: 1, FirstLetter: 1, Step: 1, LettersIn(row.Sequence));

    public static int LettersIn(ReadOnlySpan<char> row) => row.Length - row.Count(GappedLetters.Gap);

    /// <summary>The number of a column, by its index from 0.</summary>
    public int ColumnAt(int index) => FirstColumn + (Step * index);

    /// <summary>The number of a letter, by its index from 0 among the row's letters.</summary>
    public int LetterAt(int index) => FirstLetter + (Step * index);

    /// <summary>The numbering of what follows some columns of the row.</summary>
    public RowNumbering After(ReadOnlySpan<char> columns) =>
        this with { FirstColumn = ColumnAt(columns.Length), FirstLetter = LetterAt(LettersIn(columns)) };

    /// <summary>The numbering of the row's reverse complement.</summary>
    public RowNumbering Turn(string row) =>
        new(ColumnAt(row.Length - 1), LetterAt(LettersIn(row) - 1), -Step, WholeLength);
}
