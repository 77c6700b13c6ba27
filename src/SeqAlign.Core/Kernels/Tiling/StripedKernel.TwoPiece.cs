using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Tiling;

// Two-piece costs. The tilt is by the long piece's extension, so a long gap keeps its value and its carry works as an
// affine gap's does. A short gap loses the difference of the two extensions, its decay, at each letter. It is beaten by
// the long one after a few letters, so its carry is applied at once, to the first rows of each stripe alone.
internal sealed unsafe partial class StripedKernel<TLanes, T>
{
    // As _deletions and _edgeGap, for the long piece.
    private TLanes* _longDeletions;
    private T* _edgeLongGap;

    private AlignedBuffer LongBuffer => field ??= new AlignedBuffer();

    private ScoredCell FillTwoPieces(in Tile tile, TLanes** scores, TLanes* first, int pitch, Edge bottom, Edge right)
    {
        ReadLongGaps(tile);
        switch (tile.TracksCells, tile is { Scheme.WithShortGaps.GapsNeverMeet: true, IsAmongBarred: false })
        {
            case (false, false):
                FillTwoPieceColumns<Off, Off>(tile, scores, first, pitch);
                break;
            case (false, true):
                FillTwoPieceColumns<Off, On>(tile, scores, first, pitch);
                break;
            case (true, false):
                FillTwoPieceColumns<On, Off>(tile, scores, first, pitch);
                break;
            case (true, true):
                FillTwoPieceColumns<On, On>(tile, scores, first, pitch);
                break;
        }

        WriteBottom(tile, bottom);
        WriteLongBottom(tile, bottom);
        if (!tile.SkipsRightEdge)
        {
            WriteTwoPieceRight(tile, first + (pitch * tile.Width), right);
        }

        return tile.TracksCells ? BestRow(tile) : ScoredCell.None;
    }

    /// <typeparam name="TTracks">Whether to apply the floor and keep each row's peak.</typeparam>
    /// <typeparam name="TTurns">Whether one state serves short gaps of both kinds, as they never meet.</typeparam>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void FillTwoPieceColumns<TTracks, TTurns>(in Tile tile, TLanes** scoresOfColumn, TLanes* before, nint pitch)
        where TTracks : struct, ISwitch
        where TTurns : struct, ISwitch
    {
        GapCosts shortPiece = tile.Scheme.Insertion, longPiece = shortPiece.Long!;
        long loss = shortPiece.Extend - longPiece.Extend;
        nint length = _stripes.Length;
        nint shortRows = (nint)Math.Min(length, shortPiece.LongestShortGap);
        nint lastRow = _stripes.Slots[tile.Height - 1];
        nint lastCarry = (length * TLanes.Count) + (lastRow & (TLanes.Count - 1));
        TLanes existence = TLanes.Of(shortPiece.Existence), longExistence = TLanes.Of(longPiece.Existence);
        TLanes decay = TLanes.Of(loss), extend = TLanes.Of(longPiece.Extend);

        // Read from memory once a column, which leaves the registers to the inner loop.
        TLanes* stripeDecay = _longDeletions + length, ramp = stripeDecay + 1, firstFloor = ramp + 1;
        *stripeDecay = TLanes.Of(loss * length);
        *ramp = TLanes.Indexes * *stripeDecay;
        *firstFloor = (((TLanes.Indexes * TLanes.Of(length)) + TLanes.Of(2)) * extend) + TLanes.Of(FloorOf(tile));
        TLanes* deletions = _deletions, longDeletions = _longDeletions, peaks = _peaks;
        TLanes carry = default;
        for (nint column = 0, width = tile.Width; column < width; column++)
        {
            TLanes* now = before + pitch, scores = scoresOfColumn[column];
            TLanes diagonal = TLanes.ShiftIn(TLanes.Max(before[length - 1], carry), _edgeBest + column);
            TLanes insertion = default, longInsertion = default, floor = *firstFloor;
            nint at = 0, bytes = length * sizeof(TLanes);
            do
            {
                TLanes deletion = (TTurns.IsOn ? TLanes.Max(insertion, At(deletions, at)) : *At(deletions, at)) - decay;
                TLanes longDeletion = TLanes.Load((T*)At(longDeletions, at));
                TLanes opening = TLanes.Max(TLanes.Add(diagonal, At(scores, at)), longDeletion);
                diagonal = TLanes.Max(carry, At(before, at));
                if (TTracks.IsOn)
                {
                    opening = TLanes.Max(opening, floor);
                    TLanes.Max(opening - floor, At(peaks, at)).Store((T*)At(peaks, at));
                    floor += extend;
                }

                TLanes best = TLanes.Max(opening, deletion);

                TLanes opened = (TTurns.IsOn ? opening : best) - existence;
                TLanes openedLong = best - longExistence;
                deletion = TLanes.Max(deletion, opened);
                deletion.Store((T*)At(deletions, at));
                TLanes.Max(longDeletion, openedLong).Store((T*)At(longDeletions, at));
                insertion = TTurns.IsOn ? deletion : TLanes.Max(TLanes.SubtractSaturate(insertion, decay), opened);
                longInsertion = TLanes.Max(longInsertion, openedLong);
                best = TLanes.Max(best, longInsertion);
                (TTurns.IsOn ? best : TLanes.Max(best, insertion)).Store((T*)At(now, at));
                at += sizeof(TLanes);
            }
            while (at < bytes);

            // The ramp makes up for the decay over whole stripes, so that a plain maximum compares them.
            T* gap = _edgeGap + column + 1, longGap = _edgeLongGap + column + 1;
            TLanes shortCarry = TLanes.RunningMaximum(TLanes.Add(TLanes.ShiftIn(insertion, gap), ramp)) - *ramp;
            now[length] = carry = TLanes.RunningMaximum(TLanes.ShiftIn(longInsertion, longGap));
            *gap = TLanes.Max(TLanes.SubtractSaturate(shortCarry, *stripeDecay), insertion).Last;
            *longGap = TLanes.Max(carry, longInsertion).Last;
            for (TLanes* cells = now, end = now + shortRows; cells < end; cells++)
            {
                shortCarry = TLanes.SubtractSaturate(shortCarry, decay);
                TLanes.Max(shortCarry, cells).Store((T*)cells);
            }

            _edgeBest[column] = T.CreateTruncating(Cell.Max(ValueAt(now, lastRow), ValueAt(now, lastCarry)));
            before = now;
            if (TTracks.IsOn)
            {
                *firstFloor += extend;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadLongGaps(in Tile tile)
    {
        // The deletions, three vectors for the fill's own use, and the top edge.
        int beforeEdge = _stripes.Length + 3;
        _longDeletions = LongBuffer.Reserve<TLanes>(beforeEdge + (tile.Width / TLanes.Count) + 1);
        T* deletions = (T*)_longDeletions, edge = _edgeLongGap = (T*)(_longDeletions + beforeEdge);
        long[] left = tile.Left.LongGap, top = tile.Top.LongGap;
        long extend = tile.Scheme.Insertion.Cheapest, origin = Origin;
        int* slots = _stripes.Slots;
        for (int row = 1, height = tile.Height; row <= height; row++)
        {
            deletions[slots[row - 1]] = T.CreateTruncating(left[row] + (row * extend) - origin);
        }

        for (int column = 1, width = tile.Width; column <= width; column++)
        {
            edge[column] = T.CreateTruncating(top[column] + (column * extend) - origin);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteLongBottom(in Tile tile, Edge bottom)
    {
        long[] longGap = bottom.LongGap;
        long extend = tile.Scheme.Insertion.Cheapest, offset = Origin - (tile.Height * extend);
        for (int column = 1, width = tile.Width; column <= width; column++)
        {
            longGap[column] = ValueAt(_edgeLongGap, column) + offset - (column * extend);
        }

        bottom.LetGapsOpen(tile.Scheme.Insertion, tile.Width);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteTwoPieceRight(in Tile tile, TLanes* column, Edge right)
    {
        long[] best = right.Best, gap = right.Gap, longGap = right.LongGap;
        long extend = tile.Scheme.Insertion.Cheapest, offset = Origin - (tile.Width * extend);
        TLanes* carry = column + _stripes.Length;
        best[0] = tile.Top.Best[tile.Width];
        for (int row = 1, height = tile.Height; row <= height; row++)
        {
            int slot = _stripes.Slots[row - 1];
            offset -= extend;
            best[row] = Cell.Max(ValueAt(column, slot), ValueAt(carry, slot & (TLanes.Count - 1))) + offset;
            gap[row] = ValueAt(_deletions, slot) + offset;
            longGap[row] = ValueAt(_longDeletions, slot) + offset;
        }

        right.LetGapsOpen(tile.Scheme.Deletion, tile.Height);
    }
}
