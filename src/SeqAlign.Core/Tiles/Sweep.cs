using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Tiling;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Tiles;

/// <summary>
/// Fills the tiles from one tile row down to a goal, leaving out those that no path reaching a threshold can touch.
/// Every cell of such a path gets its true score, and no cell gets more than its true score.
/// </summary>
internal sealed class Sweep : ISweep
{
    private readonly TiledTable _table;
    private readonly Goal _goal;
    private readonly int _firstTileRow;
    private readonly bool _looksForEnd;
    private readonly Lock _lock = new();

    // The edge below the last tile row to pass each tile column; null where it is pruned.
    private readonly Edge?[] _tops;

    // The edge into each tile row's next tile, likewise.
    private readonly Edge?[] _lefts;
    private long _threshold;

    /// <summary>A sweep of the whole table that looks for the best end.</summary>
    public Sweep(TiledTable table, long threshold, bool keepsCheckpoints)
        : this(table, firstTileRow: 0, table.Goal, threshold, keepsCheckpoints)
    {
        _looksForEnd = true;
        Best = table.BestEndOutsideTiles;
    }

    /// <summary>A sweep from a checkpoint to a cell that is known to be on the path.</summary>
    public Sweep(TiledTable table, int firstTileRow, IReadOnlyDictionary<int, Edge> tops, Goal goal, long threshold)
        : this(table, firstTileRow, goal, threshold, keepsCheckpoints: true)
    {
        foreach ((int tileColumn, Edge top) in tops.Where(top => firstTileRow > 0 && top.Key < _tops.Length))
        {
            _tops[tileColumn] = top;
        }
    }

    private Sweep(TiledTable table, int firstTileRow, Goal goal, long threshold, bool keepsCheckpoints)
    {
        _table = table;
        _firstTileRow = firstTileRow;
        _goal = goal;
        _threshold = threshold;
        _tops = new Edge?[table.Count(goal.Column)];
        _lefts = new Edge?[table.Count(goal.Row) - firstTileRow];
        int budget = table.Context.Tiles.KeptEdges;
        Checkpoints = keepsCheckpoints ? new Checkpoints(firstTileRow, _lefts.Length, budget) : null;
        LettersLeft = Math.Min(goal.Row, goal.Column);
    }

    public Checkpoints? Checkpoints { get; }

    /// <summary>The best end found: the optimum if it reaches the threshold, and otherwise no more than that.</summary>
    public ScoredCell Best { get; private set; } = ScoredCell.None;

    /// <summary>The tile of <see cref="Best"/>, where the column is still to be found in it.</summary>
    public Tile? BestTile { get; private set; }

    public long Score => Best.Score;

    public long CellsFilled { get; private set; }

    public int LettersLeft { get; private set; }

    public Sweep Run()
    {
        // Threads can follow one another only across several tiles, and on a small table cost more than they save.
        bool isLarge = _tops.Length > 1 && (long)_tops.Length * _lefts.Length > _table.Context.Tiles.SmallTable;
        int threads = isLarge ? Math.Min(_table.Context.Threads, _tops.Length) : 1;
        new TileRowRelay(_lefts.Length, _tops.Length, _table.Context).Run(threads, Advance);
        using Workspace workspace = _table.Context.RentWorkspace();
        Array.ForEach(_tops, workspace.Release);
        return this;
    }

    public EditPath Trace() => Traceback.Run(_table, this);

    /// <summary>Passes pruned tiles and stops after filling one, so that the tile row below can follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Advance(int index, int tileColumn, int limit)
    {
        using Workspace workspace = _table.Context.RentWorkspace();
        int tileRow = _firstTileRow + index;
        int height = Math.Min(_table.Size, _goal.Row - (tileRow * _table.Size));
        bool mayStartHere = tileRow == 0 || _table.Problem.Boundary.StartsAnywhere;
        Edge? left = tileColumn == 0 ? _table.FirstColumnEdge(tileRow, height, workspace) : _lefts[index];
        do
        {
            if (left is not null || _tops[tileColumn] is not null || mayStartHere)
            {
                left = RunTile(tileRow, tileColumn, height, left, workspace);
            }
        }
        while (++tileColumn < limit && left is null);

        _lefts[index] = tileColumn < _tops.Length ? left : null;
        workspace.Release(tileColumn < _tops.Length ? null : left);
        return tileColumn;
    }

    /// <summary>Fills a tile unless it can be pruned, and returns its right edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Edge? RunTile(int tileRow, int tileColumn, int height, Edge? left, Workspace workspace)
    {
        int row = tileRow * _table.Size;
        int column = tileColumn * _table.Size;
        int width = Math.Min(_table.Size, _goal.Column - column);
        Edge? top = tileRow == 0 ? _table.FirstRowEdge(tileColumn, width, workspace) : _tops[tileColumn];
        Edge? right = null;
        _tops[tileColumn] = null;
        if (MayHoldPath(row, column, height, width, top, left))
        {
            _table.Context.Cancellation.ThrowIfCancellationRequested();
            long corner = Math.Max(top?.Best[0] ?? Cell.Impossible, left?.Best[0] ?? Cell.Impossible);
            ScoringScheme scheme = _table.Problem.Scheme;
            top = Complete(top, corner, width, scheme.Deletion, scheme.Insertion, workspace);
            left = Complete(left, corner, height, scheme.Insertion, scheme.Deletion, workspace);
            var tile = new Tile(_table.Problem, row, column, height, width, top, left);
            Checkpoints?.Offer(tileRow, tileColumn, top, left);

            // The traceback fills the goal's own tile in any case.
            if (_looksForEnd || row + height < _goal.Row || column + width < _goal.Column)
            {
                Edge bottom = workspace.RentEdge();
                right = workspace.RentEdge();
                ITileKernel kernel = workspace.KernelFor(tile);
                _table.ReportKernel(kernel);
                Record(tile, kernel.Fill(tile, bottom, right), bottom, right);
                _tops[tileColumn] = bottom;
            }
        }

        workspace.Release(top);
        workspace.Release(left);
        return right;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool MayHoldPath(int row, int column, int height, int width, Edge? top, Edge? left)
    {
        long threshold = Volatile.Read(ref _threshold);
        ScoreBound bound = _table.Bound;
        bool mayStartInside = _table.Problem.Boundary.StartsAnywhere
            && bound.From(row, row + height, column, column + width, _goal) >= threshold;
        return mayStartInside
            || (top is not null && bound.IsLive(top, row, column, width, isHorizontal: true, _goal, threshold))
            || (left is not null && bound.IsLive(left, row, column, height, isHorizontal: false, _goal, threshold));
    }

    /// <summary>Makes up a pruned edge, and makes both edges agree on their corner.</summary>
    private Edge Complete(Edge? edge, long corner, int length, GapCosts along, GapCosts across, Workspace workspace)
    {
        if (_table.Problem.Boundary.StartsAnywhere && edge is null)
        {
            edge = workspace.RentEdge();
            edge.FillWithZeros(Math.Max(0, across.Existence), across, length);
        }

        if (edge is null)
        {
            edge = workspace.RentEdge();
            edge.FillFromCorner(corner, length, along, across);
        }
        else if (edge.Best[0] < corner)
        {
            edge.RaiseCorner(corner, length, along, across);
        }

        return edge;
    }

    private void Record(in Tile tile, ScoredCell inside, Edge bottom, Edge right)
    {
        if (!_looksForEnd)
        {
            return;
        }

        ScoredCell end = _table.BestEnd(tile, inside with { Column = 0 }, bottom, right);
        _table.ReportRows(tile.FirstRow);
        int rowsLeft = _goal.Row - tile.FirstRow - (tile.Height / 2);
        int columnsLeft = _goal.Column - tile.FirstColumn - (tile.Width / 2);
        lock (_lock)
        {
            CellsFilled += (long)tile.Height * tile.Width;
            LettersLeft = Math.Min(LettersLeft, Math.Min(rowsLeft, columnsLeft));
            if (end.Beats(Best))
            {
                Best = end;
                Volatile.Write(ref _threshold, Math.Max(_threshold, end.Score));
                if (_goal.Ends.EndsAnywhere && Checkpoints is not null)
                {
                    tile.Top.IsKept = tile.Left.IsKept = true;
                    BestTile = tile;
                }
            }
        }
    }
}
