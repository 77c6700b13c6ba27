using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SeqAlign.Kernels;

/// <summary>
/// Fills tiles under unit costs with Myers' bit vectors (1999): 64 rows in a word, a word in each lane of two vectors.
/// Word 2l + r is lane l of vector r, and at step t it is in column t - (2l + r).
/// Letters are compared bit plane by bit plane, so any alphabet works without a look-up for each lane.
/// </summary>
internal sealed unsafe class BitVectorTileKernel<TLanes> : ITileKernel
    where TLanes : unmanaged, ILanes<TLanes, long>
{
    private const int WordShift = 6;
    private const int WordBits = 1 << WordShift;
    private const int SignBit = WordBits - 1;

    // A plane for each bit of a letter's code.
    private const int MostPlanes = 16;

    // The parts of a strip's state. Each is two vectors: the even words, then the odd words.
    private const int RisesPart = 0, FallsPart = 1, WordNumbersPart = 2, FirstPlanePart = 3;

    private readonly AlignedBuffer _columnBuffer = new(), _rowBuffer = new(), _carryBuffer = new();
    private readonly int[] _planeBits = new int[MostPlanes];
    private int _planes, _phasePitch;

    // For each plane, the even and then the odd columns, last first, so that a step's columns are one load.
    private long* _columnPlanes;

    // Whether the cost rises or falls from each column to the next, along the row above the strip.
    private long* _rises, _falls;

    public string Name => $"bit vectors in {8 * sizeof(TLanes)}-bit vectors";

    private static int Words => 2 * TLanes.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ScoredCell Fill(in Tile tile, Edge bottom, Edge right)
    {
        SpreadColumns(tile);
        int pitch = tile.Width + Words + Vector<long>.Count;
        _rises = _carryBuffer.Reserve<long>(2 * pitch);
        _falls = _rises + pitch;
        right.Best[0] = tile.Top.Best[tile.Width];
        for (int firstRow = 0; firstRow < tile.Height; firstRow += WordBits * Words)
        {
            Edge above = firstRow == 0 ? tile.Top : bottom;
            ReadCarries(above.Best.AsSpan(0, tile.Width + 1));
            FillStrip(tile, firstRow, Math.Min(WordBits * Words, tile.Height - firstRow), bottom.Best, right.Best);
        }

        return ScoredCell.None;
    }

    /// <summary>Where a word lies within a part of the state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotOf(int word) => ((word & 1) * TLanes.Count) + (word >> 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SpreadColumns(in Tile tile)
    {
        ReadOnlySpan<ushort> letters = tile.ColumnLetters;
        _planes = 0;
        int varying = VaryingBits(letters, letters[0]) | VaryingBits(tile.RowLetters, letters[0]);
        for (int bits = varying; bits != 0; bits &= bits - 1)
        {
            _planeBits[_planes++] = BitOperations.TrailingZeroCount(bits);
        }

        _phasePitch = (letters.Length / 2) + (2 * Words) + 2;
        _columnPlanes = _columnBuffer.Reserve<long>(2 * _phasePitch * Math.Max(1, _planes)) + _phasePitch - Words;
        for (int plane = 0; plane < _planes; plane++)
        {
            int toSign = SignBit - _planeBits[plane];
            for (int phase = 0; phase < 2; phase++)
            {
                long* mask = _columnPlanes + (((2 * plane) + phase) * _phasePitch);
                for (int column = phase; column < letters.Length; column += 2)
                {
                    *mask-- = ((long)letters[column] << toSign) >> SignBit;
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
            (change >>> SignBit).Store(_rises + column);
            (-change >>> SignBit).Store(_falls + column);
        }

        for (; column + 1 < above.Length; column++)
        {
            long change = above[column + 1] - above[column];
            _rises[column] = change >>> SignBit;
            _falls[column] = -change >>> SignBit;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillStrip(in Tile tile, int firstRow, int rows, long[] bottom, long[] right)
    {
        TLanes* state = _rowBuffer.Reserve<TLanes>(2 * (FirstPlanePart + MostPlanes));
        long* words = (long*)state;
        for (int word = 0; word < Words; word++)
        {
            int slot = SlotOf(word);
            int from = firstRow + Math.Min(rows, WordBits * word);
            int count = Math.Min(WordBits, firstRow + rows - from);
            (long rises, long falls) = PackChanges(tile.Left.Best.AsSpan(from, count + 1));
            words[(RisesPart * Words) + slot] = rises;
            words[(FallsPart * Words) + slot] = falls;
            words[(WordNumbersPart * Words) + slot] = word;
            for (int plane = 0; plane < _planes; plane++)
            {
                long bits = PackPlane(tile.RowLetters.Slice(from, count), _planeBits[plane]);
                words[((FirstPlanePart + plane) * Words) + slot] = bits;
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
            int slot = SlotOf(word);
            long rises = words[(RisesPart * Words) + slot];
            long falls = words[(FallsPart * Words) + slot];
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long PackPlane(ReadOnlySpan<ushort> letters, int bit)
    {
        long plane = 0;
        int row = 0;
        for (; row <= letters.Length - Vector128<ushort>.Count; row += Vector128<ushort>.Count)
        {
            Vector128<ushort> bitOnTop = Vector128.Create(letters[row..]) << (MostPlanes - 1 - bit);
            plane |= (long)bitOnTop.ExtractMostSignificantBits() << row;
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
        const int Rises = 2 * RisesPart, Falls = 2 * FallsPart, WordNumbers = 2 * WordNumbersPart;
        var even = new BitColumn<TLanes, long>(state[Rises], state[Falls]);
        var odd = new BitColumn<TLanes, long>(state[Rises + 1], state[Falls + 1]);
        TLanes* lastChanges = stackalloc TLanes[2];
        int lastWord = lastRow >> WordShift;

        // Locals, so that the JIT keeps them in registers.
        int planes = _planes;
        nint pitch = _phasePitch;
        long* lastRise = (long*)lastChanges + (lastWord >> 1);
        long* rises = _rises, falls = _falls, columnPlanes = _columnPlanes;
        long score = bottom[0];
        for (nint step = 0; step < width + lastWord; step++)
        {
            long* evenColumns = columnPlanes + ((step & 1) * pitch) - (step >> 1);
            long* oddColumns = columnPlanes + (((step - 1) & 1) * pitch) - ((step - 1) >> 1);
            TLanes evenDiffers = default, oddDiffers = default;
            for (TLanes* plane = state + (2 * FirstPlanePart), end = plane + (2 * planes); plane < end;)
            {
                evenDiffers |= plane[0] ^ TLanes.Load(evenColumns);
                oddDiffers |= plane[1] ^ TLanes.Load(oddColumns);
                plane += 2;
                evenColumns += 2 * pitch;
                oddColumns += 2 * pitch;
            }

            BitColumn<TLanes, long> oldEven = even, oldOdd = odd;
            even.Advance(
                matches: ~evenDiffers,
                riseAbove: TLanes.ShiftIn(oldOdd.RisesAcross >>> SignBit, rises + step),
                fallAbove: TLanes.ShiftIn(oldOdd.FallsAcross >>> SignBit, falls + step));
            odd.Advance(~oddDiffers, oldEven.RisesAcross >>> SignBit, oldEven.FallsAcross >>> SignBit);
            if (step < lastWord || step >= width)
            {
                // Counted from the minimum, so that one signed comparison tests both ends of the tile.
                TLanes column = TLanes.Broadcast(long.MinValue + step);
                TLanes limit = TLanes.Broadcast(long.MinValue + width);
                even.KeepOutside(column - state[WordNumbers], limit, oldEven);
                odd.KeepOutside(column - state[WordNumbers + 1], limit, oldOdd);
            }

            if (step >= lastWord)
            {
                if ((lastWord & 1) == 0)
                {
                    lastChanges[0] = even.RisesAcross;
                    lastChanges[1] = even.FallsAcross;
                }
                else
                {
                    lastChanges[0] = odd.RisesAcross;
                    lastChanges[1] = odd.FallsAcross;
                }

                // A shift counts modulo 64, which gives the last row's place in its word.
                score += ((lastRise[TLanes.Count] >> lastRow) & 1) - ((*lastRise >> lastRow) & 1);
                bottom[step - lastWord + 1] = score;
            }
        }

        state[Rises] = even.RisesDown;
        state[Rises + 1] = odd.RisesDown;
        state[Falls] = even.FallsDown;
        state[Falls + 1] = odd.FallsDown;
    }
}
