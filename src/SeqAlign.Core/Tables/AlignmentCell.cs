using SeqAlign.Model;

namespace SeqAlign;

/// <summary>One cell of an <see cref="AlignmentMatrix"/>. A score is null where no path can end that way.</summary>
public sealed class AlignmentCell
{
    private readonly AlignmentMatrix _matrix;

    internal AlignmentCell(AlignmentMatrix matrix, int row, int column)
    {
        _matrix = matrix;
        Row = row;
        Column = column;
    }

    /// <inheritdoc cref="Alignment.QueryId"/>
    public string QueryId => _matrix.QueryId;

    /// <inheritdoc cref="Alignment.TargetId"/>
    public string TargetId => _matrix.TargetId;

    /// <summary>How many query letters lie behind.</summary>
    public int Row { get; }

    /// <summary>How many target letters lie behind.</summary>
    public int Column { get; }

    /// <summary>The row's letter; empty in row 0.</summary>
    public string QueryLetter => Row == 0 ? "" : _matrix.Pair.Query.Letters[(Row - 1)..Row];

    /// <summary>The column's letter; empty in column 0.</summary>
    public string TargetLetter => Column == 0 ? "" : _matrix.Pair.Target.Letters[(Column - 1)..Column];

    /// <summary>The best score of a path into the cell.</summary>
    public double? Score => _matrix.ToScore(Cell.Best);

    /// <summary>
    /// Where that score comes from: any of <c>Diagonal</c>, <c>Up</c> and <c>Left</c>, separated by spaces.
    /// </summary>
    public string Predecessors => string.Join(' ', _matrix.ArrowsAt(Row, Column).Select(last => last switch
    {
        EditOperation.Pair => "Diagonal",
        EditOperation.Insertion => "Up",
        _ => "Left",
    }));

    /// <summary>Whether the marked optimal path passes through.</summary>
    public bool OnPath => _matrix.PathAt(Row, Column) is not null;

    /// <summary>The best score of a path that starts here or ends in a pair of letters.</summary>
    public double? PairScore => _matrix.ToScore(Cell.Pair);

    /// <summary>The best score of a path that ends in a query letter against a gap.</summary>
    public double? InsertionScore => _matrix.ToScore(Cell.Insertion);

    /// <summary>The best score of a path that ends in a target letter against a gap.</summary>
    public double? DeletionScore => _matrix.ToScore(Cell.Deletion);

    private Cell Cell => _matrix.Table.CellAt(Row, Column);
}
