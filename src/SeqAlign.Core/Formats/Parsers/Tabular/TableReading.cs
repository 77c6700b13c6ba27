using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Tabular;

/// <summary>One way to read a table: its delimiter, where it starts, and which column is which; -1 is none.</summary>
internal sealed class TableReading
{
    public TableReading(char delimiter, SampledColumn[] columns, bool hasHeader)
    {
        Delimiter = delimiter;
        Columns = columns;
        HasHeader = hasHeader;

        // Under a lone heading such as Peptide, even short letters are sequences.
        bool isList = columns is [{ Name.IsMolecule: true, Kind: >= CellKind.Words }];
        SequencePoints = Math.Max(isList ? 1 : 0, columns.Max(column => column.SequencePoints));
        SequenceColumns = isList ? [0] : Where(column => column.SequencePoints == SequencePoints);
        Description = Find("DESCRIPTION");
        Quality = Find("QUALITY");
        Length = Find("LENGTH");
    }

    public char Delimiter { get; }

    public SampledColumn[] Columns { get; }

    public bool HasHeader { get; }

    /// <summary>How many lines of title stand above the header, or else above the first row.</summary>
    public int TitleLines { get; init; }

    /// <summary>Whether each row starts with a name that the header has no cell for, as R writes them.</summary>
    public bool HasRowNames { get; init; }

    /// <summary>What the best column earns as the sequence; 0 where none could be.</summary>
    public double SequencePoints { get; }

    /// <summary>The columns that could be the sequence; more than one is an error.</summary>
    public int[] SequenceColumns { get; }

    public SampledColumn Sequence => Columns[SequenceColumns[0]];

    public int Description { get; }

    public int Quality { get; }

    public int Length { get; }

    /// <summary>Whether a heading says that its column is the sequence.</summary>
    public bool NamesSequence => Sequence.Name.NamesSequence;

    public bool NamesId => Others.Any(column => column.Name.NamesId);

    public int NamedColumns => Columns.Count(column => column.Name.Key.Length > 0);

    /// <summary>Whether the headings leave no doubt that this is a table of sequences.</summary>
    public bool IsCertain => NamesSequence && NamedColumns > 1 && (Sequence.Name.IsSequence || NamesId);

    public IEnumerable<SampledColumn> Others => Columns.Where((_, index) => index != SequenceColumns[0]);

    public int FindId()
    {
        // R and pandas leave the column of row names unnamed. Their row numbers make poor ids.
        const int RowNamePoints = ColumnName.LeastIdPoints + 2;
        int[] candidates = [.. Enumerable.Range(0, Columns.Length).Except(SequenceColumns)];
        int leading = candidates.FirstOrDefault(
            index => Columns[index].Name is { Key.Length: > 0, IsAnnotation: false, IsSequence: false }, -1);
        int Points(int index) => HasHeader && Columns[index].Name.Text.Length == 0
            ? (index == 0 && Columns[index].Kind > CellKind.Number ? RowNamePoints : 0)
            : Columns[index].IdPoints(index == leading);
        return candidates.Where(index => Points(index) > 0).OrderByDescending(Points).FirstOrDefault(-1);
    }

    public override string ToString()
    {
        string role = HasHeader ? $"a header with {Excerpt.Of(Sequence.Name.Text)} above the letters" : "a row";
        return $"{role}, separated by {Cells.NameOf(Delimiter)}";
    }

    private int Find(string key) => Array.FindIndex(Columns, column => column.Name.Key == key);

    private int[] Where(Func<SampledColumn, bool> fits) =>
        [.. Enumerable.Range(0, Columns.Length).Where(index => fits(Columns[index]))];
}
