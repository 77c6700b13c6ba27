namespace SeqAlign.Formats.Writers.Figures;

/// <summary>A colour of the report, by the name of its class there, and what it means in a figure's key.</summary>
internal sealed record Shade(string Name, string Colour, string Meaning);

/// <summary>One sequence of a figure.</summary>
/// <param name="Label">Its id, as it was given.</param>
/// <param name="Letters">One for each column.</param>
/// <param name="Shades">One for each column; null for none.</param>
/// <param name="EndsOf">Its first and last position from one column up to another; null where all are gaps.</param>
internal sealed record FigureRow(
    string Label, string Letters, Shade?[] Shades, Func<int, int, (int First, int Last)?> EndsOf);

/// <summary>What a figure shows, apart from how it is drawn.</summary>
/// <param name="Rows">At least one.</param>
/// <param name="NumberAt">The ruler's number for a column; null where it has none.</param>
/// <param name="Caption">Says what the ruler counts.</param>
internal sealed record Figure(FigureRow[] Rows, Func<int, int?> NumberAt, string Caption)
{
    // A page holds about 6,000. Far beyond that, drawing programs stall.
    private const int MostLetters = 100_000;

    /// <summary>Lines that stand for bases without columns, each before a column.</summary>
    public (int Column, string Text)[] Folds { get; init; } = [];

    public int Length => Rows[0].Letters.Length;

    public static void CheckSize(int rows, int columns)
    {
        if ((long)rows * columns > MostLetters)
        {
            throw new SeqAlignException(
                "NotExportable",
                $"A figure holds up to {MostLetters:N0} letters and gaps, but this has {rows:N0} rows of {columns:N0}. "
                + $"Take a region of it, or write it as Html.");
        }
    }
}
