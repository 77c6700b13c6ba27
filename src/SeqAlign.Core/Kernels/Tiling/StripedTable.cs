using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Tiling;

/// <summary>
/// The best scores of a tile, as <see cref="StripedKernel{TLanes, T}"/> wrote them: for each column its stripes, and
/// then their carry. They are enough to trace a path, so the kernel spends nothing on recording directions.
/// </summary>
internal readonly unsafe struct StripedTable<TLanes, T>(TLanes* columns, Stripes stripes, long origin, long extend)
    : IBestScores
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>
{
    private readonly int* _slots = stripes.Slots;
    private readonly nint _carryAt = stripes.Length * TLanes.Count;

    /// <summary>The tilted value of a cell, which may lie on the tile's left edge.</summary>
    private long this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            T* cells = (T*)columns + (column * (_carryAt + TLanes.Count));
            int slot = _slots[row - 1];
            long carried = long.CreateTruncating(cells[_carryAt + (slot & (TLanes.Count - 1))]);
            return Cell.Max(long.CreateTruncating(cells[slot]), carried);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long BestAt(int row, int column) => this[row, column] - Tilt(row, column);

    /// <summary>The first column in which the cell's row reaches its score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FindColumn(ScoredCell cell)
    {
        int column = 1;
        while (this[cell.Row, column] < cell.Score + Tilt(cell.Row, column))
        {
            column++;
        }

        return column;
    }

    /// <summary>Works on tilted values, which stay the same along a gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Trace(in Tile tile, TraceCursor cursor)
    {
        SubstitutionScores scores = tile.Scheme.Scores;
        ReadOnlySpan<ushort> rowLetters = tile.RowLetters, columnLetters = tile.ColumnLetters;
        long existence = tile.Scheme.Insertion.Existence;
        bool startsAnywhere = tile.Problem.Boundary.StartsAnywhere;
        int row = cursor.Row - tile.FirstRow;
        int column = cursor.Column - tile.FirstColumn;
        long value = cursor.Score + Tilt(row, column);
        EditOperation next = cursor.Next;
        while (row > 0 && column > 0)
        {
            if (startsAnywhere && next == EditOperation.Pair && value == Tilt(row, column))
            {
                cursor.IsDone = true;
                break;
            }

            int length = 1;
            if (next == EditOperation.Pair || this[row, column] == value + existence)
            {
                value += next == EditOperation.Pair ? 0 : existence;
                long diagonal = row == 1 ? tile.Top.Best[column - 1] + Tilt(0, column - 1) : this[row - 1, column - 1];
                if (diagonal + scores[rowLetters[row - 1], columnLetters[column - 1]] + (2 * extend) == value)
                {
                    value = diagonal;
                    row--;
                    column--;
                    next = EditOperation.Pair;
                    cursor.Runs.Prepend(next);
                    continue;
                }

                int inserted = InsertionInto(tile, row, column, value);
                next = inserted > 0 ? EditOperation.Insertion : EditOperation.Deletion;
                length = Math.Max(1, inserted);
            }

            row -= next == EditOperation.Insertion ? length : 0;
            column -= next == EditOperation.Deletion ? length : 0;
            cursor.Runs.Prepend(next, length);
        }

        cursor.Row = tile.FirstRow + row;
        cursor.Column = tile.FirstColumn + column;
        cursor.Next = next;
        cursor.Score = value - Tilt(row, column);
    }

    /// <summary>What a cell's value is above its score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Tilt(int row, int column) => ((row + column) * extend) - origin;

    /// <summary>
    /// The rows in this tile of the shortest insertion that gives a cell its value; 0 where none does. A gap through a
    /// cell scores no more than that cell, which ends the search early.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int InsertionInto(in Tile tile, int row, int column, long value)
    {
        long opening = value + tile.Scheme.Insertion.Existence;
        for (int above = row - 1; above > 0; above--)
        {
            long best = this[above, column];
            if (best < value || best == opening)
            {
                return best < value ? 0 : row - above;
            }
        }

        return tile.TopBeforeInsertion[column] + Tilt(0, column) == value ? row : 0;
    }
}
