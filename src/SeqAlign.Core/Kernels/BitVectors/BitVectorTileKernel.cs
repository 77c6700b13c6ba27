using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SeqAlign.Kernels.Tiling;
using SeqAlign.Kernels.Vectors;

namespace SeqAlign.Kernels.BitVectors;

/// <summary>
/// Fills tiles under unit costs with Myers' bit vectors (1999): one <see cref="BitStrip{TLanes}"/> after another.
/// Letters are compared by their <see cref="BitPlanes"/>.
/// <para>
/// It needs unit costs, a tile that tracks no cells and bars no pairs, and edges whose neighbouring scores differ by at
/// most 1. Lanes hold only those differences, so nothing overflows at any size. Its oracle is
/// <see cref="ScalarTileKernel"/>.
/// </para>
/// </summary>
internal sealed unsafe class BitVectorTileKernel<TLanes> : ITileKernel
    where TLanes : unmanaged, ILanes<TLanes, long>
{
    private const int WordShift = 6;
    private const int WordBits = 1 << WordShift;
    private const int SignBit = WordBits - 1;

    private readonly AlignedBuffer _rowBuffer = new(), _carryBuffer = new(), _tableBuffer = new();
    private readonly BitPlanes _planes = new(padding: Words);

    // Whether the cost does not rise, and whether it falls, from column to column in the row above the strip.
    // Column c is at index -c, so that a stored vector spills only onto columns that are still to be written.
    private long* _noRises, _falls;
    private BitTable<TLanes> _table;

    public string Name => $"bit vectors in {8 * sizeof(TLanes)}-bit vectors";

    private static int Words => BitStrip<TLanes>.Words;

    public ScoredCell Fill(in Tile tile, Edge bottom, Edge right) => Fill<Off>(tile, bottom, right);

    public ScoredCell FillTable(in Tile tile, Edge bottom, Edge right)
    {
        _table = new BitTable<TLanes>(_tableBuffer, tile);
        return Fill<On>(tile, bottom, right);
    }

    public void Trace(in Tile tile, TraceCursor cursor) => _table.Trace(tile, cursor);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ScoredCell Fill<TTable>(in Tile tile, Edge bottom, Edge right)
        where TTable : struct, ISwitch
    {
        Debug.Assert(tile is { Scheme.HasUnitCosts: true, TracksCells: false, Barred: null });
        Debug.Assert(HasUnitSteps(tile.Top, tile.Width) && HasUnitSteps(tile.Left, tile.Height));
        _planes.Spread(tile);
        int pitch = tile.Width + (2 * Words);
        _noRises = _carryBuffer.Reserve<long>((2 * pitch) + Words) + pitch;
        _falls = _noRises + pitch;
        right.Best[0] = tile.Top.Best[tile.Width];
        ReadCarries(tile.Top.Best.AsSpan(0, tile.Width + 1));
        for (int firstRow = 0; firstRow < tile.Height; firstRow += WordBits * Words)
        {
            int rows = Math.Min(WordBits * Words, tile.Height - firstRow);
            FillStrip<TTable>(tile, firstRow, rows, right.Best);
        }

        bottom.Best[0] = tile.Left.Best[tile.Height];
        SumCarries(bottom.Best.AsSpan(0, tile.Width + 1));
        return ScoredCell.None;
    }

    private static bool HasUnitSteps(Edge edge, int length) =>
        Enumerable.Range(0, length).All(index => Math.Abs(edge.Best[index + 1] - edge.Best[index]) <= 1);

    /// <summary>Where a word lies within a part of the state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotOf(int word) => ((word & 1) * TLanes.Count) + (word >> 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadCarries(ReadOnlySpan<long> above)
    {
        int block = Vector256<long>.Count;
        int column = 0;
        for (; Vector256.IsHardwareAccelerated && column + block < above.Length; column += block)
        {
            Vector256<long> change = Vector256.Create(above[(column + 1)..]) - Vector256.Create(above[column..]);
            change = Vector256.Shuffle(change, Vector256.Create(3, 2, 1, 0));
            (~change >>> SignBit).Store(_noRises - column - (block - 1));
            (-change >>> SignBit).Store(_falls - column - (block - 1));
        }

        for (; column + 1 < above.Length; column++)
        {
            long change = above[column + 1] - above[column];
            _noRises[-column] = ~change >>> SignBit;
            _falls[-column] = -change >>> SignBit;
        }
    }

    /// <summary>Completes the scores of the row below the last strip from its first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumCarries(Span<long> below)
    {
        long* noRise = _noRises, fall = _falls;
        long score = below[0];
        foreach (ref long cell in below[1..])
        {
            score += *fall-- + *noRise-- - 1;
            cell = score;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillStrip<TTable>(in Tile tile, int firstRow, int rows, long[] right)
        where TTable : struct, ISwitch
    {
        // The vector before the state is scratch.
        const int Parts = BitStrip<TLanes>.FirstPlanePart + BitPlanes.Most;
        TLanes* state = _rowBuffer.Reserve<TLanes>(1 + (2 * Parts)) + 1;
        long* words = (long*)state;
        for (int word = 0; word < Words; word++)
        {
            int slot = SlotOf(word);
            int from = firstRow + Math.Min(rows, WordBits * word);
            int count = Math.Min(WordBits, firstRow + rows - from);
            (long rises, long falls) = PackChanges(tile.Left.Best.AsSpan(from, count + 1));
            words[(BitStrip<TLanes>.RisesPart * Words) + slot] = rises;
            words[(BitStrip<TLanes>.FallsPart * Words) + slot] = falls;
            words[(BitStrip<TLanes>.WordNumbersPart * Words) + slot] = word;
            for (int plane = 0; plane < _planes.Count; plane++)
            {
                // Negated, so that XOR with a column's plane gives the rows that agree.
                long bits = _planes.Pack(tile.RowLetters.Slice(from, count), plane);
                words[((BitStrip<TLanes>.FirstPlanePart + plane) * Words) + slot] = ~bits;
            }
        }

        TLanes* table = TTable.IsOn ? _table.Strip(firstRow) : null;
        new BitStrip<TLanes>(state, table, _planes, _noRises, _falls, tile.Width, rows).Run<TTable>();
        if (tile.SkipsRightEdge)
        {
            return;
        }

        long score = right[firstRow];
        for (int word = 0, row = 0; row < rows; word++)
        {
            int slot = SlotOf(word);
            long rises = words[(BitStrip<TLanes>.RisesPart * Words) + slot];
            long falls = words[(BitStrip<TLanes>.FallsPart * Words) + slot];
            for (int end = Math.Min(rows, row + WordBits); row < end; rises >>= 1, falls >>= 1)
            {
                row++;
                score += (falls & 1) - (rises & 1);
                right[firstRow + row] = score;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (long Rises, long Falls) PackChanges(ReadOnlySpan<long> scores)
    {
        long rises = 0, falls = 0;
        int row = 0;
        int block = Vector256<long>.Count;
        for (; Vector256.IsHardwareAccelerated && row + block < scores.Length; row += block)
        {
            Vector256<long> change = Vector256.Create(scores[(row + 1)..]) - Vector256.Create(scores[row..]);
            rises |= (long)change.ExtractMostSignificantBits() << row;
            falls |= (long)(-change).ExtractMostSignificantBits() << row;
        }

        for (; row + 1 < scores.Length; row++)
        {
            rises |= ((scores[row + 1] - scores[row]) >>> SignBit) << row;
            falls |= ((scores[row] - scores[row + 1]) >>> SignBit) << row;
        }

        return (rises, falls);
    }
}
