using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;

namespace SeqAlign.Kernels.Tiling;

/// <summary>
/// Fills a tile column by column, with its rows in <see cref="Stripes"/>. Scores are tilted by adding
/// (row + column) * extend, so that a gap costs its existence at any length:
/// <code>
/// notFromAbove = max(diagonal + score + 2 * extend, beforeDeletion)
/// best = max(notFromAbove, beforeInsertion)
/// beforeDeletion = max(beforeDeletion, notFromAbove - existence), and beforeInsertion likewise
/// </code>
/// What a stripe owes to those above it is then one number for the column, its carry, which the next column applies as
/// it reads. So one pass does. No deletion opens straight after an insertion, which loses no score, because the two
/// cost the same in the other order.
/// <para>
/// It needs plain or two-piece gaps, no barred pairs, and a <see cref="TileRange"/> that T can hold. Nothing can then
/// overflow; outside it, lanes would wrap unseen. Its oracle is the scalar kernel for those gaps.
/// </para>
/// </summary>
internal sealed unsafe partial class StripedKernel<TLanes, T> : IRangedKernel
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>, IMinMaxValue<T>
{
    private readonly Stripes _stripes = new();
    private readonly StripedProfile<TLanes, T> _profile = new();
    private readonly AlignedBuffer _stateBuffer = new(), _edgeBuffer = new(), _tableBuffer = new();
    private StripedTable<TLanes, T> _table;

    // For each row, its BeforeDeletion and its highest score so far.
    private TLanes* _deletions, _peaks;

    // Best and BeforeInsertion by column: of the row above the tile, and once a column is filled, of its last row.
    private T* _edgeBest, _edgeGap;

    public string Name => $"stripes in {Algorithms.Lanes<TLanes, T>()}";

    public TileRange Range { get; set; }

    /// <summary>The score that a lane value of 0 stands for, before the tilt.</summary>
    private long Origin => Range.Lowest;

    public ScoredCell Fill(in Tile tile, Edge bottom, Edge right) => Fill(tile, bottom, right, keepsTable: false);

    public ScoredCell FillTable(in Tile tile, Edge bottom, Edge right)
    {
        ScoredCell best = Fill(tile, bottom, right, keepsTable: true);
        return tile.TracksCells ? best with { Column = _table.FindColumn(best) } : best;
    }

    public void Trace(in Tile tile, TraceCursor cursor)
    {
        if (tile.Scheme.HasLongGaps)
        {
            TwoPieceTrace.Run(_table, tile, cursor);
        }
        else
        {
            _table.Trace(tile, cursor);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long ValueAt(void* lanes, nint slot) => long.CreateTruncating(((T*)lanes)[slot]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ScoredCell Fill(in Tile tile, Edge bottom, Edge right, bool keepsTable)
    {
        Debug.Assert(tile.Scheme.HasConcaveGaps && tile.Barred is null);
        Debug.Assert(Range == TileRange.Of(tile) && Range.Extent <= long.CreateTruncating(T.MaxValue));
        _stripes.LayOut(tile.Height, TLanes.Count);
        int length = _stripes.Length;
        _deletions = _stateBuffer.Reserve<TLanes>((3 * length) + 1);
        _peaks = _deletions + length;

        // Without a table, each column overwrites the one before.
        int pitch = keepsTable ? length + 1 : 0;
        TLanes* first = keepsTable ? _tableBuffer.Reserve<TLanes>(pitch * (tile.Width + 1)) : _peaks + length;
        _table = new StripedTable<TLanes, T>(first, _stripes, Origin, tile.Scheme.Insertion.Cheapest);
        ReadLeft(tile, first);
        long deletionAfterTop = ReadTop(tile) - tile.Scheme.Insertion.Existence;
        TLanes** scores = _profile.Build(tile, _stripes);
        if (tile.Scheme.HasLongGaps)
        {
            return FillTwoPieces(tile, scores, first, pitch, bottom, right);
        }

        switch (tile.TracksCells, tile is { Scheme.GapsNeverMeet: true, IsAmongBarred: false })
        {
            case (false, false): FillColumns<Off, Off>(tile, scores, first, pitch); break;
            case (false, true): FillColumns<Off, On>(tile, scores, first, pitch); break;
            case (true, false): FillColumns<On, Off>(tile, scores, first, pitch); break;
            case (true, true): FillColumns<On, On>(tile, scores, first, pitch); break;
        }

        WriteBottom(tile, bottom);
        if (!tile.SkipsRightEdge)
        {
            WriteRight(tile, first + (pitch * tile.Width), deletionAfterTop, right);
        }

        return tile.TracksCells ? BestRow(tile) : ScoredCell.None;
    }

    /// <typeparam name="TTracks">Whether to apply the floor and keep each row's peak.</typeparam>
    /// <typeparam name="TTurns">
    /// Whether a deletion may turn down for free, which spares an operation where gaps never meet on a best path.
    /// </typeparam>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void FillColumns<TTracks, TTurns>(in Tile tile, TLanes** scoresOfColumn, TLanes* before, nint pitch)
        where TTracks : struct, ISwitch
        where TTurns : struct, ISwitch
    {
        nint length = _stripes.Length;
        nint lastRow = _stripes.Slots[tile.Height - 1];
        nint lastCarry = (length * TLanes.Count) + (lastRow & (TLanes.Count - 1));
        TLanes existence = TLanes.Of(tile.Scheme.Insertion.Existence);
        TLanes extend = TLanes.Of(tile.Scheme.Insertion.Extend);
        TLanes firstFloor = (((TLanes.Indexes * TLanes.Of(length)) + TLanes.Of(2)) * extend)
            + TLanes.Of(FloorOf(tile));
        TLanes* deletions = _deletions, peaks = _peaks;
        T* edgeBest = _edgeBest, edgeGap = _edgeGap + 1;
        TLanes carry = default;
        for (T* end = edgeBest + tile.Width; edgeBest < end; edgeBest++, edgeGap++)
        {
            TLanes* now = before + pitch, scores = *scoresOfColumn++;
            TLanes diagonal = TLanes.ShiftIn(TLanes.Max(before[length - 1], carry), edgeBest);
            TLanes insertion = default, floor = firstFloor;

            // In bytes, so that one register indexes every array.
            nint at = 0, bytes = length * sizeof(TLanes);
            do
            {
                TLanes deletion = TLanes.Load((T*)At(deletions, at));
                TLanes pair = TLanes.Add(diagonal, At(scores, at));
                TLanes notFromAbove = TTurns.IsOn ? pair : TLanes.Max(pair, deletion);
                if (TTracks.IsOn)
                {
                    notFromAbove = TLanes.Max(notFromAbove, floor);
                    TLanes.Max(notFromAbove - floor, At(peaks, at)).Store((T*)At(peaks, at));
                    floor += extend;
                }

                TLanes opened = notFromAbove - existence;
                deletion = TLanes.Max(deletion, opened);
                insertion = TLanes.Max(insertion, TTurns.IsOn ? deletion : opened);
                TLanes best = TLanes.Max(notFromAbove, insertion);
                diagonal = TLanes.Max(carry, At(before, at));
                deletion.Store((T*)At(deletions, at));
                best.Store((T*)At(now, at));
                at += sizeof(TLanes);
            }
            while (at < bytes);

            now[length] = carry = TLanes.RunningMaximum(TLanes.ShiftIn(insertion, edgeGap));
            *edgeBest = T.CreateTruncating(Cell.Max(ValueAt(now, lastRow), ValueAt(now, lastCarry)));
            *edgeGap = TLanes.Max(carry, insertion).Last;
            before = now;
            if (TTracks.IsOn)
            {
                firstFloor += extend;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes* At(TLanes* vectors, nint bytes) => (TLanes*)((byte*)vectors + bytes);

    /// <summary>The lowest value that a cell may have, before the tilt.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long FloorOf(in Tile tile) => tile.Problem.Boundary.StartsAnywhere ? Math.Max(0, -Origin) : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadLeft(in Tile tile, TLanes* column)
    {
        new Span<TLanes>(_peaks, _stripes.Length).Clear();
        column[_stripes.Length] = default;
        ReadOnlySpan<long> best = tile.Left.Best.AsSpan(1, tile.Height);
        ReadOnlySpan<long> gap = tile.LeftBeforeDeletion.AsSpan(1, best.Length);
        long extend = tile.Scheme.Insertion.Cheapest;
        long offset = -Origin;
        int* slots = _stripes.Slots;
        T* deletions = (T*)_deletions;
        for (int row = 0; row < best.Length; row++)
        {
            offset += extend;
            ((T*)column)[slots[row]] = T.CreateTruncating(best[row] + offset);
            deletions[slots[row]] = T.CreateTruncating(gap[row] + offset);
        }
    }

    /// <summary>Gives the highest BeforeInsertion of the top edge, tilted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ReadTop(in Tile tile)
    {
        ReadOnlySpan<long> best = tile.Top.Best.AsSpan(0, tile.Width + 1);
        ReadOnlySpan<long> gap = tile.TopBeforeInsertion.AsSpan(0, best.Length);
        T* edgeBest = _edgeBest = _edgeBuffer.Reserve<T>(2 * best.Length);
        T* edgeGap = _edgeGap = edgeBest + best.Length;
        long extend = tile.Scheme.Insertion.Cheapest;
        long offset = -Origin, highest = 0;
        edgeBest[0] = T.CreateTruncating(best[0] + offset);
        for (int column = 1; column < best.Length; column++)
        {
            offset += extend;
            edgeBest[column] = T.CreateTruncating(best[column] + offset);
            edgeGap[column] = T.CreateTruncating(gap[column] + offset);
            highest = Cell.Max(highest, gap[column] + offset);
        }

        return highest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteBottom(in Tile tile, Edge bottom)
    {
        bottom.Best[0] = tile.Left.Best[tile.Height];
        Span<long> best = bottom.Best.AsSpan(1, tile.Width), gap = bottom.Gap.AsSpan(1, best.Length);
        long extend = tile.Scheme.Insertion.Cheapest;
        long offset = Origin - (tile.Height * extend);
        T* edgeBest = _edgeBest, edgeGap = _edgeGap + 1;
        for (int column = 0; column < best.Length; column++)
        {
            offset -= extend;
            best[column] = ValueAt(edgeBest, column) + offset;
            gap[column] = ValueAt(edgeGap, column) + offset;
        }
    }

    /// <summary>Puts back the deletions that follow an insertion, so that the edge is the one of any kernel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteRight(in Tile tile, TLanes* column, long afterInsertion, Edge right)
    {
        right.Best[0] = tile.Top.Best[tile.Width];
        Span<long> best = right.Best.AsSpan(1, tile.Height), gap = right.Gap.AsSpan(1, best.Length);
        long extend = tile.Scheme.Insertion.Extend, existence = tile.Scheme.Insertion.Existence;
        long offset = Origin - (tile.Width * extend);
        TLanes* deletions = _deletions;
        int* slots = _stripes.Slots;
        for (int step = 0, length = _stripes.Length; step < length; step++)
        {
            column[step] = TLanes.Max(column[step], column[length]);
        }

        for (int row = 0; row < best.Length; row++)
        {
            offset -= extend;
            long deletion = ValueAt(deletions, slots[row]);
            best[row] = ValueAt(column, slots[row]) + offset;
            gap[row] = Cell.Max(deletion, afterInsertion) + offset;
            afterInsertion = Cell.Max(afterInsertion, deletion - existence);
        }
    }

    /// <summary>Peaks may leave out the cells of a gap, whose start scores as much and comes earlier.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ScoredCell BestRow(in Tile tile)
    {
        long highest = -1;
        int bestRow = 0;
        for (int row = 0; row < tile.Height; row++)
        {
            long peak = ValueAt(_peaks, _stripes.Slots[row]);
            if (peak > highest)
            {
                highest = peak;
                bestRow = row;
            }
        }

        return new ScoredCell(highest + FloorOf(tile) + Origin, bestRow + 1, Column: 0);
    }
}

/// <summary>A kernel whose lanes hold offsets into a range, which is set before each fill.</summary>
internal interface IRangedKernel : ITileKernel
{
    TileRange Range { get; set; }
}
