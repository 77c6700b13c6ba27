using System.Numerics;
using SeqAlign.Model;
using SeqAlign.Results;
using SeqAlign.Tables;

namespace SeqAlign;

/// <summary>
/// The filled table of a pair. Row i is the query's letter i and column j the target's letter j; row 0 and column 0
/// come before any letter.
/// </summary>
public sealed class AlignmentMatrix
{
    private readonly Lazy<BigInteger> _optimalCount;
    private readonly Dictionary<(int Row, int Column), EditOperation> _path = [];

    internal AlignmentMatrix(PreparedPair pair, ScoreTable table, EditPath path, Alignment alignment)
    {
        Pair = pair;
        Table = table;
        Alignment = alignment;
        _optimalCount = new Lazy<BigInteger>(new OptimalPaths(table).Count);
        int row = path.QueryStart;
        int column = path.TargetStart;
        _path[(row, column)] = EditOperation.Pair;
        foreach (EditRun run in path.Runs)
        {
            for (int step = 0; step < run.Length; step++)
            {
                row += Math.Sign(run.QueryLetters);
                column += Math.Sign(run.TargetLetters);
                _path[(row, column)] = run.Operation;
            }
        }
    }

    /// <inheritdoc cref="Alignment.QueryId"/>
    public string QueryId => Alignment.QueryId;

    /// <inheritdoc cref="Alignment.TargetId"/>
    public string TargetId => Alignment.TargetId;

    /// <summary>The score of an optimal alignment.</summary>
    public double Score => Alignment.Score;

    /// <summary>How many different alignments have that score.</summary>
    public BigInteger OptimalCount => _optimalCount.Value;

    /// <summary>One more than the query's length.</summary>
    public int RowCount => Table.Problem.Rows + 1;

    /// <summary>One more than the target's length.</summary>
    public int ColumnCount => Table.Problem.Columns + 1;

    /// <inheritdoc cref="Alignment.Strand"/>
    public string Strand => Alignment.Strand;

    /// <inheritdoc cref="Alignment.Mode"/>
    public string Mode => Alignment.Mode;

    /// <inheritdoc cref="Alignment.Scoring"/>
    public string Scoring => Alignment.Scoring;

    /// <summary>The CIGAR of the marked path.</summary>
    public string Cigar => Alignment.Cigar;

    /// <summary>The query's row of the marked path.</summary>
    public string AlignedQuery => Alignment.AlignedQuery;

    /// <summary>The target's row of the marked path.</summary>
    public string AlignedTarget => Alignment.AlignedTarget;

    internal PreparedPair Pair { get; }

    internal ScoreTable Table { get; }

    internal Alignment Alignment { get; }

    /// <summary>Whether one table tells all, and not one for each kind of last column.</summary>
    internal bool HasLinearGaps => Pair.Setting.Gaps is null && Pair.Scheme.HasLinearGaps;

    /// <inheritdoc cref="Alignment.GetStrand"/>
    public Strand GetStrand() => Alignment.GetStrand();

    /// <inheritdoc cref="AlignmentScore.GetMode"/>
    public AlignmentMode GetMode() => Alignment.GetMode()!.Value;

    /// <summary>One cell.</summary>
    public AlignmentCell GetCell(int row, int column)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)row, (uint)RowCount, nameof(row));
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)column, (uint)ColumnCount, nameof(column));
        return new AlignmentCell(this, row, column);
    }

    /// <summary>Every cell, row by row.</summary>
    public IEnumerable<AlignmentCell> GetCells() =>
        from row in Enumerable.Range(0, RowCount)
        from column in Enumerable.Range(0, ColumnCount)
        select GetCell(row, column);

    /// <summary>The state in which the marked path passes a cell; null where it does not.</summary>
    internal EditOperation? PathAt(int row, int column) =>
        _path.TryGetValue((row, column), out EditOperation last) ? last : null;

    /// <summary>The kinds of last column that give a cell its best score.</summary>
    internal IEnumerable<EditOperation> ArrowsAt(int row, int column)
    {
        long best = Table.CellAt(row, column).Best;
        if (!ScoreTable.IsPossible(best))
        {
            return [];
        }

        return RowRecurrence.StatesScoring(best, row, column, Table.CellAt)
            .Where(state => Table.Sources(state).Any())
            .Select(state => state.Last);
    }

    /// <summary>The best score of a path into a cell with one kind of last column; null where there is none.</summary>
    internal double? ScoreAt(int row, int column, EditOperation last) => ToScore(Table.CellAt(row, column)[last]);

    /// <summary>The kinds of column that come before the last one on such a path.</summary>
    internal IEnumerable<EditOperation> SourcesAt(int row, int column, EditOperation last) =>
        ScoreAt(row, column, last) is null
            ? []
            : Table.Sources(new State(row, column, last)).Select(source => source.Last).Distinct().Order();

    internal double? ToScore(long value) => ScoreTable.IsPossible(value) ? Table.Recurrence.ToScore(value) : null;
}
