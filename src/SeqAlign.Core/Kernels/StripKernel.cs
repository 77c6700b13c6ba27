using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Kernels;

/// <summary>
/// The vector recurrence for one pair, on a strip of four rows for each lane. Row 4l + r is lane l of vector r, and at
/// step t it is in column t - (4l + r): the cells of a step lie on an anti-diagonal and do not depend on each other.
/// <para>
/// Scores are tilted by adding (row + column) * extend, which makes extending a gap free:
/// <code>
/// best = max(diagonal + score + 2 * extend, beforeDeletion, beforeInsertion)
/// beforeDeletion = max(beforeDeletion, best - existence), and beforeInsertion likewise
/// </code>
/// </para>
/// </summary>
internal unsafe struct StripKernel<TLanes, T>
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    public const int Vectors = 4;

    public Rows Rows0, Rows1, Rows2, Rows3;

    /// <summary>
    /// The 0-based column of vector 0, plus T's minimum so that one signed comparison tests both ends of the tile.
    /// </summary>
    public TLanes Column;

    /// <summary>The tile's width, plus T's minimum.</summary>
    public TLanes ColumnLimit;

    /// <summary>The tilt of the current step.</summary>
    public TLanes Tilt;

    /// <summary>The lowest score that a cell may have, untilted.</summary>
    public TLanes Floor;

    public TLanes Extend, Existence;

    public static int Height => Vectors * TLanes.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int VectorOf(int row) => (int)((uint)row % Vectors);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LaneOf(int row) => (int)((uint)row / Vectors);

    /// <summary>Where a row lies among the lanes of a step's four vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SlotOf(int row) => (VectorOf(row) * TLanes.Count) + LaneOf(row);

    /// <summary>
    /// Takes a block of steps. Each reads four vectors of substitution scores, writes four of best scores to
    /// <paramref name="cells"/>, and the last vector's BeforeInsertion to <paramref name="lastGap"/>.
    /// </summary>
    /// <typeparam name="TRagged">Whether rows may be outside the tile, where they keep their values.</typeparam>
    /// <typeparam name="TTracks">Whether to apply the floor and keep each row's peak.</typeparam>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Run<TRagged, TTracks>(
        int steps, T* topBest, T* topGap, TLanes* scores, TLanes* cells, TLanes* lastGap)
        where TRagged : struct, ISwitch
        where TTracks : struct, ISwitch
    {
        // Locals, so that the JIT keeps them in registers.
        Rows rows0 = Rows0, rows1 = Rows1, rows2 = Rows2, rows3 = Rows3;
        TLanes column = Column, limit = ColumnLimit, tilt = Tilt, floor = Floor;
        TLanes extend = Extend, existence = Existence;
        TLanes one = TLanes.Broadcast(T.One), two = one + one, three = two + one;
        for (nint step = 0; step < steps; step++, scores += Vectors, cells += Vectors)
        {
            TLanes bestAbove = TLanes.ShiftIn(rows3.Best, topBest + step);
            TLanes gapAbove = TLanes.ShiftIn(rows3.BeforeInsertion, topGap + step);
            var shared = new StepValues(existence, limit, tilt, tilt + floor);
            rows3.Advance<TRagged, TTracks>(rows2.Best, rows2.BeforeInsertion, scores[3], column - three, shared);
            rows2.Advance<TRagged, TTracks>(rows1.Best, rows1.BeforeInsertion, scores[2], column - two, shared);
            rows1.Advance<TRagged, TTracks>(rows0.Best, rows0.BeforeInsertion, scores[1], column - one, shared);
            rows0.Advance<TRagged, TTracks>(bestAbove, gapAbove, scores[0], column, shared);
            cells[0] = rows0.Best;
            cells[1] = rows1.Best;
            cells[2] = rows2.Best;
            cells[3] = rows3.Best;
            lastGap[step] = rows3.BeforeInsertion;
            if (TRagged.IsOn)
            {
                column += one;
            }

            if (TTracks.IsOn)
            {
                tilt += extend;
            }
        }

        Rows0 = rows0;
        Rows1 = rows1;
        Rows2 = rows2;
        Rows3 = rows3;
        Column += TLanes.Broadcast(T.CreateTruncating(steps));
        Tilt = tilt;
    }

    internal readonly record struct StepValues(TLanes Existence, TLanes ColumnLimit, TLanes Tilt, TLanes TiltedFloor);

    /// <summary>One row in each lane, at the cell that it last computed.</summary>
    internal struct Rows
    {
        public TLanes Best, BeforeDeletion, BeforeInsertion, Diagonal;

        /// <summary>The row's highest score so far, untilted.</summary>
        public TLanes Peak;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Advance<TRagged, TTracks>(
            TLanes bestAbove, TLanes gapAbove, TLanes score, TLanes column, in StepValues shared)
            where TRagged : struct, ISwitch
            where TTracks : struct, ISwitch
        {
            TLanes best = Diagonal + score;
            if (TTracks.IsOn)
            {
                best = TLanes.Max(best, shared.TiltedFloor);
            }

            best = TLanes.Max(TLanes.Max(best, BeforeDeletion), gapAbove);
            TLanes opened = best - shared.Existence;
            TLanes beforeDeletion = TLanes.Max(BeforeDeletion, opened);
            Diagonal = bestAbove;
            BeforeInsertion = TLanes.Max(gapAbove, opened);
            Best = TRagged.IsOn ? TLanes.IfGreater(shared.ColumnLimit, column, best, Best) : best;
            BeforeDeletion = TRagged.IsOn
                ? TLanes.IfGreater(shared.ColumnLimit, column, beforeDeletion, BeforeDeletion)
                : beforeDeletion;
            if (TTracks.IsOn)
            {
                TLanes peak = TLanes.Max(Peak, best - shared.Tilt);
                Peak = TRagged.IsOn ? TLanes.IfGreater(shared.ColumnLimit, column, peak, Peak) : peak;
            }
        }
    }
}
