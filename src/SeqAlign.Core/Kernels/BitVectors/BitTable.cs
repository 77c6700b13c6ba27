using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Tiling;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;

namespace SeqAlign.Kernels.BitVectors;

/// <summary>
/// Two bits for each cell of a tile, in the order in which <see cref="BitVectorTileKernel{TLanes}"/> fills them:
/// whether a substitution gives the cell its cost, and whether an insertion does.
/// </summary>
internal readonly unsafe struct BitTable<TLanes>
    where TLanes : unmanaged, ILanes<TLanes, long>
{
    /// <summary>Substitutions and insertions, of the even words and then of the odd ones.</summary>
    public const int VectorsInStep = 4;

    private const int WordBits = 64;

    private readonly TLanes* _steps;
    private readonly int _stepsInStrip;

    public BitTable(AlignedBuffer buffer, in Tile tile)
    {
        _stepsInStrip = tile.Width + Words;
        int strips = (tile.Height + StripHeight - 1) / StripHeight;
        _steps = buffer.Reserve<TLanes>(strips * _stepsInStrip * VectorsInStep);
    }

    private static int Words => 2 * TLanes.Count;

    private static int StripHeight => Words * WordBits;

    /// <summary>Records a column of words, given how the column to its left changes down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write(TLanes* next, TLanes leftRises, TLanes leftFalls, in BitColumn<TLanes, long> column)
    {
        // A cell is one above its diagonal neighbour where one of the steps down and across rises and neither falls.
        TLanes eitherRises = leftRises | ~column.NoRiseAcross;
        next[0] = TLanes.AndNot(eitherRises, leftFalls | column.FallsAcross);
        next[1] = column.RisesDown;
    }

    public TLanes* Strip(int firstRow) => _steps + (firstRow / StripHeight * _stepsInStrip * VectorsInStep);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Trace(in Tile tile, TraceCursor cursor)
    {
        ReadOnlySpan<ushort> rowLetters = tile.RowLetters, columnLetters = tile.ColumnLetters;
        int row = cursor.Row - tile.FirstRow;
        int column = cursor.Column - tile.FirstColumn;
        EditOperation next = cursor.Next;
        while (row > 0 && column > 0)
        {
            int matches = 0;
            for (int most = Math.Min(row, column); matches < most && rowLetters[row - 1] == columnLetters[column - 1];)
            {
                matches++;
                row--;
                column--;
            }

            cursor.Runs.Prepend(next = EditOperation.Pair, matches);
            if (row > 0 && column > 0)
            {
                next = EditInto(row - 1, column - 1);
                cursor.Runs.Prepend(next);
                cursor.Score++;
                row -= next == EditOperation.Deletion ? 0 : 1;
                column -= next == EditOperation.Insertion ? 0 : 1;
            }
        }

        cursor.Row = tile.FirstRow + row;
        cursor.Column = tile.FirstColumn + column;
        cursor.Next = next;
    }

    /// <summary>The last column of the best path into the cell of two unequal letters, counted from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private EditOperation EditInto(int row, int column)
    {
        int word = row % StripHeight / WordBits;
        TLanes* vectors = Strip(row) + ((column + word) * VectorsInStep) + (2 * (word & 1));
        long* substitutions = (long*)vectors + (word >> 1);
        long* insertions = substitutions + TLanes.Count;

        // A shift counts modulo 64, which gives the row's place in its word.
        if (((*substitutions >> row) & 1) != 0)
        {
            return EditOperation.Pair;
        }

        return ((*insertions >> row) & 1) != 0 ? EditOperation.Insertion : EditOperation.Deletion;
    }
}
