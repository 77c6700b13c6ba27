using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SeqAlign.Kernels;

/// <summary>
/// Fills tiles under unit costs with Myers' bit vectors (1999): 64 rows in a word, a word in each lane of two vectors.
/// Word 2l + r is lane l of vector r, and at step t it is in column t - (2l + r).
/// Letters are compared by their <see cref="BitPlanes"/>.
/// </summary>
internal sealed unsafe class BitVectorTileKernel<TLanes> : ITileKernel
    where TLanes : unmanaged, ILanes<TLanes, long>
{
    private const int WordShift = 6;
    private const int WordBits = 1 << WordShift;
    private const int SignBit = WordBits - 1;

    // The parts of a strip's state. Each is two vectors: the even words, then the odd words.
    private const int RisesPart = 0, FallsPart = 1, NoRiseOutPart = 2, FallOutPart = 3;
    private const int WordNumbersPart = 4, FirstPlanePart = 5;

    private readonly AlignedBuffer _rowBuffer = new(), _carryBuffer = new(), _tableBuffer = new();
    private readonly BitPlanes _planes = new(padding: Words);

    // Whether the cost does not rise, and whether it falls, from column to column in the row above the strip.
    // Column c is at index -c, so that a stored vector spills only onto columns that are still to be written.
    private long* _noRises, _falls;
    private BitTable<TLanes> _table;

    public string Name => $"bit vectors in {8 * sizeof(TLanes)}-bit vectors";

    private static int Words => 2 * TLanes.Count;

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
        TLanes* state = _rowBuffer.Reserve<TLanes>(1 + (2 * (FirstPlanePart + BitPlanes.Most))) + 1;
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
            for (int plane = 0; plane < _planes.Count; plane++)
            {
                // Negated, so that XOR with a column's plane gives the rows that agree.
                long bits = _planes.Pack(tile.RowLetters.Slice(from, count), plane);
                words[((FirstPlanePart + plane) * Words) + slot] = ~bits;
            }
        }

        // In the middle of a strip of full height, every word is inside the tile.
        var strip = new Strip(state, TTable.IsOn ? _table.Strip(firstRow) : null, tile.Width, lastRow: rows - 1);
        int steps = tile.Width + strip.LastWord;
        int middle = rows == WordBits * Words && tile.Width > strip.LastWord ? strip.LastWord : steps;
        Run<TTable, On>(strip, 0, middle);
        if (middle < steps)
        {
            bool isPlainDna = !TTable.IsOn && _planes.Count == BitPlanes.Fewest;
            int rest = isPlainDna ? RunTwoPlanes(state, middle, tile.Width) : middle;
            Run<TTable, Off>(strip, rest, tile.Width);
            Run<TTable, On>(strip, tile.Width, steps);
        }

        if (tile.SkipsRightEdge)
        {
            return;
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Run<TTable, TRagged>(in Strip strip, nint firstStep, nint endStep)
        where TTable : struct, ISwitch
        where TRagged : struct, ISwitch
    {
        const int Rises = 2 * RisesPart, Falls = 2 * FallsPart;
        const int NoRiseOut = 2 * NoRiseOutPart, FallOut = 2 * FallOutPart;
        TLanes* state = strip.State, table = strip.Table + (firstStep * BitTable<TLanes>.VectorsInStep);
        var even = new BitColumn<TLanes, long>(state[Rises], state[Falls]);
        var odd = new BitColumn<TLanes, long>(state[Rises + 1], state[Falls + 1]);

        // The changes across in each word's last row, which the word below takes up a step later.
        TLanes evenNoRise = state[NoRiseOut], evenFall = state[FallOut];
        TLanes oddNoRise = state[NoRiseOut + 1], oddFall = state[FallOut + 1];

        // Locals, so that the JIT keeps them in registers.
        nint planePitch = _planes.Pitch;
        TLanes* planes = state + (2 * FirstPlanePart), planesEnd = planes + (2 * _planes.Count);
        long* evenColumns = _planes.ColumnsAt(firstStep), oddColumns = _planes.ColumnsAt(firstStep - 1);
        long* noRise = _noRises - firstStep, fall = _falls - firstStep;
        for (nint step = firstStep; step < endStep; step++, noRise--, fall--)
        {
            BitColumn<TLanes, long> oldEven = even, oldOdd = odd;
            TLanes noRiseIn = TLanes.ShiftIn(oddNoRise, noRise), fallIn = TLanes.ShiftIn(oddFall, fall);
            oddNoRise = evenNoRise;
            oddFall = evenFall;
            odd.Carry(Matches(planes + 1, planesEnd, oddColumns, planePitch), ref oddNoRise, ref oddFall);
            if (TTable.IsOn)
            {
                BitTable<TLanes>.Write(table + 2, oldOdd.RisesDown, oldOdd.FallsDown, odd);
            }

            evenNoRise = noRiseIn;
            evenFall = fallIn;
            even.Carry(Matches(planes, planesEnd, evenColumns, planePitch), ref evenNoRise, ref evenFall);
            if (TTable.IsOn)
            {
                BitTable<TLanes>.Write(table, oldEven.RisesDown, oldEven.FallsDown, even);
                table += BitTable<TLanes>.VectorsInStep;
            }

            if (!TRagged.IsOn)
            {
                // The last lane is the last word, which is Words - 1 columns behind.
                oddNoRise.Store(noRise + TLanes.Count);
                oddFall.Store(fall + TLanes.Count);
            }
            else
            {
                if (step >= strip.LastWord)
                {
                    BitColumn<TLanes, long> last = (strip.LastWord & 1) == 0 ? even : odd;
                    noRise[strip.LastWord] = strip.LastRowOf(last.NoRiseAcross);
                    fall[strip.LastWord] = strip.LastRowOf(last.FallsAcross);
                }

                if (step < strip.LastWord || step >= strip.Width)
                {
                    // Counted from the minimum, so that one signed comparison tests both ends of the tile.
                    TLanes column = TLanes.Broadcast(long.MinValue + step);
                    TLanes limit = TLanes.Broadcast(long.MinValue + strip.Width);
                    even.KeepOutside(column - state[2 * WordNumbersPart], limit, oldEven);
                    odd.KeepOutside(column - state[(2 * WordNumbersPart) + 1], limit, oldOdd);
                }
            }

            long* nextColumns = oddColumns - 1;
            oddColumns = evenColumns;
            evenColumns = nextColumns;
        }

        Keep(state, even, evenNoRise, evenFall);
        Keep(state + 1, odd, oddNoRise, oddFall);
    }

    /// <summary>
    /// The middle of a strip of DNA, where nearly all time goes. The carries out of one vector go into the other, so
    /// two steps bring each back to its register. Gives the step at which it stopped.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int RunTwoPlanes(TLanes* state, int firstStep, int endStep)
    {
        var even = new BitColumn<TLanes, long>(state[2 * RisesPart], state[2 * FallsPart]);
        var odd = new BitColumn<TLanes, long>(state[(2 * RisesPart) + 1], state[(2 * FallsPart) + 1]);
        TLanes noRiseA = state[2 * NoRiseOutPart], fallA = state[2 * FallOutPart];
        TLanes noRiseB = state[(2 * NoRiseOutPart) + 1], fallB = state[(2 * FallOutPart) + 1];
        TLanes* planes = state + (2 * FirstPlanePart);
        nint pitch = _planes.Pitch;
        long* columns = _planes.ColumnsAt(firstStep), columnsBefore = _planes.ColumnsAt(firstStep - 1);
        long* noRise = _noRises - firstStep, fall = _falls - firstStep;
        int steps = (endStep - firstStep) & ~1;
        for (long* end = noRise - steps; noRise > end; noRise -= 2, fall -= 2, columns--)
        {
            noRiseB = TLanes.ShiftIn(noRiseB, noRise);
            fallB = TLanes.ShiftIn(fallB, fall);
            odd.Carry(MatchesInTwo(planes + 1, columnsBefore--, pitch), ref noRiseA, ref fallA);
            even.Carry(MatchesInTwo(planes, columns, pitch), ref noRiseB, ref fallB);
            noRiseA.Store(noRise + TLanes.Count);
            fallA.Store(fall + TLanes.Count);

            noRiseA = TLanes.ShiftIn(noRiseA, noRise - 1);
            fallA = TLanes.ShiftIn(fallA, fall - 1);
            odd.Carry(MatchesInTwo(planes + 1, columns, pitch), ref noRiseB, ref fallB);
            even.Carry(MatchesInTwo(planes, columnsBefore, pitch), ref noRiseA, ref fallA);
            noRiseB.Store(noRise - 1 + TLanes.Count);
            fallB.Store(fall - 1 + TLanes.Count);
        }

        Keep(state, even, noRiseA, fallA);
        Keep(state + 1, odd, noRiseB, fallB);
        return firstStep + steps;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Keep(TLanes* state, in BitColumn<TLanes, long> words, TLanes noRiseOut, TLanes fallOut)
    {
        state[2 * RisesPart] = words.RisesDown;
        state[2 * FallsPart] = words.FallsDown;
        state[2 * NoRiseOutPart] = noRiseOut;
        state[2 * FallOutPart] = fallOut;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes MatchesInTwo(TLanes* plane, long* columns, nint pitch) =>
        TLanes.Xor(TLanes.Load(columns), plane) & TLanes.Xor(TLanes.Load(columns + pitch), plane + 2);

    /// <summary>The rows of a vector of words whose letters agree with their columns' in every plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Matches(TLanes* plane, TLanes* planesEnd, long* columns, nint pitch)
    {
        TLanes agrees = MatchesInTwo(plane, columns, pitch);
        for (plane += 2 * BitPlanes.Fewest, columns += pitch; plane < planesEnd; plane += 2)
        {
            columns += pitch;
            agrees &= *plane ^ TLanes.Load(columns);
        }

        return agrees;
    }

    private readonly struct Strip(TLanes* state, TLanes* table, int width, int lastRow)
    {
        public readonly TLanes* State = state, Table = table;
        public readonly int Width = width;
        public readonly int LastWord = lastRow >> WordShift;

        /// <summary>A shift counts modulo 64, which gives the last row's place in its word.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long LastRowOf(TLanes words)
        {
            words.Store((long*)(State - 1));
            return (((long*)(State - 1))[LastWord >> 1] >> lastRow) & 1;
        }
    }
}
