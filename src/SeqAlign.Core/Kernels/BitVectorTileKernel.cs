using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SeqAlign.Tiles;

namespace SeqAlign.Kernels;

/// <summary>
/// Fills tiles under unit costs with Myers' bit vectors (1999): 64 rows in a word, a word in each lane of two vectors.
/// Word 2l + r is lane l of vector r, and at step t it is in column t - (2l + r).
/// Letters are compared bit plane by bit plane, so any alphabet works without a look-up for each lane.
/// </summary>
internal sealed unsafe class BitVectorTileKernel<TLanes> : ITileKernel
    where TLanes : unmanaged, ILanes<TLanes, long>
{
    private const int MostPlanes = 16;

    private readonly AlignedBuffer _columnBuffer = new(), _rowBuffer = new(), _carryBuffer = new();
    private readonly int[] _planeBits = new int[MostPlanes];
    private int _planes, _phasePitch;

    // For each plane, the even and then the odd columns, last first, so that a step's columns are one load.
    private long* _columnPlanes;

    // Whether the cost rises or falls from each column to the next, along the row above the strip.
    private long* _rises, _falls;

    private static int Words => 2 * TLanes.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ScoredCell Fill(in Tile tile, Edge bottom, Edge right)
    {
        SpreadColumns(tile);
        int pitch = tile.Width + Words + Vector<long>.Count;
        _rises = _carryBuffer.Reserve<long>(2 * pitch);
        _falls = _rises + pitch;
        right.Best[0] = tile.Top.Best[tile.Width];
        for (int firstRow = 0; firstRow < tile.Height; firstRow += 64 * Words)
        {
            ReadCarries((firstRow == 0 ? tile.Top : bottom).Best.AsSpan(0, tile.Width + 1));
            FillStrip(tile, firstRow, Math.Min(64 * Words, tile.Height - firstRow), bottom.Best, right.Best);
        }

        return ScoredCell.None;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SpreadColumns(in Tile tile)
    {
        ReadOnlySpan<ushort> letters = tile.ColumnLetters;
        _planes = 0;
        for (int bits = VaryingBits(letters, letters[0]) | VaryingBits(tile.RowLetters, letters[0]); bits != 0; bits &= bits - 1)
        {
            _planeBits[_planes++] = BitOperations.TrailingZeroCount(bits);
        }

        _phasePitch = (letters.Length / 2) + (2 * Words) + 2;
        _columnPlanes = _columnBuffer.Reserve<long>(2 * _phasePitch * Math.Max(1, _planes)) + _phasePitch - Words;
        for (int plane = 0; plane < _planes; plane++)
        {
            int toSign = 63 - _planeBits[plane];
            for (int phase = 0; phase < 2; phase++)
            {
                long* mask = _columnPlanes + (((2 * plane) + phase) * _phasePitch);
                for (int column = phase; column < letters.Length; column += 2)
                {
                    *mask-- = ((long)letters[column] << toSign) >> 63;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int VaryingBits(ReadOnlySpan<ushort> letters, ushort reference)
    {
        Vector<ushort> blocks = default;
        int index = 0, bits = 0;
        for (; index <= letters.Length - Vector<ushort>.Count; index += Vector<ushort>.Count)
        {
            blocks |= new Vector<ushort>(letters[index..]) ^ new Vector<ushort>(reference);
        }

        for (int lane = 0; lane < Vector<ushort>.Count; lane++)
        {
            bits |= blocks[lane] | (index + lane < letters.Length ? letters[index + lane] ^ reference : 0);
        }

        return bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadCarries(ReadOnlySpan<long> above)
    {
        int column = 0;
        for (; column + Vector<long>.Count < above.Length; column += Vector<long>.Count)
        {
            Vector<long> change = new Vector<long>(above[(column + 1)..]) - new Vector<long>(above[column..]);
            (change >>> 63).Store(_rises + column);
            (-change >>> 63).Store(_falls + column);
        }

        for (; column + 1 < above.Length; column++)
        {
            (_rises[column], _falls[column]) = ((above[column + 1] - above[column]) >>> 63, (above[column] - above[column + 1]) >>> 63);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillStrip(in Tile tile, int firstRow, int rows, long[] bottom, long[] right)
    {
        // Rises and falls down the rows, the word numbers, then the row letters' planes: two vectors of each.
        TLanes* state = _rowBuffer.Reserve<TLanes>(2 * (3 + MostPlanes));
        long* words = (long*)state;
        for (int word = 0; word < Words; word++)
        {
            int slot = ((word & 1) * TLanes.Count) + (word >> 1), from = firstRow + Math.Min(rows, 64 * word),
                count = Math.Min(64, firstRow + rows - from);
            (words[slot], words[Words + slot]) = PackChanges(tile.Left.Best.AsSpan(from, count + 1));
            words[(2 * Words) + slot] = word;
            for (int plane = 0; plane < _planes; plane++)
            {
                words[((3 + plane) * Words) + slot] = PackPlane(tile.RowLetters.Slice(from, count), _planeBits[plane]);
            }
        }

        bottom[0] = tile.Left.Best[firstRow + rows];
        fixed (long* bottomScores = bottom)
        {
            Run(state, tile.Width, rows - 1, bottomScores);
        }

        long score = right[firstRow];
        for (int word = 0, row = 0; row < rows; word++)
        {
            int slot = ((word & 1) * TLanes.Count) + (word >> 1);
            long rises = words[slot], falls = words[Words + slot];
            for (int end = Math.Min(rows, row + 64); row < end; rises >>= 1, falls >>= 1)
            {
                right[firstRow + ++row] = score += (falls & 1) - (rises & 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (long Rises, long Falls) PackChanges(ReadOnlySpan<long> scores)
    {
        long rises = 0, falls = 0;
        int row = 0;
        for (; Vector256.IsHardwareAccelerated && row + Vector256<long>.Count < scores.Length; row += Vector256<long>.Count)
        {
            Vector256<long> change = Vector256.Create(scores[(row + 1)..]) - Vector256.Create(scores[row..]);
            rises |= (long)change.ExtractMostSignificantBits() << row;
            falls |= (long)(-change).ExtractMostSignificantBits() << row;
        }

        for (; row + 1 < scores.Length; row++)
        {
            rises |= ((scores[row + 1] - scores[row]) >>> 63) << row;
            falls |= ((scores[row] - scores[row + 1]) >>> 63) << row;
        }

        return (rises, falls);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long PackPlane(ReadOnlySpan<ushort> letters, int bit)
    {
        long plane = 0;
        int row = 0;
        for (; row <= letters.Length - Vector128<ushort>.Count; row += Vector128<ushort>.Count)
        {
            plane |= (long)(Vector128.Create(letters[row..]) << (15 - bit)).ExtractMostSignificantBits() << row;
        }

        for (; row < letters.Length; row++)
        {
            plane |= (long)((letters[row] >> bit) & 1) << row;
        }

        return plane;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Run(TLanes* state, int width, int lastRow, long* bottom)
    {
        BitColumn<TLanes, long> even = new(state[0], state[2]), odd = new(state[1], state[3]);
        TLanes* lastChanges = stackalloc TLanes[2];
        int lastWord = lastRow >> 6, planes = _planes;
        nint pitch = _phasePitch;
        long* lastRise = (long*)lastChanges + (lastWord >> 1), rises = _rises, falls = _falls, columnPlanes = _columnPlanes;
        long score = bottom[0];
        for (nint step = 0; step < width + lastWord; step++)
        {
            long* evenColumns = columnPlanes + ((step & 1) * pitch) - (step >> 1);
            long* oddColumns = columnPlanes + (((step - 1) & 1) * pitch) - ((step - 1) >> 1);
            TLanes evenDiffers = default, oddDiffers = default;
            for (TLanes* plane = state + 6, end = plane + (2 * planes); plane < end; plane += 2, evenColumns += 2 * pitch, oddColumns += 2 * pitch)
            {
                evenDiffers |= plane[0] ^ TLanes.Load(evenColumns);
                oddDiffers |= plane[1] ^ TLanes.Load(oddColumns);
            }

            BitColumn<TLanes, long> oldEven = even, oldOdd = odd;
            even.Advance(
                ~evenDiffers, TLanes.ShiftIn(oldOdd.RisesAcross >>> 63, rises + step), TLanes.ShiftIn(oldOdd.FallsAcross >>> 63, falls + step));
            odd.Advance(~oddDiffers, oldEven.RisesAcross >>> 63, oldEven.FallsAcross >>> 63);
            if (step < lastWord || step >= width)
            {
                TLanes column = TLanes.Broadcast(long.MinValue + step), limit = TLanes.Broadcast(long.MinValue + width);
                even.KeepOutside(column - state[4], limit, oldEven);
                odd.KeepOutside(column - state[5], limit, oldOdd);
            }

            if (step >= lastWord)
            {
                (lastChanges[0], lastChanges[1]) = (lastWord & 1) == 0 ? (even.RisesAcross, even.FallsAcross) : (odd.RisesAcross, odd.FallsAcross);
                bottom[step - lastWord + 1] = score += ((lastRise[TLanes.Count] >> lastRow) & 1) - ((*lastRise >> lastRow) & 1);
            }
        }

        (state[0], state[1], state[2], state[3]) = (even.RisesDown, odd.RisesDown, even.FallsDown, odd.FallsDown);
    }
}
