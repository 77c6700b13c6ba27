using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels;

/// <summary>
/// The best scores of a tile, as <see cref="StripedKernel{TLanes, T}"/> wrote them: for each column its stripes, and
/// then their carry. They are enough to trace a path, so the kernel spends nothing on recording directions.
/// </summary>
internal readonly unsafe struct StripedTable<TLanes, T>(TLanes* columns, Stripes stripes, long origin, long extend)
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    private readonly int* _slots = stripes.Slots;
    private readonly nint _carryAt = stripes.Length * TLanes.Count;

    /// <summary>The untilted score of a cell, which may lie on the tile's left edge.</summary>
    private long this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            T* cells = (T*)columns + (column * (_carryAt + TLanes.Count));
            int slot = _slots[row - 1];
            long inStripe = long.CreateTruncating(cells[slot]);
            long carried = long.CreateTruncating(cells[_carryAt + (slot & (TLanes.Count - 1))]);
            return Cell.Max(inStripe, carried) + origin - ((row + column) * extend);
        }
    }

    /// <summary>The first column in which the cell's row reaches its score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FindColumn(ScoredCell cell)
    {
        int column = 1;
        while (this[cell.Row, column] < cell.Score)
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
                long diagonal = row == 1 ? tile.Top.Best[column - 1] : this[row - 1, column - 1];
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

            score += extend;
            cursor.Runs.Prepend(next);
        }

        cursor.Row = tile.FirstRow + row;
        cursor.Column = tile.FirstColumn + column;
        cursor.Next = next;
        cursor.Score = score;
    }

    /// <summary>
    /// Whether an insertion gives a cell its score. A gap through a cell scores no more than that cell, which ends
    /// the search early.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool InsertionReaches(in Tile tile, int row, int column, long score)
    {
        long existence = tile.Scheme.Insertion.Existence;
        for (row--, score += extend; row > 0; row--, score += extend)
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
