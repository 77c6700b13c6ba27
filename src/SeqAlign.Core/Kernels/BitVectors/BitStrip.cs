using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;

namespace SeqAlign.Kernels.BitVectors;

/// <summary>
/// Myers' recurrence on a strip of rows: 64 in a word, and a word in each lane of two vectors. Word 2l + r is lane l of
/// vector r, and at step t it is in column t - (2l + r). The changes along the row above become those of the last row.
/// </summary>
internal readonly unsafe struct BitStrip<TLanes>(
    TLanes* state, TLanes* table, BitPlanes planes, long* noRises, long* falls, int width, int rows)
    where TLanes : unmanaged, ILanes<TLanes, long>
{
    /// <summary>The parts of the state. Each is two vectors: the even words, then the odd words.</summary>
    public const int RisesPart = 0, FallsPart = 1, NoRiseOutPart = 2, FallOutPart = 3;

    /// <inheritdoc cref="RisesPart"/>
    public const int WordNumbersPart = 4, FirstPlanePart = 5;

    private const int WordBits = 64;

    private readonly TLanes* _state = state, _table = table;
    private readonly BitPlanes _planes = planes;
    private readonly long* _noRises = noRises, _falls = falls;
    private readonly int _width = width, _lastRow = rows - 1, _lastWord = (rows - 1) / WordBits;

    public static int Words => 2 * TLanes.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<TTable>()
        where TTable : struct, ISwitch
    {
        // In the middle of a strip of full height, every word is inside the tile.
        int steps = _width + _lastWord;
        int middle = _lastRow + 1 == WordBits * Words && _width > _lastWord ? _lastWord : steps;
        Steps<TTable, On>(0, middle);
        if (middle < steps)
        {
            bool isPlainDna = !TTable.IsOn && _planes.Count == BitPlanes.Fewest;
            int rest = isPlainDna ? StepsInTwoPlanes(middle, _width) : middle;
            Steps<TTable, Off>(rest, _width);
            Steps<TTable, On>(_width, steps);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Steps<TTable, TRagged>(nint firstStep, nint endStep)
        where TTable : struct, ISwitch
        where TRagged : struct, ISwitch
    {
        const int Rises = 2 * RisesPart, Falls = 2 * FallsPart;
        const int NoRiseOut = 2 * NoRiseOutPart, FallOut = 2 * FallOutPart;
        TLanes* state = _state, table = _table + (firstStep * BitTable<TLanes>.VectorsInStep);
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
                if (step >= _lastWord)
                {
                    BitColumn<TLanes, long> last = (_lastWord & 1) == 0 ? even : odd;
                    noRise[_lastWord] = LastRowOf(last.NoRiseAcross);
                    fall[_lastWord] = LastRowOf(last.FallsAcross);
                }

                if (step < _lastWord || step >= _width)
                {
                    // Counted from the minimum, so that one signed comparison tests both ends of the tile.
                    TLanes column = TLanes.Broadcast(long.MinValue + step);
                    TLanes limit = TLanes.Broadcast(long.MinValue + _width);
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
    private int StepsInTwoPlanes(int firstStep, int endStep)
    {
        TLanes* state = _state;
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

    /// <summary>A shift counts modulo 64, which gives the last row's place in its word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long LastRowOf(TLanes words)
    {
        words.Store((long*)(_state - 1));
        return (((long*)(_state - 1))[_lastWord >> 1] >> _lastRow) & 1;
    }
}
