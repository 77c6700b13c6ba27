using SeqAlign.Kernels.Tiling;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Tiles;

/// <summary>
/// A global table under plain or two-piece gaps, cut into strips of rows. Unlike the tiles of a grid, those of a strip
/// may start and end in any column, so they follow a narrow band closely. One thread uses this, and disposes it.
/// </summary>
internal sealed class Strips : IDisposable
{
    private readonly Workspace _workspace;
    private readonly Edge _top, _bottom;

    public Strips(TiledTable table)
    {
        Table = table;
        Height = KernelChoice.StripHeight(table.Problem.Scheme, table.Context.Tiles, table.Context.Width);
        WidestTile = KernelChoice.WidestInStrip(table.Problem.Scheme, table.Context.Tiles);
        _workspace = table.Context.RentWorkspace();
        _top = _workspace.RentEdge(WidestTile);
        _bottom = _workspace.RentEdge(WidestTile);
    }

    public TiledTable Table { get; }

    public int Height { get; }

    public int WidestTile { get; }

    /// <summary>The bottom edge of the tile last filled.</summary>
    public Edge Bottom => _bottom;

    private GapCosts Gaps => Table.Problem.Scheme.Insertion;

    /// <summary>Row 0 is its first cell and a gap from there.</summary>
    public BandRow FirstRow()
    {
        _top.Best[0] = 0;
        return new BandRow(_top, column: 0, firstIndex: 0, lastIndex: 0, Table.Problem.Scheme);
    }

    /// <summary>The scores of some cells of a row, which hold until the next call.</summary>
    public ReadOnlySpan<long> Read(BandRow above, int column, int width)
    {
        above.CopyTo(_top, column, width, Gaps);
        return _top.Best.AsSpan(0, width + 1);
    }

    /// <summary>
    /// The left edge of a strip. Except in column 0, no path that matters may touch it, so a gap from above will do.
    /// </summary>
    public Edge LeftEdge(BandRow above, int row, int column, int height)
    {
        Edge left = _workspace.RentEdge();
        long corner = left.Best[0] = Read(above, column, width: 0)[0];
        if (Gaps.Long is not null)
        {
            left.FillWithTwoPieceGap(column == 0 ? 0 : corner, lettersBefore: column == 0 ? row : 0, Gaps, height);
            return left;
        }

        long first = column == 0 ? Table.Problem.FirstColumnScore(row + 1) : corner - Gaps.Open;
        left.FillWithGap(first, Gaps.Extend, Gaps.Existence, height);
        return left;
    }

    /// <summary>A tile below a row. Its top edge holds until the next call.</summary>
    public Tile TileAt(BandRow above, int row, int column, int height, int width, Edge left)
    {
        Table.Context.Cancellation.ThrowIfCancellationRequested();
        above.CopyTo(_top, column, width, Gaps);
        return new Tile(Table.Problem, row, column, height, width, _top, left);
    }

    /// <summary>Fills a tile, and gives its right edge, which the caller releases.</summary>
    public Edge Fill(in Tile tile)
    {
        Edge right = _workspace.RentEdge();
        KernelFor(tile).Fill(tile, _bottom, right);
        return right;
    }

    public void Trace(in Tile tile, TraceCursor cursor)
    {
        Edge right = _workspace.RentEdge();
        ITileKernel kernel = KernelFor(tile);
        kernel.FillTable(tile with { SkipsRightEdge = true }, _bottom, right);
        kernel.Trace(tile, cursor);
        Release(right);
    }

    public void Release(Edge edge) => _workspace.Release(edge);

    public void Dispose()
    {
        Release(_top);
        Release(_bottom);
        _workspace.Dispose();
    }

    private ITileKernel KernelFor(in Tile tile)
    {
        ITileKernel kernel = _workspace.KernelFor(tile);
        Table.ReportKernel(kernel);
        return kernel;
    }
}
