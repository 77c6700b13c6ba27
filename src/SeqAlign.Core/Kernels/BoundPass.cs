using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Kernels;

/// <summary>
/// An upper bound on the local score, and so on that of every mode, at four operations a cell. Neighbouring cells of a
/// row form a block, of four or for a tight bound of two, with one gap state for both directions. Cells are tilted by
/// adding extend for each column of their pass:
/// <code>
/// pair = diagonal + score + extend
/// gap  = max(gap above - extend, gap to the left, highest pair of the block - existence)
/// best = max(pair, gap)
/// </code>
/// Every alignment is a path here too, and scores no less. A gap leaves a pair through its block's state, pays extend
/// for each row and, by the tilt, for each column, and may end in any cell. Paths that no alignment has only add to a
/// maximum. The floor is that of a pass's first column, so a path that starts further right loses up to the whole
/// tilt, which is added back at the end. The peak is read from the gap states, which lie existence below it.
/// <para>
/// It takes what <see cref="BoundScores.CanRelax"/> accepts, at any length. No cell is more than existence above the
/// peak, so the peak passes the ceiling before any byte wraps; such a lane is <see cref="IBoundKernel.Unbounded"/>.
/// Its oracle is the exact local score, which it must never be below.
/// </para>
/// </summary>
internal static unsafe class BoundPass<TLanes>
    where TLanes : unmanaged, ILanes<TLanes, sbyte>
{
    /// <summary>
    /// What a pass holds from row to row: a diagonal for each column, and a gap for each tight block.
    /// </summary>
    public const int StateSize = PassColumns + HalfPass;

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
    public static void BuildProfile(sbyte* table, uint codes, TLanes* columns, TLanes wholeTilt, TLanes* profile)
    {
        for (int column = 0; column < PassColumns; column++)
        {
            // The first column's diagonal comes from the last column of the pass before.
            TLanes letters = columns[column], untilt = column == 0 ? wholeTilt : default;
            for (uint left = codes; left != 0; left &= left - 1)
            {
                int code = BitOperations.TrailingZeroCount(left);
                TLanes scores = LaneLetters<TLanes, sbyte>.LookUp(table, code, letters);
                profile[(PassColumns * code) + column] = scores - untilt;
            }
        }
    }

    /// <summary>Runs down some rows. Each holds the best score and the gap state that its last pass left.</summary>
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
        for (; letter < end; letter++, row += 2)
        {
            TLanes* scores = profile + ((nuint)(*letter) * PassColumns);

            // From the right, so that each sum can take the register of the diagonal that it replaces.
            TLanes last = TLanes.Add(d7, scores + 7);
            d7 = TLanes.Add(d6, scores + 6);
            d6 = TLanes.Add(d5, scores + 5);
            d5 = TLanes.Add(d4, scores + 4);
            d4 = TLanes.Add(d3, scores + 3);
            d3 = TLanes.Add(d2, scores + 2);
            d2 = TLanes.Add(d1, scores + 1);
            d1 = TLanes.Add(d0, scores);
            d0 = row[0];
            if (TTight.IsOn)
            {
                ShareGap(ref d1, ref d2, ref gap0, row[1], costs);
                ShareGap(ref d3, ref d4, ref gap1, gap0, costs + 1);
                peaks[0] = TLanes.Max(gap1, peaks);
                ShareGap(ref d5, ref d6, ref gap2, TLanes.Max(gap1, &costs->SecondFloor), costs + 2);
                ShareGap(ref d7, ref last, ref gap3, gap2, costs + 3);
            }
            else
            {
                ShareGap(ref d1, ref d2, ref d3, ref d4, ref gap0, row[1], costs);
                ShareGap(ref d5, ref d6, ref d7, ref last, ref gap3, gap0, costs);
            }

            row[0] = last;
            row[1] = TLanes.Max(TLanes.Subtract(gap3, &costs->WholeTilt), &costs->Floor);
            peak = TLanes.Max(peak, gap3);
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
        state[8] = gap0;
        state[11] = gap3;
        if (TTight.IsOn)
        {
            state[9] = gap1;
            state[10] = gap2;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ShareGap(ref TLanes a, ref TLanes b, ref TLanes gap, TLanes left, Constants* costs)
    {
        gap = TLanes.Max(TLanes.Subtract(gap, &costs->Extend), left);
        gap = TLanes.Max(gap, TLanes.Subtract(TLanes.Max(a, b), &costs->Existence));
        a = TLanes.Max(a, gap);
        b = TLanes.Max(b, gap);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ShareGap(
        ref TLanes a, ref TLanes b, ref TLanes c, ref TLanes d, ref TLanes gap, TLanes left, Constants* costs)
    {
        gap = TLanes.Max(TLanes.Subtract(gap, &costs->Extend), left);
        TLanes highest = TLanes.Max(TLanes.Max(a, b), TLanes.Max(c, d));
        gap = TLanes.Max(gap, TLanes.Subtract(highest, &costs->Existence));
        a = TLanes.Max(a, gap);
        b = TLanes.Max(b, gap);
        c = TLanes.Max(c, gap);
        d = TLanes.Max(d, gap);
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
        public readonly TLanes Existence = Lanes(scores.Existence), Extend = Lanes(scores.Extend);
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
