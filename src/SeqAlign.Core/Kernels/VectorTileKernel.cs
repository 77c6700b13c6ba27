using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Kernels;

/// <summary>
/// Fills a tile strip by strip with <see cref="StripKernel{TLanes, T}"/>. Needs plain gaps, and a
/// <see cref="TileRange"/> that T can hold.
/// </summary>
internal sealed unsafe class VectorTileKernel<TLanes, T> : IRangedKernel
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    // The scores of a block stay in the first-level cache.
    private const int BlockSteps = 64;
    private const int Vectors = StripKernel<TLanes, T>.Vectors;

    private readonly StripScores<TLanes, T> _scores = new();
    private readonly AlignedBuffer _rowBuffer = new(), _blockBuffer = new(), _tableBuffer = new();
    private StripTable<TLanes, T> _table;

    // Best and BeforeInsertion of the row above the current strip, indexed by column.
    private T* _best, _gap;

    public string Name => $"anti-diagonals in {Algorithms.Lanes<TLanes, T>()}";

    public TileRange Range { get; set; }

    private static int StripHeight => StripKernel<TLanes, T>.Height;

    /// <summary>The score that a lane value of 0 stands for, before the tilt.</summary>
    private long Origin => Range.Lowest - long.CreateTruncating(T.MinValue);

    public ScoredCell Fill(in Tile tile, Edge bottom, Edge right) => Fill(tile, bottom, right, keepTable: false);

    public ScoredCell FillTable(in Tile tile, Edge bottom, Edge right)
    {
        _table = new StripTable<TLanes, T>(_tableBuffer, tile, Origin);
        ScoredCell best = Fill(tile, bottom, right, keepTable: true);
        return tile.TracksCells ? best with { Column = _table.FindColumn(best) } : best;
    }

    public void Trace(in Tile tile, TraceCursor cursor) => _table.Trace(tile, cursor);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ScoredCell Fill(in Tile tile, Edge bottom, Edge right, bool keepTable)
    {
        int width = tile.Width;
        int pitch = width + (2 * StripHeight) + 1;
        T* above = _rowBuffer.Reserve<T>(2 * pitch) + StripHeight;
        T* gapAbove = above + pitch;
        _best = above;
        _gap = gapAbove;
        long extend = tile.Scheme.Insertion.Extend;
        long[] edgeBest = tile.Top.Best;
        long[] edgeGap = tile.TopBeforeInsertion;
        for (long column = 0, offset = -Origin; column <= width; column++, offset += extend)
        {
            above[column] = T.CreateTruncating(edgeBest[column] + offset);
            gapAbove[column] = T.CreateTruncating(edgeGap[column] + offset);
        }

        _scores.BeginTile(tile);
        ScoredCell best = ScoredCell.None;
        for (int firstRow = 0; firstRow < tile.Height; firstRow += StripHeight)
        {
            StripKernel<TLanes, T> strip = default;
            int rows = Math.Min(StripHeight, tile.Height - firstRow);
            BeginStrip(ref strip, tile, firstRow, rows);
            RunStrip(ref strip, tile, rows, keepTable ? _table.Strip(firstRow) : null);
            EndStrip(ref strip, tile, firstRow, rows, right, ref best);
        }

        edgeBest = bottom.Best;
        edgeGap = bottom.Gap;
        long firstOffset = Origin - ((tile.Height + 1) * extend);
        for (long column = 1, offset = firstOffset; column <= width; column++, offset -= extend)
        {
            edgeBest[column] = long.CreateTruncating(above[column]) + offset;
            edgeGap[column] = long.CreateTruncating(gapAbove[column]) + offset;
        }

        bottom.Best[0] = tile.Left.Best[tile.Height];
        right.Best[0] = tile.Top.Best[width];
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BeginStrip(ref StripKernel<TLanes, T> strip, in Tile tile, int firstRow, int rows)
    {
        long extend = tile.Scheme.Insertion.Extend;
        long offset = (firstRow * extend) - Origin;
        long[] leftBest = tile.Left.Best;
        long[] leftGap = tile.LeftBeforeDeletion;
        _best[0] = T.CreateTruncating(leftBest[firstRow] + offset);
        for (int row = 0; row < rows; row++)
        {
            offset += extend;
            ref StripKernel<TLanes, T>.Rows vector = ref VectorOf(ref strip, row);
            LaneOf(ref vector.Best, row) = T.CreateTruncating(leftBest[firstRow + row + 1] + offset);
            LaneOf(ref vector.BeforeDeletion, row) = T.CreateTruncating(leftGap[firstRow + row + 1] + offset);
        }

        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            Lane(ref strip.Column, lane) = T.MinValue - T.CreateTruncating(Vectors * lane);
        }

        strip.Rows0.Diagonal = TLanes.Broadcast(_best[0]);
        strip.Rows0.Peak = strip.Rows1.Peak = strip.Rows2.Peak = strip.Rows3.Peak = TLanes.Broadcast(T.MinValue);
        strip.ColumnLimit = TLanes.Broadcast(T.MinValue + T.CreateTruncating(tile.Width));

        // The strip's first cell is in row firstRow + 1 and column 1.
        strip.Tilt = TLanes.Broadcast(T.CreateTruncating((firstRow + 2) * extend));
        bool hasFloor = tile.Problem.Boundary.StartsAnywhere && Range.Lowest < 0;
        strip.Floor = TLanes.Broadcast(hasFloor ? T.CreateTruncating(-Origin) : T.MinValue);
        strip.Extend = TLanes.Broadcast(T.CreateTruncating(extend));
        strip.Existence = TLanes.Broadcast(T.CreateTruncating(tile.Scheme.Insertion.Existence));
        _scores.BeginStrip(tile.RowLetters.Slice(firstRow, rows));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunStrip(ref StripKernel<TLanes, T> strip, in Tile tile, int rows, TLanes* table)
    {
        TLanes* block = _blockBuffer.Reserve<TLanes>((Vectors + 1) * BlockSteps);
        TLanes* lastGap = block + (Vectors * BlockSteps);
        int lastRow = rows - 1;
        int width = tile.Width;
        for (int step = 0, steps; step < width + lastRow; step += steps)
        {
            bool allInside = step >= lastRow && step + StripScores<TLanes, T>.StepsAtOnce <= width;
            steps = Math.Min(BlockSteps, (allInside ? width : width + lastRow) - step);
            TLanes* cells = table is null ? block : table + (step * Vectors);

            // Scores stay in the block even for a table, whose cache misses then overlap with the recurrence.
            _scores.Write(step, steps, block);
            T* topBest = _best + step + 1, topGap = _gap + step + 1;
            switch (allInside, tile.TracksCells)
            {
                case (true, false): strip.Run<Off, Off>(steps, topBest, topGap, block, cells, lastGap); break;
                case (true, true): strip.Run<Off, On>(steps, topBest, topGap, block, cells, lastGap); break;
                case (false, false): strip.Run<On, Off>(steps, topBest, topGap, block, cells, lastGap); break;
                case (false, true): strip.Run<On, On>(steps, topBest, topGap, block, cells, lastGap); break;
            }

            // The last row trails the first, so it can overwrite the row above in place.
            T* lastBest = (T*)cells + StripKernel<TLanes, T>.SlotOf(lastRow);
            T* lastGaps = (T*)(lastGap + 1) - 1;
            topBest -= lastRow;
            topGap -= lastRow;
            for (nint index = 0; index < steps; index++, lastBest += StripHeight, lastGaps += TLanes.Count)
            {
                topBest[index] = *lastBest;
                topGap[index] = *lastGaps;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EndStrip(
        ref StripKernel<TLanes, T> strip, in Tile tile, int firstRow, int rows, Edge right, ref ScoredCell best)
    {
        long extend = tile.Scheme.Insertion.Extend;
        long origin = Origin;
        long offset = origin - ((firstRow + tile.Width) * extend);
        long[] rightBest = right.Best;
        long[] rightGap = right.Gap;
        for (int row = 0; row < rows; row++)
        {
            offset -= extend;
            ref StripKernel<TLanes, T>.Rows vector = ref VectorOf(ref strip, row);
            rightBest[firstRow + row + 1] = long.CreateTruncating(LaneOf(ref vector.Best, row)) + offset;
            rightGap[firstRow + row + 1] = long.CreateTruncating(LaneOf(ref vector.BeforeDeletion, row)) + offset;
        }

        for (int row = 0; tile.TracksCells && row < rows; row++)
        {
            long peak = long.CreateTruncating(LaneOf(ref VectorOf(ref strip, row).Peak, row)) + origin;
            if (peak > best.Score)
            {
                best = new ScoredCell(peak, firstRow + row + 1, 0);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref StripKernel<TLanes, T>.Rows VectorOf(ref StripKernel<TLanes, T> strip, int row) =>
        ref Unsafe.Add(ref strip.Rows0, StripKernel<TLanes, T>.VectorOf(row));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T LaneOf(ref TLanes vector, int row) => ref Lane(ref vector, StripKernel<TLanes, T>.LaneOf(row));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T Lane(ref TLanes vector, int lane) =>
        ref Unsafe.Add(ref Unsafe.As<TLanes, T>(ref vector), lane);
}

/// <summary>A kernel whose lanes hold offsets into a range, which is set before each fill.</summary>
internal interface IRangedKernel : ITileKernel
{
    TileRange Range { get; set; }
}
