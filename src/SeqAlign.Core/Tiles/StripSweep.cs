using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Tiling;
using SeqAlign.Model;

namespace SeqAlign.Tiles;

/// <summary>
/// Runs down the <see cref="Strips"/> of a narrow band on one thread. Under a threshold, it proves what
/// <see cref="Sweep"/> does. Without one it serves a <see cref="Scout"/>: it follows the best cells of each row, which
/// proves nothing, but gives the score of a real path.
/// </summary>
internal sealed class StripSweep(TiledTable table, long? threshold, bool keepsRows) : ISweep
{
    // As parts of a tile's side: how far a strip runs past the diagonal of its last cell above, and how far a scout
    // looks to either side of its best cell.
    private const int OverrunParts = 16;
    private const int ScoutParts = 8;

    // A scout needs only a rough best cell.
    private const int ScoutStride = 8;

    private readonly PairProblem _problem = table.Problem;
    private readonly List<BandRow> _rows = [];

    // The bottom of the current strip, from the first column of the row above.
    private Edge _below = new(0);

    public long Score { get; private set; } = Cell.Impossible;

    public long CellsFilled { get; private set; }

    public int LettersLeft { get; private set; } = table.Problem.Columns;

    public static int ReachOfScout(TiledTable table) => table.Size / ScoutParts;

    /// <summary>Null where the rows to keep turn out to be too many, which proves nothing.</summary>
    public StripSweep? Run()
    {
        using var strips = new Strips(table);
        long room = table.Context.Tiles.KeptInStrips;
        BandRow? above = strips.FirstRow();
        for (int row = 0; above is not null && room >= 0; row += strips.Height)
        {
            if (keepsRows)
            {
                _rows.Add(above);
                room -= above.Size;
            }

            int height = Math.Min(strips.Height, _problem.Rows - row);
            int width = FillStrip(strips, above, row, height);
            LettersLeft = Math.Min(_problem.Rows - row - (height / 2), _problem.Columns - above.FirstColumn);
            if (row + height == _problem.Rows)
            {
                Score = above.FirstColumn + width == _problem.Columns ? _below.Best[width] : Cell.Impossible;
                return this;
            }

            above = threshold is { } least
                ? LiveCells(row + height, above.FirstColumn, width, least)
                : CellsAroundBest(above.FirstColumn, width);
        }

        return above is null ? this : null;
    }

    public EditPath Trace() => StripTraceback.Run(table, _rows, Score);

    /// <summary>Fills tile after tile for as long as a path that matters may go on, and gives their width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FillStrip(Strips strips, BandRow above, int row, int height)
    {
        int overrun = table.Size / OverrunParts;
        bool mustArrive = threshold is null && row + height == _problem.Rows;
        int end = mustArrive ? _problem.Columns : Math.Min(_problem.Columns, above.LastColumn + height + overrun);
        int column = above.FirstColumn;
        Edge left = strips.LeftEdge(above, row, column, height);
        while (column < end)
        {
            int width = Math.Min(strips.WidestTile, end - column);
            Tile tile = strips.TileAt(above, row, column, height, width, left) with
            {
                SkipsRightEdge = threshold is null && column + width == end,
            };
            Edge right = strips.Fill(tile);
            strips.Release(left);
            left = right;
            Append(strips.Bottom, column - above.FirstColumn, width);
            column += width;
            CellsFilled += (long)height * width;
            if (column == end && threshold is { } least && IsLive(right, row, column, height, least))
            {
                overrun *= 2;
                end = (int)Math.Min(_problem.Columns, (long)end + overrun);
            }
        }

        strips.Release(left);
        return column - above.FirstColumn;
    }

    private bool IsLive(Edge right, int row, int column, int height, long least) =>
        table.Bound.IsLive(right, row, column, height, isHorizontal: false, table.Goal, least);

    private void Append(Edge bottom, int at, int width)
    {
        if (_below.Capacity < at + width)
        {
            Edge narrow = _below;
            _below = new Edge(2 * (at + width));
            narrow.Best.CopyTo(_below.Best, 0);
            narrow.Gap.CopyTo(_below.Gap, 0);
            if (_problem.Scheme.HasLongGaps)
            {
                narrow.LongGap.CopyTo(_below.LongGap, 0);
            }
        }

        Array.Copy(bottom.Best, 0, _below.Best, at, width + 1);
        Array.Copy(bottom.Gap, 1, _below.Gap, at + 1, _problem.Scheme.HasLinearGaps ? 0 : width);
        if (_problem.Scheme.HasLongGaps)
        {
            Array.Copy(bottom.LongGap, 1, _below.LongGap, at + 1, width);
        }
    }

    /// <summary>Null where no path that reaches the threshold crosses the row.</summary>
    private BandRow? LiveCells(int row, int column, int width, long least)
    {
        table.ReportRows(row);
        ReadOnlySpan<long> scores = _below.Best.AsSpan(0, width + 1);
        if (table.Bound.FirstLive(scores, row, column, table.Goal, least) is not { } first)
        {
            return null;
        }

        int last = first + table.Bound.LastLive(scores[first..], row, column + first, table.Goal, least);
        return new BandRow(_below, column, first, last, _problem.Scheme);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BandRow CellsAroundBest(int column, int width)
    {
        long[] scores = _below.Best;
        int best = 0;
        for (int index = ScoutStride; index <= width; index += ScoutStride)
        {
            best = scores[index] > scores[best] ? index : best;
        }

        int reach = ReachOfScout(table);
        return new BandRow(_below, column, Math.Max(0, best - reach), Math.Min(width, best + reach), _problem.Scheme);
    }
}
