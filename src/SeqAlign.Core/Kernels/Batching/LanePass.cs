using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;

namespace SeqAlign.Kernels.Batching;

/// <summary>
/// The recurrence of <see cref="LaneKernel{TLanes, T}"/>, on four target columns. Every second column is tilted by
/// adding extend, so that a deletion pays once for two columns. No insertion opens straight after a deletion, which
/// loses no score, as the two cost the same in the other order; a cell so waits for only one operation of the cell to
/// its left.
/// </summary>
internal static unsafe class LanePass<TLanes, T>
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>
{
    public const int PassColumns = 4;

    /// <summary>The scores of each letter that the query has against the four columns of a pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void BuildProfile(sbyte* table, uint codes, TLanes* targets, TLanes extend, TLanes* profile)
    {
        for (int column = 0; column < PassColumns; column++)
        {
            TLanes letters = targets[column], tilt = column % 2 == 0 ? default(TLanes) - extend : extend;
            for (uint left = codes; left != 0; left &= left - 1)
            {
                int code = BitOperations.TrailingZeroCount(left);
                profile[(PassColumns * code) + column] = LaneLetters<TLanes, T>.LookUp(table, code, letters) + tilt;
            }
        }
    }

    /// <summary>Runs down the query. Each row holds its last best score, tilted, and its next Deletion.</summary>
    /// <typeparam name="TAnywhere">Whether there is a floor, and a peak for each tilt.</typeparam>
    /// <typeparam name="TEachPeak">Whether each column has a peak.</typeparam>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Run<TAnywhere, TEachPeak>(
        ushort* letter, ushort* end, TLanes* row, TLanes* profile, Values* values)
        where TAnywhere : struct, ISwitch
        where TEachPeak : struct, ISwitch
    {
        TLanes existence = values->Existence, extend = values->Extend;
        TLanes d0 = values->Best[0] + extend, d1 = values->Best[1], d2 = values->Best[2] + extend, d3 = values->Best[3];
        TLanes peak0 = d1, peak1 = d2, peak2 = d3, peak3 = values->Best[4] + extend;
        TLanes insertion0 = peak0 - existence - extend, insertion1 = peak1 - existence - extend;
        TLanes insertion2 = peak2 - existence - extend, insertion3 = peak3 - existence - extend;
        if (TAnywhere.IsOn)
        {
            insertion0 = TLanes.Max(insertion0, values->First.Floor - extend);
            insertion2 = TLanes.Max(insertion2, values->First.Floor - extend);
        }

        for (; letter < end; letter++, row += 2)
        {
            TLanes* scores = profile + ((nuint)(*letter) * PassColumns);

            // From the right, so that each sum can take the register of the diagonal that it replaces.
            TLanes last = TLanes.Add(d3, scores + 3);
            d3 = TLanes.Add(d2, scores + 2);
            d2 = TLanes.Add(d1, scores + 1);
            d1 = TLanes.Add(d0, scores);
            d0 = row[0];
            if (TAnywhere.IsOn)
            {
                peak0 = TLanes.Max(TLanes.Max(d1, d3), peak0);
                peak1 = TLanes.Max(TLanes.Max(d2, last), peak1);
            }

            TLanes deletion = row[1];
            Advance<TAnywhere>(ref d1, ref insertion0, ref deletion, existence, extend, &values->First.Floor);
            Advance<Off>(ref d2, ref insertion1, ref deletion, existence, extend, null);
            deletion = TLanes.Subtract(deletion, &values->First.TwiceExtend);
            Advance<TAnywhere>(ref d3, ref insertion2, ref deletion, existence, extend, &values->Second.Floor);
            Advance<Off>(ref last, ref insertion3, ref deletion, existence, extend, null);
            row[0] = last;
            row[1] = TLanes.Subtract(deletion, &values->Second.TwiceExtend);
            if (TEachPeak.IsOn)
            {
                peak0 = TLanes.Max(peak0, d1);
                peak1 = TLanes.Max(peak1, d2);
                peak2 = TLanes.Max(peak2, d3);
                peak3 = TLanes.Max(peak3, last);
            }
        }

        values->Best[1] = d1;
        values->Best[2] = d2 - extend;
        values->Best[3] = d3;
        values->Best[4] = row[-2] - extend;
        if (TAnywhere.IsOn || TEachPeak.IsOn)
        {
            values->Peaks[0] = peak0;
            values->Peaks[1] = peak1 - extend;
            values->Peaks[2] = TEachPeak.IsOn ? peak2 : peak0;
            values->Peaks[3] = (TEachPeak.IsOn ? peak3 : peak1) - extend;
        }
    }

    /// <summary>
    /// Turns a cell's Pair into its best score, and its gap states into those of the next cells. A floor under the
    /// opening reaches both the cell below and the one to the right, so only every second column needs one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Advance<TFloor>(
        ref TLanes best, ref TLanes insertion, ref TLanes deletion, TLanes existence, TLanes extend, TLanes* floor)
        where TFloor : struct, ISwitch
    {
        best = TLanes.Max(best, insertion);
        TLanes opened = TFloor.IsOn ? TLanes.Max(best - existence, floor) : best - existence;
        best = TLanes.Max(best, deletion);
        deletion = TLanes.Max(deletion, opened);
        insertion = TLanes.Max(insertion, opened) - extend;
    }

    /// <summary>What a pass takes and gives back.</summary>
    public struct Values
    {
        public TLanes Existence, Extend;

        /// <summary>A copy for each two columns, or the JIT would give these registers and spill the states.</summary>
        public TwoColumns First, Second;

        /// <summary>The scores of row 0, from the column before the pass; afterwards, those of the last row.</summary>
        public Columns Best;

        public Columns Peaks;
    }

    public struct TwoColumns
    {
        /// <summary>Tilted, as the second column is.</summary>
        public TLanes Floor;

        public TLanes TwiceExtend;
    }

    [InlineArray(PassColumns + 1)]
    public struct Columns
    {
        private TLanes _first;
    }
}
