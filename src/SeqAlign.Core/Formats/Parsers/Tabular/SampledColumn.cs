namespace SeqAlign.Formats.Parsers.Tabular;

/// <summary>A column's heading and first cells, and how well they fit it to be the sequence or the id.</summary>
internal sealed class SampledColumn
{
    private readonly string[] _cells;

    public SampledColumn(ColumnName name, IEnumerable<(string Text, CellKind Kind)> cells)
    {
        (string Text, CellKind Kind)[] filled = [.. cells.Where(cell => cell.Kind != CellKind.Nothing)];
        _cells = Array.ConvertAll(filled, cell => cell.Text);
        Name = name;
        Kind = filled.Select(cell => cell.Kind).Order().ElementAtOrDefault((filled.Length - 1) / 2);
    }

    public ColumnName Name { get; }

    /// <summary>The most that over half of the cells are.</summary>
    public CellKind Kind { get; }

    /// <summary>
    /// From 0 to 9. A heading counts unless the cells belie it, and the cells decide where no heading does. Two columns
    /// of one rank are equally good: longer letters do not make a column the one that was meant.
    /// </summary>
    public double SequencePoints => (Name, Kind) switch
    {
        ({ IsSequence: true }, _) when BearsOutName => 9,
        ({ EndsInSequence: true }, _) when BearsOutName => 8,
        ({ IsMolecule: true }, >= CellKind.LikelySequence) => 6,
        ({ EndsInId: true } or { IsAnnotation: true }, _) => 0,
        (_, CellKind.SureSequence) => 5,
        ({ IsSequence: true, IsNumbered: false }, CellKind.Text or CellKind.Words) => 4,
        (_, CellKind.LikelySequence) => IsConstant ? 2.75 : 3,
        ({ IsMolecule: true }, CellKind.Bases) => 2.5,
        (_, CellKind.Bases) when _cells.Length > 1 => 2,
        ({ IsSequence: true }, _) => 1.5,
        ({ EndsInSequence: true }, _) => 1,
        _ => 0,
    };

    public bool HasRepeats => _cells.Distinct().Count() < _cells.Length;

    private bool BearsOutName => Kind >= CellKind.Letters || (Kind == CellKind.Nothing && !Name.IsNumbered);

    /// <summary>Such a column describes the order or the experiment, and tells no row from another.</summary>
    private bool IsConstant => _cells.Length > 1 && Array.TrueForAll(_cells, cell => cell == _cells[0]);

    /// <summary>0 where the column cannot be the id. A heading counts for less where its cells repeat.</summary>
    /// <param name="isLeading">Whether it is the first headed column that could be, where people put the names.</param>
    public int IdPoints(bool isLeading)
    {
        const int ExactId = 100;
        const int RepeatCost = 25;
        const int ConstantCost = 45;
        const int LeadingBonus = 3;
        if (Name.Key == "ID" || Name.IsAnnotation)
        {
            return Name.IsAnnotation ? 0 : ExactId;
        }

        int byCells = Kind switch
        {
            _ when Name.IsOfOrder || Name.IsSequence => 1,
            CellKind.Nothing or CellKind.SureSequence => 2,
            _ when IsConstant => 3,
            _ when HasRepeats => 7,
            CellKind.Number => 8,
            _ => 10,
        };
        bool tellsNothing = IsConstant || Kind == CellKind.Nothing;
        int byName = tellsNothing ? Name.IdPoints - ConstantCost
            : HasRepeats ? Math.Max(Name.IdPoints - RepeatCost, Math.Min(Name.IdPoints, ColumnName.LeastIdPoints))
            : Name.IdPoints;
        bool isOtherSequence = Kind == CellKind.SureSequence && !Name.NamesId;
        return Math.Max(isOtherSequence ? 0 : byName, byCells + (isLeading ? LeadingBonus : 0));
    }
}
