using SeqAlign.Model;
using SeqAlign.Work;

namespace SeqAlign.Tables;

/// <summary>
/// A filled table in which any cell can be read. A large one keeps only the rows that each block of rows starts from,
/// and fills a block again when it is read, so that memory is O(n * sqrt(m * lookback)).
/// </summary>
internal sealed class ScoreTable
{
    /// <summary>At 24 bytes a cell, one gigabyte.</summary>
    public const long MostCellsHeld = 45_000_000;

    private const long DefaultWholeCells = 2_000_000;

    // So that a walk to and fro across the border of two blocks does not fill them again and again.
    private const int BlocksHeld = 2;

    private readonly WorkContext _context;
    private readonly TableRow?[] _rows;
    private readonly long[] _bestEndOfRow;
    private readonly int _blockRows;
    private readonly Queue<int> _filledBlocks = new();
    private readonly Stack<TableRow> _spareRows = new();

    public ScoreTable(RowRecurrence recurrence, WorkContext context, long wholeCells = DefaultWholeCells)
    {
        Recurrence = recurrence;
        _context = context;
        _blockRows = ChooseBlockRows(wholeCells);
        int rows = Problem.Rows + 1;
        _rows = new TableRow?[rows];
        _bestEndOfRow = new long[rows];
        for (int block = 0; block * (long)_blockRows < rows; block++)
        {
            FillBlock(block, isFirstTime: true);
        }

        Optimum = _bestEndOfRow.Max();
        if (!IsPossible(Optimum))
        {
            throw new SeqAlignException(
                "NoAlignment",
                $"No alignment of {Problem.Rows} with {Problem.Columns} letters "
                + $"keeps every gap within {Term.MaximumGapLength}.");
        }
    }

    public RowRecurrence Recurrence { get; }

    public PairProblem Problem => Recurrence.Problem;

    /// <summary>The best score, in the recurrence's units.</summary>
    public long Optimum { get; }

    /// <summary>The states in which an optimal path ends, row by row.</summary>
    public IEnumerable<State> Ends =>
        Enumerable.Range(0, _rows.Length).Where(row => _bestEndOfRow[row] == Optimum).SelectMany(EndsInRow);

    public static bool IsPossible(long score) => score > Cell.Impossible / 2;

    public Cell CellAt(int row, int column)
    {
        if (_rows[row] is null)
        {
            FillBlock(row / _blockRows, isFirstTime: false);
        }

        return _rows[row]![column];
    }

    public IEnumerable<State> Sources(State state) => Recurrence.Sources(state, CellAt);

    public bool IsStart(State state) =>
        state.Last == EditOperation.Pair
        && Problem.Boundary.CanStartAt(state.Row, state.Column)
        && CellAt(state.Row, state.Column).Pair == 0;

    /// <summary>All rows where the table is small or blocks would save nothing. Refuses a table too large.</summary>
    private int ChooseBlockRows(long wholeCells)
    {
        int rows = Problem.Rows + 1;
        long columns = Problem.Columns + 1L;
        int lookback = Recurrence.Lookback;
        int blockRows = Math.Max(lookback, (int)Math.Sqrt((double)rows * lookback / BlocksHeld));
        long rowsHeld = ((long)BlocksHeld * blockRows) + ((long)rows / blockRows * lookback);
        long mostCells = MostCellsHeld * RowRecurrence.Operations.Length / Recurrence.ScoresInCell;
        if (Math.Min(rows, rowsHeld) * columns > mostCells)
        {
            throw new SeqAlignException(
                "PairTooLarge",
                $"{Problem.Rows} x {Problem.Columns} letters need a table of more than 1 GB. Align shorter stretches, "
                + $"or ask for one alignment under {Term.GapOpen} and {Term.GapExtend}.");
        }

        return rows * columns <= wholeCells || rowsHeld >= rows ? rows : blockRows;
    }

    private IEnumerable<State> EndsInRow(int row)
    {
        int first = FirstEndColumn(row);
        return Enumerable.Range(first, Problem.Columns + 1 - first)
            .Where(column => CellAt(row, column).Best == Optimum)
            .SelectMany(column => RowRecurrence.StatesScoring(Optimum, row, column, CellAt));
    }

    /// <summary>The cells in which a path may end are always the last ones of a row.</summary>
    private int FirstEndColumn(int row)
    {
        if (Problem.Boundary.CanEndAt(row, 0, Problem.Rows, Problem.Columns))
        {
            return 0;
        }

        bool endsInLastColumn = Problem.Boundary.CanEndAt(row, Problem.Columns, Problem.Rows, Problem.Columns);
        return endsInLastColumn ? Problem.Columns : Problem.Columns + 1;
    }

    /// <summary>Frees a block's rows, except those from which the next block starts.</summary>
    private void ReleaseBlock(int block)
    {
        int first = block * _blockRows;
        int end = Math.Min(_rows.Length, first + _blockRows - Recurrence.Lookback);
        for (int row = first; row < end; row++)
        {
            _spareRows.Push(_rows[row]!);
            _rows[row] = null;
        }
    }

    private void FillBlock(int block, bool isFirstTime)
    {
        if (_filledBlocks.Count == BlocksHeld)
        {
            ReleaseBlock(_filledBlocks.Dequeue());
        }

        _filledBlocks.Enqueue(block);
        for (int row = block * _blockRows; row < Math.Min(_rows.Length, (block + 1L) * _blockRows); row++)
        {
            _rows[row] ??= _spareRows.TryPop(out TableRow? spare) ? spare : new TableRow(Problem.Columns);
            Recurrence.Fill(_rows, row);
            _context.Advance(isFirstTime && row > 0 ? Problem.Columns : 0);
            _bestEndOfRow[row] = Cell.Impossible;
            for (int column = FirstEndColumn(row); column <= Problem.Columns; column++)
            {
                _bestEndOfRow[row] = Cell.Max(_bestEndOfRow[row], _rows[row]![column].Best);
            }
        }
    }
}
