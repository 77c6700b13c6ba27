using SeqAlign.Kernels.Tiling;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Tiles;
using SeqAlign.Work;

namespace SeqAlign.Repeats;

/// <summary>
/// Local alignments, best first, of which none pairs two letters that an earlier one paired (Waterman and Eggert
/// 1987). The edges and the best cell of every tile are kept. After a hit, only the tiles that it crossed are filled
/// again, and after them those whose incoming edges then changed.
/// </summary>
internal sealed class NearOptimalSearch
{
    /// <summary>With two edges of 16 KB for each tile, one gigabyte. Two-piece costs take 24 KB.</summary>
    public const long MostTiles = 32_000;

    private const int SmallestTile = 128;
    private const int TilesWanted = 1000;

    private readonly PairProblem _problem;
    private readonly WorkContext _context;
    private readonly int _size, _tileRows, _tileColumns;

    // The edges into each tile, with one more tile row and tile column for the edges out of the last.
    private readonly Edge[,] _tops, _lefts;
    private readonly ScoredCell[,] _best;
    private readonly bool[,] _isStale;
    private readonly Dictionary<(int TileRow, int TileColumn), List<(int Row, int Column)>> _barred = [];

    private NearOptimalSearch(PairProblem problem, WorkContext context)
    {
        _problem = problem;
        _context = context;
        _size = SmallestTile;
        while (_size < context.Tiles.Size && TilesAlong(problem.Rows) * (long)TilesAlong(problem.Columns) > TilesWanted)
        {
            _size *= 2;
        }

        _tileRows = TilesAlong(problem.Rows);
        _tileColumns = TilesAlong(problem.Columns);
        long mostTiles = problem.Scheme.HasLongGaps ? MostTiles * 2 / 3 : MostTiles;
        if ((long)_tileRows * _tileColumns > mostTiles)
        {
            throw new SeqAlignException(
                "PairTooLarge",
                $"{problem.Rows} x {problem.Columns} letters need more than 1 GB for {Term.AlignNearOptimal}. "
                + $"Take shorter stretches, or use {Term.FindRepeats}.");
        }

        _tops = new Edge[_tileRows + 1, _tileColumns];
        _lefts = new Edge[_tileRows, _tileColumns + 1];
        _best = new ScoredCell[_tileRows, _tileColumns];
        _isStale = new bool[_tileRows + 1, _tileColumns + 1];
        Edge zerosAbove = Zeros(problem.Scheme.Insertion);
        Edge zerosLeft = Zeros(problem.Scheme.Deletion);
        for (int tile = 0; tile < _tileRows * _tileColumns; tile++)
        {
            (int tileRow, int tileColumn) = Math.DivRem(tile, _tileColumns);
            _tops[0, tileColumn] = zerosAbove;
            _lefts[tileRow, 0] = zerosLeft;
            _isStale[tileRow, tileColumn] = true;
        }
    }

    /// <summary>The hits that score above 0, lazily.</summary>
    public static IEnumerable<EditPath> Hits(PairProblem problem, GapPlacement placement, WorkContext context)
    {
        if (placement == GapPlacement.Right)
        {
            return Hits(problem.Reverse(), GapPlacement.Left, context).Select(path => path.Reverse(problem));
        }

        return problem.Columns > problem.Rows
            ? new NearOptimalSearch(problem.Transpose(), context).Hits().Select(path => path.Transpose())
            : new NearOptimalSearch(problem, context).Hits();
    }

    private int TilesAlong(int letters) => (int)(((long)letters + _size - 1) / _size);

    /// <summary>The tile row that holds a row of the table, or the tile column that holds a column.</summary>
    private int TileOf(int position) => (position - 1) / _size;

    private Edge Zeros(GapCosts across)
    {
        var edge = new Edge(_size);
        edge.FillWithZeros(across.Existence, across, _size);
        return edge;
    }

    private IEnumerable<EditPath> Hits()
    {
        while (true)
        {
            Refresh();
            ScoredCell end = ScoredCell.None;
            foreach (ScoredCell best in _best)
            {
                end = end.Or(best);
            }

            if (end.Score <= 0)
            {
                yield break;
            }

            EditPath path = Trace(end);
            yield return path;
            Bar(path);
        }
    }

    /// <summary>Keeps later hits from pairing the letters that this one paired.</summary>
    private void Bar(EditPath hit)
    {
        foreach ((int row, int column) in hit.Pairs())
        {
            (int Row, int Column) tile = (TileOf(row), TileOf(column));
            _barred.TryAdd(tile, []);
            _barred[tile].Add((row - (tile.Row * _size), column - (tile.Column * _size)));
            _isStale[tile.Row, tile.Column] = true;
        }
    }

    /// <summary>Tiles on one anti-diagonal do not depend on each other.</summary>
    private void Refresh()
    {
        for (int diagonal = 0; diagonal < _tileRows + _tileColumns - 1; diagonal++)
        {
            int[] stale = [.. Enumerable.Range(0, _tileColumns).Where(column => IsStale(diagonal - column, column))];
            _context.For(stale.Length, index => Refill(diagonal - stale[index], stale[index]));
        }
    }

    private bool IsStale(int tileRow, int tileColumn) =>
        tileRow >= 0 && tileRow < _tileRows && _isStale[tileRow, tileColumn];

    private void Refill(int tileRow, int tileColumn)
    {
        using Workspace workspace = _context.RentWorkspace();
        Tile tile = TileAt(tileRow, tileColumn, _problem.Rows, _problem.Columns);
        Edge bottom = workspace.RentEdge();
        Edge right = workspace.RentEdge();
        ScoredCell best = workspace.KernelFor(tile).Fill(tile, bottom, right);
        bool isFirstFill = _best[tileRow, tileColumn] == default;
        _context.Advance(isFirstFill ? (long)tile.Height * tile.Width : 0);

        // The tile's first column stands in for the best cell's, which is found only for the tile that wins.
        _best[tileRow, tileColumn] = new ScoredCell(best.Score, tile.FirstRow + best.Row, tile.FirstColumn + 1);
        _isStale[tileRow, tileColumn] = false;
        if (tileRow + 1 < _tileRows && Update(ref _tops[tileRow + 1, tileColumn], bottom, tile.Width))
        {
            _isStale[tileRow + 1, tileColumn] = true;
        }

        if (tileColumn + 1 < _tileColumns && Update(ref _lefts[tileRow, tileColumn + 1], right, tile.Height))
        {
            _isStale[tileRow, tileColumn + 1] = true;
        }

        workspace.Release(bottom);
        workspace.Release(right);
    }

    /// <summary>Copies an edge over the kept one, and tells whether that changed it.</summary>
    private bool Update(ref Edge kept, Edge fresh, int length)
    {
        ReadOnlySpan<long> best = fresh.Best.AsSpan(0, length + 1);
        ReadOnlySpan<long> gap = fresh.Gap.AsSpan(1, length);
        Span<long> LongGapOf(Edge edge) => _problem.Scheme.HasLongGaps ? edge.LongGap.AsSpan(1, length) : [];
        if (kept is not null
            && best.SequenceEqual(kept.Best.AsSpan(0, length + 1))
            && gap.SequenceEqual(kept.Gap.AsSpan(1, length))
            && LongGapOf(fresh).SequenceEqual(LongGapOf(kept)))
        {
            return false;
        }

        kept ??= new Edge(length);
        best.CopyTo(kept.Best);
        gap.CopyTo(kept.Gap.AsSpan(1));
        LongGapOf(fresh).CopyTo(LongGapOf(kept));
        return true;
    }

    private EditPath Trace(ScoredCell end)
    {
        using Workspace workspace = _context.RentWorkspace();
        Tile last = TileAt(TileOf(end.Row), TileOf(end.Column), end.Row, _problem.Columns);
        int endColumn = last.FirstColumn + Traceback.FillTable(last, workspace).Best.Column;
        var cursor = new TraceCursor(end with { Column = endColumn });
        while (!cursor.IsDone && cursor.Row > 0 && cursor.Column > 0)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            Tile tile = TileAt(TileOf(cursor.Row), TileOf(cursor.Column), cursor.Row, cursor.Column);
            Traceback.FillTable(tile, workspace).Kernel.Trace(tile, cursor);
        }

        return Traceback.Finish(_problem, cursor, end.Score);
    }

    private Tile TileAt(int tileRow, int tileColumn, int lastRow, int lastColumn)
    {
        int firstRow = tileRow * _size;
        int firstColumn = tileColumn * _size;
        int height = Math.Min(_size, lastRow - firstRow);
        int width = Math.Min(_size, lastColumn - firstColumn);
        Edge top = _tops[tileRow, tileColumn];
        Edge left = _lefts[tileRow, tileColumn];
        List<(int Row, int Column)>? barred = _barred.GetValueOrDefault((tileRow, tileColumn));
        return new Tile(_problem, firstRow, firstColumn, height, width, top, left)
        {
            Barred = barred?.ToLookup(pair => pair.Row, pair => pair.Column),
            IsAmongBarred = true,
        };
    }
}
