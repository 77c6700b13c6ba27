using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels;

/// <summary>
/// One pair in each lane, four target columns a pass (Rognes 2011). Every second column is tilted by adding extend, so
/// that a deletion pays once for two columns. No insertion opens straight after a deletion, which loses no score, as
/// the two cost the same in the other order; a cell so waits for only one operation of the cell to its left.
/// <para>
/// It needs plain gaps and byte scores. Nothing saturates. Local scores lie in a <see cref="LaneRange"/>, and a lane
/// whose peak passes the ceiling gives <see cref="ILaneKernel.Overflow"/>. Other modes need a range that
/// <see cref="KernelChoice.FitsLanes"/> has proved. Padding scores at most 0, and so raises no peak. Its oracle is
/// <see cref="Cell"/>'s recurrence.
/// </para>
/// </summary>
internal sealed unsafe class LaneKernel<TLanes, T> : ILaneKernel
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
{
    private const int PassColumns = 4;
    private const int ColumnsBetweenChecks = 64;

    private readonly LaneLetters<TLanes, T> _targets = new();
    private readonly AlignedBuffer _rowBuffer = new(), _profileBuffer = new(), _passBuffer = new();
    private TLanes _lengths;

    public string Name => $"one pair in each of the {Algorithms.Lanes<TLanes, T>()}";

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<ReadOnlyMemory<ushort>> targets)
    {
        _targets.Load(targets, PassColumns);
        TLanes lengths = default;
        for (int lane = 0; lane < targets.Length; lane++)
        {
            ((T*)&lengths)[lane] = T.CreateTruncating(targets[lane].Length);
        }

        _lengths = lengths;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Score(
        ReadOnlySpan<ushort> query,
        ScoringScheme scheme,
        Boundary boundary,
        Span<long> scores,
        CancellationToken cancellation)
    {
        long lowest = long.CreateTruncating(T.MinValue), highest = long.CreateTruncating(T.MaxValue);
        LaneRange range = boundary.StartsAnywhere ? LaneRange.Of(scheme, lowest, highest) : new(0, highest);
        TLanes result = Run(query, scheme, boundary, range, cancellation);
        cancellation.ThrowIfCancellationRequested();
        for (int lane = 0; lane < _targets.Count; lane++)
        {
            long value = long.CreateTruncating(((T*)&result)[lane]);
            scores[lane] = value > range.Ceiling ? ILaneKernel.Overflow : value - range.Zero;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long EdgeCost(GapCosts gaps, int length, bool isFree) =>
        isFree || length == 0 ? 0 : gaps.Open + ((length - 1) * gaps.Extend);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Lanes(long value) => TLanes.Broadcast(T.CreateTruncating(value));

    /// <summary>The scores of each letter that the query has against the four columns of a pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void BuildProfile(sbyte* table, uint codes, TLanes* targets, TLanes extend, TLanes* profile)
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
    private static void Pass<TAnywhere, TEachPeak>(
        ushort* letter, ushort* end, TLanes* row, TLanes* profile, PassValues* values)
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

        do
        {
            TLanes* scores = profile + ((nuint)(*letter) * PassColumns);

            // From the right, so that each sum can take the register of the diagonal that it replaces.
            TLanes last = TLanes.Add(d3, scores + 3);
            d3 = TLanes.Add(d2, scores + 2);
            d2 = TLanes.Add(d1, scores + 1);
            d1 = TLanes.Add(d0, scores);
            d0 = row[0];
            TLanes deletion = row[1];
            Advance<TAnywhere>(ref d1, ref insertion0, ref deletion, existence, extend, &values->First.Floor);
            Advance<Off>(ref d2, ref insertion1, ref deletion, existence, extend, null);
            deletion = TLanes.Subtract(deletion, &values->First.TwiceExtend);
            Advance<TAnywhere>(ref d3, ref insertion2, ref deletion, existence, extend, &values->Second.Floor);
            Advance<Off>(ref last, ref insertion3, ref deletion, existence, extend, null);
            row[1] = TLanes.Subtract(deletion, &values->Second.TwiceExtend);
            row[0] = last;
            if (TEachPeak.IsOn)
            {
                peak0 = TLanes.Max(peak0, d1);
                peak1 = TLanes.Max(peak1, d2);
                peak2 = TLanes.Max(peak2, d3);
                peak3 = TLanes.Max(peak3, last);
            }
            else if (TAnywhere.IsOn)
            {
                peak0 = TLanes.Max(TLanes.Max(peak0, d1), d3);
                peak1 = TLanes.Max(TLanes.Max(peak1, d2), last);
            }

            row += 2;
        }
        while (++letter < end);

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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TLanes Run(
        ReadOnlySpan<ushort> query, ScoringScheme scheme, Boundary boundary, LaneRange range, CancellationToken stop)
    {
        GapCosts gaps = scheme.Insertion;
        PassValues* values = _passBuffer.Reserve<PassValues>(1);
        values->Existence = Lanes(gaps.Existence);
        values->Extend = Lanes(gaps.Extend);
        long floor = boundary.StartsAnywhere ? range.Zero : long.CreateTruncating(T.MinValue);
        values->First.Floor = Lanes(floor + gaps.Extend);
        values->First.TwiceExtend = Lanes(2 * gaps.Extend);
        values->Second = values->First;
        TLanes* rows = _rowBuffer.Reserve<TLanes>(2 * query.Length);
        for (int row = 0; row < query.Length; row++)
        {
            long best = range.Zero - EdgeCost(gaps, row + 1, boundary.StartsInFirstColumn);
            rows[2 * row] = Lanes(best + gaps.Extend);
            rows[(2 * row) + 1] = Lanes(best - gaps.Open);
        }

        TLanes result = boundary switch
        {
            { EndsAnywhere: true } => Lanes(range.Zero),
            { EndsInLastRow: true } => Lanes(-EdgeCost(gaps, query.Length, boundary.StartsInFirstColumn)),
            _ => TLanes.Broadcast(T.MinValue),
        };
        TLanes* profile = _profileBuffer.Reserve<TLanes>(ScoringScheme.ByteCodes * PassColumns);
        uint codes = LaneLetters<TLanes, T>.CodesAmong(query);
        fixed (sbyte* table = scheme.ByteScores)
        fixed (ushort* letters = query)
        {
            for (int column = 0; column < _targets.Columns; column += PassColumns)
            {
                BuildProfile(table, codes, _targets.Codes + column, values->Extend, profile);
                for (int offset = 0; offset <= PassColumns; offset++)
                {
                    values->Best[offset] = Lanes(range.Zero - EdgeCost(gaps, column + offset, boundary.StartsInFirstRow));
                }

                if (boundary.EndsAnywhere)
                {
                    Pass<On, Off>(letters, letters + query.Length, rows, profile, values);
                }
                else if (boundary.EndsInLastColumn)
                {
                    Pass<Off, On>(letters, letters + query.Length, rows, profile, values);
                }
                else
                {
                    Pass<Off, Off>(letters, letters + query.Length, rows, profile, values);
                }

                result = TakeEnds(result, values, column, boundary);
                if (column % ColumnsBetweenChecks == 0 && (stop.IsCancellationRequested || AllAbove(result, range)))
                {
                    break;
                }
            }
        }

        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes TakeEnds(TLanes result, PassValues* values, int firstColumn, Boundary boundary)
    {
        if (boundary.EndsAnywhere)
        {
            return TLanes.Max(result, TLanes.Max(values->Peaks[0], values->Peaks[1]));
        }

        for (int offset = 0; offset < PassColumns; offset++)
        {
            TLanes withLastRow = TLanes.Max(result, values->Best[offset + 1]);
            TLanes column = Lanes(firstColumn + offset + 1);
            TLanes inLastColumn = boundary.EndsInLastColumn ? TLanes.Max(result, values->Peaks[offset]) : withLastRow;
            TLanes elsewhere = boundary.EndsInLastRow
                ? TLanes.IfGreater(_lengths, column, withLastRow, result)
                : result;
            result = TLanes.IfEqual(column, _lengths, inLastColumn, elsewhere);
        }

        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AllAbove(TLanes result, LaneRange range)
    {
        int lane = 0;
        while (lane < _targets.Count && long.CreateTruncating(((T*)&result)[lane]) > range.Ceiling)
        {
            lane++;
        }

        return lane == _targets.Count;
    }

    /// <summary>What a pass takes and gives back.</summary>
    private struct PassValues
    {
        public TLanes Existence, Extend;

        /// <summary>A copy for each two columns, or the JIT would give these registers and spill the states.</summary>
        public TwoColumns First, Second;

        /// <summary>The scores of row 0, from the column before the pass; afterwards, those of the last row.</summary>
        public Columns Best;

        public Columns Peaks;
    }

    private struct TwoColumns
    {
        /// <summary>Tilted, as the second column is.</summary>
        public TLanes Floor;

        public TLanes TwiceExtend;
    }

    [InlineArray(PassColumns + 1)]
    private struct Columns
    {
        private TLanes _first;
    }
}
