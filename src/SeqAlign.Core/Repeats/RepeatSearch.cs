using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Repeats;

/// <summary>A match on one of the searched strands. The path's query is as many copies of it as it needs.</summary>
internal readonly record struct RepeatPath(int Strand, EditPath Path);

/// <summary>
/// Chooses non-overlapping segments of a target to maximise the sum of (match score - threshold), in O(mn) time.
/// Every sqrt(n)th column is kept, and a block of columns is filled again only where a match lies in it.
/// </summary>
internal sealed class RepeatSearch
{
    /// <summary>At 24 bytes a cell, one gigabyte.</summary>
    public const long MostCellsHeld = 45_000_000;

    private readonly RepeatColumn[] _strands;
    private readonly ushort[] _target;
    private readonly ScoringScheme _scheme;
    private readonly long _threshold;
    private readonly WorkContext _context;
    private readonly int _rows, _blockColumns;

    // The column before each block, every strand in turn, and the total there.
    private readonly List<(Cell[] Cells, long Total)> _checkpoints = [];

    // The same for every column of the block last filled, from the column before it.
    private readonly Cell[] _cells;
    private readonly long[] _totals;
    private readonly long[]?[] _profiles = new long[]?[Letters.CodeCount];
    private int _block = -1;

    public RepeatSearch(
        IReadOnlyList<ushort[]> strands,
        ushort[] target,
        ScoringScheme scheme,
        RepeatMode mode,
        long threshold,
        WorkContext context)
    {
        _target = target;
        _scheme = scheme;
        _threshold = threshold;
        _context = context;
        _rows = strands[0].Length;
        _blockColumns = Math.Max(1, (int)Math.Sqrt(target.Length));
        if (2L * (_blockColumns + 1) * _rows * strands.Count > MostCellsHeld)
        {
            throw new SeqAlignException(
                "PairTooLarge",
                $"A query of {_rows} letters against {target.Length} needs more than 1 GB. "
                + "Search for a shorter repeat, or in parts of the target.");
        }

        _strands = [.. strands.Select(query => new RepeatColumn(query, scheme, mode))];
        _cells = new Cell[(_blockColumns + 1) * Height];
        _totals = new long[_blockColumns + 1];
        _checkpoints.Add(([.. Enumerable.Repeat(RepeatColumn.Unreachable, Height)], 0));
        for (int block = 0; _rows > 0 && (long)block * _blockColumns < target.Length; block++)
        {
            int columns = FillBlock(block, keepsColumns: false);
            _checkpoints.Add((_cells.AsSpan(columns % 2 * Height, Height).ToArray(), _totals[columns]));
            context.Advance((long)columns * _rows);
        }
    }

    public long Total => _checkpoints[^1].Total;

    private int Height => _rows * _strands.Length;

    /// <summary>The matches in target order. One that would add nothing to the total is left out.</summary>
    public List<RepeatPath> Matches()
    {
        List<RepeatPath> matches = [];
        int column = _target.Length;
        long total = Total;
        while (total > 0)
        {
            int block = (column - 1) / _blockColumns;
            if (_checkpoints[block].Total == total)
            {
                column = block * _blockColumns;
            }
            else if (Load(column).TotalBefore == total)
            {
                column--;
            }
            else
            {
                (RepeatPath match, total) = Trace(column, total + _threshold);
                matches.Add(match);
                column = match.Path.TargetStart;
            }
        }

        matches.Reverse();
        return matches;
    }

    /// <summary>Returns the number of columns. Unless they are kept, two slots take turns, to stay in cache.</summary>
    private int FillBlock(int block, bool keepsColumns)
    {
        int first = block * _blockColumns;
        int columns = Math.Min(_blockColumns, _target.Length - first);
        _checkpoints[block].Cells.CopyTo(_cells, 0);
        _totals[0] = _checkpoints[block].Total;
        _block = keepsColumns ? block : -1;
        for (int offset = 1; offset <= columns; offset++)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            int from = keepsColumns ? offset - 1 : (offset - 1) % 2;
            int to = keepsColumns ? offset : offset % 2;
            int column = first + offset;
            bool isLast = column == _target.Length;
            ushort letter = _target[column - 1];
            long[] profile = _profiles[letter] ?? AddProfile(letter);
            long totalBefore = _totals[offset - 1];
            long total = totalBefore;
            for (int strand = 0; strand < _strands.Length; strand++)
            {
                ReadOnlySpan<long> scores = profile.AsSpan(strand * _rows, _rows);
                long end = _strands[strand].Fill(
                    Column(from, strand), Column(to, strand), scores, letter, totalBefore, column, isLast);
                total = Math.Max(total, end - _threshold);
            }

            _totals[offset] = total;
        }

        return columns;
    }

    private long[] AddProfile(ushort letter) => _profiles[letter] =
    [
        .. from strand in _strands
           from row in Enumerable.Range(0, _rows)
           select strand.PairScore(row, letter),
    ];

    private Span<Cell> Column(int slot, int strand) => _cells.AsSpan((slot * Height) + (strand * _rows), _rows);

    /// <summary>Makes a column, and the one before it, readable.</summary>
    private (int Slot, long TotalBefore) Load(int column)
    {
        (int block, int offset) = Math.DivRem(column - 1, _blockColumns);
        if (block != _block)
        {
            FillBlock(block, keepsColumns: true);
        }

        return (offset + 1, _totals[offset]);
    }

    /// <summary>The state in which a match with this score ends in a column, on the first strand with one.</summary>
    private (int Strand, int Row, EditOperation Last) FindEnd(int column, long score)
    {
        int slot = Load(column).Slot;
        for (int strand = 0; ; strand++)
        {
            Span<Cell> cells = Column(slot, strand);
            int row = _strands[strand].EndRow(cells, isLast: column == _target.Length);
            if (cells[row].Best == score)
            {
                return (strand, row, cells[row].BestSource);
            }
        }
    }

    /// <summary>The match that ends in a column with a score, and the total from which it started.</summary>
    private (RepeatPath Match, long TotalBefore) Trace(int column, long endScore)
    {
        (int strand, int row, EditOperation last) = FindEnd(column, endScore);
        RepeatColumn query = _strands[strand];
        var runs = new EditRuns();
        while (true)
        {
            (int slot, long totalBefore) = Load(column);
            runs.Prepend(last);
            if (last == EditOperation.Insertion)
            {
                row = query.Above(row);
                last = Column(slot, strand)[row].InsertionSource(_scheme.Insertion.Existence);
                continue;
            }

            bool isPair = last == EditOperation.Pair;
            int skipped = isPair ? row : row + 1;
            ushort letter = _target[column - 1];
            long step = isPair ? query.PairScore(row, letter) : -_scheme.Deletion.OpenAt(letter);
            if (totalBefore + query.Entry(skipped, column) + step == Column(slot, strand)[row][last])
            {
                int queryStart = query.SkipsFreely(column) ? skipped : 0;
                runs.Prepend(EditOperation.Insertion, skipped - queryStart);
                var path = new EditPath(endScore - totalBefore, queryStart, column - 1, runs.ToArray());
                return (new RepeatPath(strand, path), totalBefore);
            }

            row = isPair ? query.Above(row) : row;
            column--;
            Cell source = Column(slot - 1, strand)[row];
            last = isPair ? source.BestSource : source.DeletionSource(_scheme.Deletion.Existence);
        }
    }
}
