using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels;

/// <summary>
/// The best scores of a tile, as <see cref="StripKernel{TLanes, T}"/> wrote them. They are enough to trace a path,
/// so the kernel spends nothing on recording directions.
/// </summary>
internal readonly unsafe struct StripTable<TLanes, T>
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    private readonly T* _cells;
    private readonly int _stepsInStrip;
    private readonly long _origin, _extend;

    public StripTable(AlignedBuffer buffer, in Tile tile, long origin)
    {
        _stepsInStrip = tile.Width + StripHeight + StripScores<TLanes, T>.StepsAtOnce;
        int strips = (tile.Height + StripHeight - 1) / StripHeight;
        _cells = buffer.Reserve<T>(strips * StripHeight * _stepsInStrip);
        _origin = origin;
        _extend = tile.Scheme.Insertion.Extend;
    }

    private static int StripHeight => StripKernel<TLanes, T>.Height;

    /// <summary>The untilted score of a cell inside the tile.</summary>
    private long this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int inStrip = (row - 1) & (StripHeight - 1);
            int stripStart = (row - 1 - inStrip) * _stepsInStrip;
            int step = column - 1 + inStrip;
            int index = stripStart + (step * StripHeight) + StripKernel<TLanes, T>.SlotOf(inStrip);
            return long.CreateTruncating(_cells[index]) + _origin - ((row + column) * _extend);
        }
    }

    public TLanes* Strip(int firstRow) => (TLanes*)(_cells + (firstRow * _stepsInStrip));

    /// <summary>The first column in which the cell's row has its score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FindColumn(ScoredCell cell)
    {
        int column = 1;
        while (this[cell.Row, column] != cell.Score)
        {
            column++;
        }

        return column;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Trace(in Tile tile, TraceCursor cursor)
    {
        SubstitutionScores scores = tile.Scheme.Scores;
        ReadOnlySpan<ushort> rowLetters = tile.RowLetters, columnLetters = tile.ColumnLetters;
        long existence = tile.Scheme.Insertion.Existence;
        long score = cursor.Score;
        long start = tile.Problem.Boundary.StartsAnywhere ? 0 : Cell.Impossible;
        int row = cursor.Row - tile.FirstRow;
        int column = cursor.Column - tile.FirstColumn;
        EditOperation next = cursor.Next;
        while (row > 0 && column > 0)
        {
            if (next == EditOperation.Pair && score == start)
            {
                cursor.IsDone = true;
                break;
            }

            if (next == EditOperation.Pair || this[row, column] == score + existence)
            {
                score += next == EditOperation.Pair ? 0 : existence;
                long diagonal = DiagonalOf(tile, row, column);
                if (diagonal + scores[rowLetters[row - 1], columnLetters[column - 1]] == score)
                {
                    score = diagonal;
                    row--;
                    column--;
                    next = EditOperation.Pair;
                    cursor.Runs.Prepend(next);
                    continue;
                }

                next = InsertionReaches(tile, row, column, score) ? EditOperation.Insertion : EditOperation.Deletion;
            }

            if (next == EditOperation.Insertion)
            {
                row--;
            }
            else
            {
                column--;
            }

            score += _extend;
            cursor.Runs.Prepend(next);
        }

        cursor.Row = tile.FirstRow + row;
        cursor.Column = tile.FirstColumn + column;
        cursor.Next = next;
        cursor.Score = score;
    }

    /// <summary>The score of the cell before this one on its diagonal, which may lie on an edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long DiagonalOf(in Tile tile, int row, int column)
    {
        if (row == 1)
        {
            return tile.Top.Best[column - 1];
        }

        return column == 1 ? tile.Left.Best[row - 1] : this[row - 1, column - 1];
    }

    /// <summary>
    /// Whether an insertion gives a cell its score. A gap through a cell scores no more than that cell, which ends
    /// the search early.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool InsertionReaches(in Tile tile, int row, int column, long score)
    {
        long existence = tile.Scheme.Insertion.Existence;
        for (row--, score += _extend; row > 0; row--, score += _extend)
        {
            long best = this[row, column];
            if (best < score || best == score + existence)
            {
                return best >= score;
            }
        }

        return tile.TopBeforeInsertion[column] == score;
    }
}
