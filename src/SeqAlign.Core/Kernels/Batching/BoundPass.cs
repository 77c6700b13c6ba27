using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;

namespace SeqAlign.Kernels.Batching;

/// <summary>
/// An upper bound on the local score, and so on that of every mode, at under four operations a cell. Neighbouring cells
/// of a row form a block, of four or for a tight bound of two, with one gap state for both directions:
/// <code>
/// pair = diagonal + score
/// gap  = max(gap above, gap to the left, highest pair of the block - existence)
/// best = max(pair, gap)
/// </code>
/// Cells are tilted by adding extend for each column of their pass, and once more in every second row. A gap so pays
/// for its length only where it leaves a pass or two rows.
/// <para>
/// Every alignment is a path here too, and scores no less. A gap leaves a pair through its block's state, pays extend
/// for each row and column, and may end in any cell. Paths that no alignment has only add to a maximum. The floor is
/// that of the least tilted cell, so a path that starts elsewhere loses up to the whole tilt, which is added back at
/// the end. The peak is read from the gap states of every second row, which lie at most existence below it.
/// </para>
/// <para>
/// It takes what <see cref="BoundScores.CanRelax"/> accepts, at any length. After two rows, no cell is more than
/// existence above the peak, so the peak passes the ceiling before any byte wraps; such a lane is
/// <see cref="IBoundKernel.Unbounded"/>. Its oracle is the exact local score, which it must never be below.
/// </para>
/// </summary>
internal static unsafe class BoundPass<TLanes>
    where TLanes : unmanaged, ILanes<TLanes, sbyte>
{
    /// <summary>
    /// What a pass holds from row to row: a diagonal for each column, and a gap for each tight block.
    /// </summary>
    public const int StateSize = PassColumns + HalfPass;

    /// <summary>A letter's scores against a pass: in the first of two rows, and in the second.</summary>
    public const int ProfileSize = 2 * PassColumns;

    private const int PassColumns = BoundScores.PassColumns;
    private const int HalfPass = PassColumns / 2;

    /// <summary>
    /// A tight bound has a floor and a peak for each half of a pass, which halves what the tilt adds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ReadBounds(TLanes* peaks, BoundScores scores, bool isTight, Span<int> bounds)
    {
        int halfTilt = HalfPass * scores.Extend;
        int offset = scores.LowestBound - scores.Floor;
        for (int lane = 0; lane < bounds.Length; lane++)
        {
            int first = ((sbyte*)peaks)[lane], last = ((sbyte*)(peaks + 1))[lane];
            int peak = isTight ? Math.Max(first, last - halfTilt) : last + halfTilt;
            bounds[lane] = last > scores.Ceiling ? IBoundKernel.Unbounded : peak + offset;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void BuildProfile(sbyte* table, uint codes, TLanes* columns, Constants* costs, TLanes* profile)
    {
        for (int column = 0; column < PassColumns; column++)
        {
            // The first column's diagonal comes from the last column of the pass before.
            TLanes letters = columns[column], untilt = column == 0 ? costs->WholeTilt : default;
            for (uint left = codes; left != 0; left &= left - 1)
            {
                int code = BitOperations.TrailingZeroCount(left);
                TLanes scores = LaneLetters<TLanes, sbyte>.LookUp(table, code, letters) - untilt;
                profile[(ProfileSize * code) + column] = scores;
                profile[(ProfileSize * code) + PassColumns + column] = TLanes.Add(scores, &costs->TwiceExtend);
            }
        }
    }

    /// <summary>
    /// Runs down an even number of rows. Each holds the best score and the gap state that its last pass left.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Run<TTight>(
        ushort* letter,
        ushort* end,
        TLanes* row,
        TLanes* profile,
        Constants* costs,
        TLanes* from,
        TLanes* state,
        TLanes* peaks)
        where TTight : struct, ISwitch
    {
        TLanes d0 = from[0], d1 = from[1], d2 = from[2], d3 = from[3];
        TLanes d4 = from[4], d5 = from[5], d6 = from[6], d7 = from[7];
        TLanes gap0 = from[8], gap1 = from[9], gap2 = from[10], gap3 = from[11];
        TLanes peak = peaks[1];
        for (; letter < end; letter += 2, row += 4)
        {
            // From the right, so that each sum can take the register of the diagonal that it replaces.
            TLanes* scores = profile + ((nuint)letter[0] * ProfileSize);
            TLanes last = TLanes.Add(d7, scores + 7);
            AddScores(ref d4, ref d5, ref d6, ref d7, scores + 4);
            d4 = TLanes.Add(d3, scores + 3);
            AddScores(ref d0, ref d1, ref d2, ref d3, scores);
            d0 = row[0];
            ShareGap<TTight, On>(ref d1, ref d2, ref d3, ref d4, ref gap0, ref gap1, row[1], costs);
            TLanes left = TTight.IsOn ? TLanes.Max(gap1, &costs->SecondFloor) : gap1;
            ShareGap<TTight, On>(ref d5, ref d6, ref d7, ref last, ref gap2, ref gap3, left, costs + 2);
            row[0] = last;
            row[1] = TLanes.Max(TLanes.Subtract(gap3, &costs->WholeTilt), &costs->Floor);

            scores = profile + ((nuint)letter[1] * ProfileSize) + PassColumns;
            last = TLanes.Add(d7, scores + 7);
            AddScores(ref d4, ref d5, ref d6, ref d7, scores + 4);
            d4 = TLanes.Add(d3, scores + 3);
            AddScores(ref d0, ref d1, ref d2, ref d3, scores);
            d0 = row[2];
            ShareGap<TTight, Off>(ref d1, ref d2, ref d3, ref d4, ref gap0, ref gap1, row[3], costs);
            ShareGap<TTight, Off>(ref d5, ref d6, ref d7, ref last, ref gap2, ref gap3, gap1, costs + 2);
            row[2] = last;
            row[3] = TLanes.Subtract(gap3, &costs->WholeTilt);
            peak = TLanes.Max(peak, gap3);
            if (TTight.IsOn)
            {
                peaks[0] = TLanes.Max(gap1, peaks);
            }
        }

        peaks[1] = peak;
        state[0] = d0;
        state[1] = d1;
        state[2] = d2;
        state[3] = d3;
        state[4] = d4;
        state[5] = d5;
        state[6] = d6;
        state[7] = d7;
        state[9] = gap1;
        state[11] = gap3;
        if (TTight.IsOn)
        {
            state[8] = gap0;
            state[10] = gap2;
        }
    }

    /// <summary>Turns the diagonals of three columns into their pairs, each one place to the right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddScores(ref TLanes a, ref TLanes b, ref TLanes c, ref TLanes d, TLanes* scores)
    {
        d = TLanes.Add(c, scores + 2);
        c = TLanes.Add(b, scores + 1);
        b = TLanes.Add(a, scores);
    }

    /// <summary>Turns four pairs into best scores. They are one block, or two with a gap state each.</summary>
    /// <typeparam name="TTight">Whether they are two blocks.</typeparam>
    /// <typeparam name="TUntilts">Whether this is the first of two rows.</typeparam>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ShareGap<TTight, TUntilts>(
        ref TLanes a,
        ref TLanes b,
        ref TLanes c,
        ref TLanes d,
        ref TLanes firstGap,
        ref TLanes gap,
        TLanes left,
        Constants* costs)
        where TTight : struct, ISwitch
        where TUntilts : struct, ISwitch
    {
        if (TTight.IsOn)
        {
            firstGap = NextGap<TUntilts>(firstGap, left, TLanes.Max(a, b), costs);
            a = TLanes.Max(a, firstGap);
            b = TLanes.Max(b, firstGap);
            gap = NextGap<TUntilts>(gap, firstGap, TLanes.Max(c, d), costs + 1);
        }
        else
        {
            gap = NextGap<TUntilts>(gap, left, TLanes.Max(TLanes.Max(a, b), TLanes.Max(c, d)), costs);
            a = TLanes.Max(a, gap);
            b = TLanes.Max(b, gap);
        }

        c = TLanes.Max(c, gap);
        d = TLanes.Max(d, gap);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes NextGap<TUntilts>(TLanes above, TLanes left, TLanes highestPair, Constants* costs)
        where TUntilts : struct, ISwitch
    {
        TLanes opened = TLanes.Subtract(highestPair, &costs->Existence);
        above = TUntilts.IsOn ? TLanes.Subtract(above, &costs->TwiceExtend) : above;
        return TLanes.Max(TLanes.Max(above, left), opened);
    }

    /// <summary>
    /// Row 0. The first diagonal is of the pass before, and so of its second half, as the last three are.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StartState(TLanes* state, Constants* costs)
    {
        for (int part = 0; part < StateSize; part++)
        {
            state[part] = part is 0 or (> HalfPass and < PassColumns) ? costs->SecondFloor : costs->Floor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Lanes(int value) => TLanes.Broadcast((sbyte)value);

    /// <summary>
    /// The states take all the registers of AVX2, so these stay in memory. Each tight block reads a copy of its own, or
    /// the JIT would give them registers and spill the states.
    /// </summary>
    public readonly struct Constants(BoundScores scores)
    {
        public readonly TLanes Existence = Lanes(scores.Existence), TwiceExtend = Lanes(2 * scores.Extend);
        public readonly TLanes Floor = Lanes(scores.Floor);
        public readonly TLanes SecondFloor = Lanes(scores.Floor + (HalfPass * scores.Extend));
        public readonly TLanes WholeTilt = Lanes(PassColumns * scores.Extend);

        public static Constants* In(AlignedBuffer buffer, BoundScores scores)
        {
            Constants* copies = buffer.Reserve<Constants>(HalfPass);
            new Span<Constants>(copies, HalfPass).Fill(new Constants(scores));
            return copies;
        }
    }
}
