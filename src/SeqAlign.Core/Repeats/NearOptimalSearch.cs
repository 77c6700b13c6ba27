using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Threading;
using SeqAlign.Tiles;

namespace SeqAlign.Repeats;

/// <summary>
/// Local alignments, best first, of which none pairs two letters that an earlier one paired (Waterman and Eggert 1987).
/// The edges and the best cell of every tile are kept. After a hit, only the tiles that it crossed are filled
/// again, and after them those whose incoming edges then changed.
/// </summary>
internal sealed class NearOptimalSearch
{
    /// <summary>With two edges of 16 KB for each tile, one gigabyte.</summary>
    public const long MostTiles = 32_000;

    private const int SmallestTile = 128;
    private const int TilesWanted = 1000;

    private readonly PairProblem _problem;
    private readonly WorkContext _context;
    private readonly int _size, _slabs, _chunks;

    // The edges into each tile, with one more slab and chunk for the edges out of the last.
    private readonly Edge[,] _tops, _lefts;
    private readonly ScoredCell[,] _best;
    private readonly bool[,] _isStale;
    private readonly Dictionary<(int Slab, int Chunk), List<(int Row, int Column)>> _barred = [];

    private NearOptimalSearch(PairProblem problem, WorkContext context)
    {
        (_problem, _context, _size) = (problem, context, SmallestTile);
        while (_size < context.Tiles.Size && Count(problem.Rows) * (long)Count(problem.Columns) > TilesWanted)
        {
            _size *= 2;
        }

        (_slabs, _chunks) = (Count(problem.Rows), Count(problem.Columns));
        if ((long)_slabs * _chunks > MostTiles)
        {
            throw new SeqAlignException("PairTooLarge",
                $"{problem.Rows} x {problem.Columns} letters need more than 1 GB for PairBatch.AlignNearOptimal. Take shorter stretches, or use PairBatch.FindRepeats.");
        }

        (_tops, _lefts) = (new Edge[_slabs + 1, _chunks], new Edge[_slabs, _chunks + 1]);
        (_best, _isStale) = (new ScoredCell[_slabs, _chunks], new bool[_slabs + 1, _chunks + 1]);
        Edge zerosAbove = Zeros(problem.Scheme.Insertion.Existence), zerosLeft = Zeros(problem.Scheme.Deletion.Existence);
        for (int tile = 0; tile < _slabs * _chunks; tile++)
        {
            (int slab, int chunk) = Math.DivRem(tile, _chunks);
            (_tops[0, chunk], _lefts[slab, 0], _isStale[slab, chunk]) = (zerosAbove, zerosLeft, true);
        }
    }

    /// <summary>The hits that score above 0, lazily.</summary>
    public static IEnumerable<EditPath> Hits(PairProblem problem, GapPlacement placement, WorkContext context) =>
        placement == GapPlacement.Right ? Hits(problem.Reverse(), GapPlacement.Left, context).Select(path => path.Reverse(problem))
        : problem.Columns > problem.Rows ? new NearOptimalSearch(problem.Transpose(), context).Hits().Select(path => path.Transpose())
        : new NearOptimalSearch(problem, context).Hits();

    private int Count(int letters) => (int)(((long)letters + _size - 1) / _size);

    private Edge Zeros(long existence)
    {
        var edge = new Edge(_size);
        edge.Best[0] = 0;
        edge.FillWithGap(0, 0, existence, _size);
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
            foreach ((int row, int column) in path.Pairs())
            {
                (int Slab, int Chunk) tile = ((row - 1) / _size, (column - 1) / _size);
                _barred.TryAdd(tile, []);
                _barred[tile].Add((row - (tile.Slab * _size), column - (tile.Chunk * _size)));
                _isStale[tile.Slab, tile.Chunk] = true;
            }
        }
    }

    /// <summary>Tiles on one anti-diagonal do not depend on each other.</summary>
    private void Refresh()
    {
        for (int diagonal = 0; diagonal < _slabs + _chunks - 1; diagonal++)
        {
            int[] stale = [.. Enumerable.Range(0, _chunks)
                .Where(chunk => diagonal - chunk >= 0 && diagonal - chunk < _slabs && _isStale[diagonal - chunk, chunk])];
            _context.For(stale.Length, index => Refill(diagonal - stale[index], stale[index]));
        }
    }

    private void Refill(int slab, int chunk)
    {
        using Workspace workspace = _context.RentWorkspace();
        Tile tile = TileAt(slab, chunk, _problem.Rows, _problem.Columns);
        (Edge bottom, Edge right) = (workspace.RentEdge(), workspace.RentEdge());
        ScoredCell best = workspace.TracingKernelFor(tile).Fill(tile, bottom, right);
        _context.Advance(_best[slab, chunk] == default ? (long)tile.Height * tile.Width : 0);

        // The chunk stands in for the column, which is found only for the tile that wins.
        (_best[slab, chunk], _isStale[slab, chunk]) = (new ScoredCell(best.Score, tile.FirstRow + best.Row, tile.FirstColumn + 1), false);
        if (slab + 1 < _slabs && Update(ref _tops[slab + 1, chunk], bottom, tile.Width))
        {
            _isStale[slab + 1, chunk] = true;
        }

        if (chunk + 1 < _chunks && Update(ref _lefts[slab, chunk + 1], right, tile.Height))
        {
            _isStale[slab, chunk + 1] = true;
        }

        workspace.Release(bottom);
        workspace.Release(right);
    }

    /// <summary>Copies an edge over the kept one, and tells whether that changed it.</summary>
    private static bool Update(ref Edge kept, Edge fresh, int length)
    {
        ReadOnlySpan<long> best = fresh.Best.AsSpan(0, length + 1), gap = fresh.Gap.AsSpan(1, length);
        if (kept is not null && best.SequenceEqual(kept.Best) && gap.SequenceEqual(kept.Gap.AsSpan(1)))
        {
            return false;
        }

        kept ??= new Edge(length);
        best.CopyTo(kept.Best);
        gap.CopyTo(kept.Gap.AsSpan(1));
        return true;
    }

    private EditPath Trace(ScoredCell end)
    {
        using Workspace workspace = _context.RentWorkspace();
        Tile last = TileAt((end.Row - 1) / _size, (end.Column - 1) / _size, end.Row, _problem.Columns);
        var cursor = new TraceCursor(end with { Column = last.FirstColumn + Traceback.FillTable(last, workspace).Best.Column });
        while (!cursor.IsDone && cursor.Row > 0 && cursor.Column > 0)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            Tile tile = TileAt((cursor.Row - 1) / _size, (cursor.Column - 1) / _size, cursor.Row, cursor.Column);
            Traceback.FillTable(tile, workspace).Kernel.Trace(tile, cursor);
        }

        return Traceback.Finish(_problem, cursor, end.Score);
    }

    private Tile TileAt(int slab, int chunk, int lastRow, int lastColumn) => new(
        _problem, slab * _size, chunk * _size, Math.Min(_size, lastRow - (slab * _size)), Math.Min(_size, lastColumn - (chunk * _size)),
        _tops[slab, chunk], _lefts[slab, chunk])
    {
        Barred = _barred.GetValueOrDefault((slab, chunk))?.ToLookup(pair => pair.Row, pair => pair.Column),
    };
}
