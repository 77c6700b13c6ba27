using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;

namespace SeqAlign.Tiles;

/// <summary>
/// Fills the tiles from one slab down to a goal, leaving out those that no path reaching a threshold can touch.
/// Every cell of such a path gets its true score, and no cell gets more than its true score.
/// </summary>
internal sealed class Sweep
{
    private readonly TiledTable _table;
    private readonly Goal _goal;
    private readonly int _firstSlab;
    private readonly bool _looksForEnd;
    private readonly Lock _lock = new();

    // The edge below the last slab to pass each chunk; null where it is pruned.
    private readonly Edge?[] _tops;

    // The edge into each slab's next tile, likewise.
    private readonly Edge?[] _lefts;
    private long _threshold;

    /// <summary>A sweep of the whole table that looks for the best end.</summary>
    public Sweep(TiledTable table, long threshold, bool keepsCheckpoints)
        : this(table, firstSlab: 0, table.Goal, threshold, keepsCheckpoints)
    {
        _looksForEnd = true;
        Best = table.BestEndOutsideTiles;
    }

    /// <summary>A sweep from a checkpoint to a cell that is known to be on the path.</summary>
    public Sweep(TiledTable table, int firstSlab, IReadOnlyDictionary<int, Edge> tops, Goal goal, long threshold)
        : this(table, firstSlab, goal, threshold, keepsCheckpoints: true)
    {
        foreach ((int chunk, Edge top) in tops.Where(top => firstSlab > 0 && top.Key < _tops.Length))
        {
            _tops[chunk] = top;
        }
    }

    private Sweep(TiledTable table, int firstSlab, Goal goal, long threshold, bool keepsCheckpoints)
    {
        (_table, _firstSlab, _goal, _threshold) = (table, firstSlab, goal, threshold);
        _tops = new Edge?[table.Count(goal.Column)];
        _lefts = new Edge?[table.Count(goal.Row) - firstSlab];
        Checkpoints = keepsCheckpoints ? new Checkpoints(firstSlab, _lefts.Length, table.Context.Tiles.KeptEdges) : null;
        LettersLeft = Math.Min(goal.Row, goal.Column);
    }

    public Checkpoints? Checkpoints { get; }

    /// <summary>The best end found. It is the optimum if it reaches the threshold, and otherwise no more than the optimum.</summary>
    public ScoredCell Best { get; private set; } = ScoredCell.None;

    /// <summary>The tile of <see cref="Best"/>, where the column is still to be found in it.</summary>
    public Tile? BestTile { get; private set; }

    public long TilesFilled { get; private set; }

    /// <summary>How far short of the end of either sequence the sweep died out.</summary>
    public int LettersLeft { get; private set; }

    public Sweep Run()
    {
        // Threads can follow one another only across several tiles, and on a small table they would cost more than they save.
        bool isLarge = _tops.Length > 1 && (long)_tops.Length * _lefts.Length > _table.Context.Tiles.SmallTable;
        new SlabRelay(_lefts.Length, _tops.Length, _table.Context).Run(isLarge ? Math.Min(_table.Context.Threads, _tops.Length) : 1, Advance);
        using Workspace workspace = _table.Context.RentWorkspace();
        Array.ForEach(_tops, workspace.Release);
        return this;
    }

    /// <summary>Passes pruned tiles, and stops after the first that it fills, so that the slab below can follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Advance(int index, int chunk, int limit)
    {
        using Workspace workspace = _table.Context.RentWorkspace();
        int slab = _firstSlab + index, height = Math.Min(_table.Size, _goal.Row - (slab * _table.Size));
        bool mayStartHere = slab == 0 || _table.Problem.Boundary.StartsAnywhere;
        Edge? left = chunk == 0 ? _table.FirstColumnEdge(slab, height, workspace) : _lefts[index];
        do
        {
            left = left is not null || _tops[chunk] is not null || mayStartHere ? RunTile(slab, chunk, height, left, workspace) : null;
        }
        while (++chunk < limit && left is null);

        _lefts[index] = chunk < _tops.Length ? left : null;
        workspace.Release(chunk < _tops.Length ? null : left);
        return chunk;
    }

    /// <summary>Fills a tile unless it can be pruned, and returns its right edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Edge? RunTile(int slab, int chunk, int height, Edge? left, Workspace workspace)
    {
        int row = slab * _table.Size, column = chunk * _table.Size, width = Math.Min(_table.Size, _goal.Column - column);
        Edge? top = slab == 0 ? _table.FirstRowEdge(chunk, width, workspace) : _tops[chunk];
        Edge? right = _tops[chunk] = null;
        if (MayHoldPath(row, column, height, width, top, left))
        {
            _table.Context.Cancellation.ThrowIfCancellationRequested();
            long corner = Math.Max(top?.Best[0] ?? Cell.Impossible, left?.Best[0] ?? Cell.Impossible);
            ScoringScheme scheme = _table.Problem.Scheme;
            top = Complete(top, corner, width, scheme.Deletion, scheme.Insertion, workspace);
            left = Complete(left, corner, height, scheme.Insertion, scheme.Deletion, workspace);
            var tile = new Tile(_table.Problem, row, column, height, width, top, left);
            Checkpoints?.Offer(slab, chunk, top, left);

            // The traceback fills the goal's own tile in any case.
            if (_looksForEnd || row + height < _goal.Row || column + width < _goal.Column)
            {
                (Edge bottom, right) = (workspace.RentEdge(), workspace.RentEdge());
                Record(tile, workspace.KernelFor(tile).Fill(tile, bottom, right), bottom, right);
                _tops[chunk] = bottom;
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
        return (_table.Problem.Boundary.StartsAnywhere && bound.From(row, row + height, column, column + width, _goal) >= threshold)
            || (top is not null && bound.IsLive(top, row, column, width, isHorizontal: true, _goal, threshold))
            || (left is not null && bound.IsLive(left, row, column, height, isHorizontal: false, _goal, threshold));
    }

    /// <summary>Makes up a pruned edge, and makes both edges agree on their corner.</summary>
    private Edge Complete(Edge? edge, long corner, int length, GapCosts along, GapCosts across, Workspace workspace)
    {
        if (_table.Problem.Boundary.StartsAnywhere && edge is null)
        {
            edge = workspace.RentEdge();
            edge.Best[0] = 0;
            edge.FillWithGap(0, 0, Math.Max(0, across.Existence), length);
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
        lock (_lock)
        {
            TilesFilled++;
            LettersLeft = Math.Min(
                LettersLeft, Math.Min(_goal.Row - tile.FirstRow - (tile.Height / 2), _goal.Column - tile.FirstColumn - (tile.Width / 2)));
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
