using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels;

/// <summary>
/// One pair in each lane, four target columns a pass (Rognes 2011). Needs plain gaps and byte scores. Local scores
/// count up from T's minimum, so that saturation is the floor and shows an overflow; other modes need a range that
/// the caller has proved to fit. Code 0 pads short targets and scores too low to raise any maximum.
/// </summary>
internal sealed unsafe class LaneKernel<TLanes, T> : ILaneKernel
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    private const int PassColumns = 4;
    private const int ColumnsBetweenChecks = 64;

    // The side of ScoringScheme.ByteScores.
    private const int Codes = 32;

    private readonly AlignedBuffer _targetBuffer = new(), _rowBuffer = new();
    private readonly AlignedBuffer _profileBuffer = new(), _pointerBuffer = new();
    private TLanes* _targets;
    private TLanes _lengths;
    private int _columns, _count;

    public string Name => $"one pair in each of the {Algorithms.Lanes<TLanes, T>()}";

    /// <summary>Staggered columns hold 22 vectors, and only AVX-512 is sure to have that many registers.</summary>
    private static bool HasRegistersToStagger
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => sizeof(TLanes) == (int)VectorWidth.Bits512 / 8;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<ReadOnlyMemory<ushort>> targets)
    {
        _count = targets.Length;
        _columns = (targets[0].Length + PassColumns - 1) / PassColumns * PassColumns;
        _targets = _targetBuffer.Reserve<TLanes>(_columns);
        new Span<TLanes>(_targets, _columns).Clear();
        TLanes lengths = default;
        for (int lane = 0; lane < targets.Length; lane++)
        {
            ((T*)&lengths)[lane] = T.CreateTruncating(targets[lane].Length);
            T* destination = (T*)_targets + lane;
            foreach (ushort letter in targets[lane].Span)
            {
                *destination = T.CreateTruncating(letter);
                destination += TLanes.Count;
            }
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
        GapCosts gaps = scheme.Insertion;
        long zero = boundary.StartsAnywhere ? long.CreateTruncating(T.MinValue) : 0;
        TLanes open = Lanes(gaps.Open), extend = Lanes(gaps.Extend);

        // For each row, its best score and the next column's Deletion.
        TLanes* rows = _rowBuffer.Reserve<TLanes>(2 * query.Length);

        // A pass's scores for each code, and then the two rows of ends that it gives back.
        TLanes* profile = _profileBuffer.Reserve<TLanes>((Codes + 2) * PassColumns);
        var scoresOfRow = (TLanes**)_pointerBuffer.Reserve<nint>(query.Length);
        uint letters = 0;
        for (int row = 0; row < query.Length; row++)
        {
            rows[2 * row] = Lanes(zero - EdgeCost(gaps, row + 1, boundary.StartsInFirstColumn));
            rows[(2 * row) + 1] = TLanes.SubtractSaturate(rows[2 * row], open);
            scoresOfRow[row] = profile + (PassColumns * query[row]);
            letters |= 1u << query[row];
        }

        TLanes* ends = profile + (Codes * PassColumns);
        TLanes result = boundary switch
        {
            { EndsAnywhere: true } => Lanes(zero),
            { EndsInLastRow: true } => rows[2 * (query.Length - 1)],
            _ => TLanes.Broadcast(T.MinValue),
        };

        // One peak for all four columns frees three registers, where those are short.
        bool needsEachPeak = HasRegistersToStagger || boundary is { EndsInLastColumn: true, EndsAnywhere: false };
        fixed (sbyte* table = scheme.ByteScores)
        {
            for (int column = 0; column < _columns; column += PassColumns)
            {
                BuildProfile(table, letters, _targets + column, profile);
                for (int offset = 0; offset <= PassColumns; offset++)
                {
                    ends[offset] = Lanes(zero - EdgeCost(gaps, column + offset, boundary.StartsInFirstRow));
                }

                if (needsEachPeak)
                {
                    Pass<On>(scoresOfRow, (nuint)query.Length, rows, ends, open, extend);
                }
                else
                {
                    Pass<Off>(scoresOfRow, (nuint)query.Length, rows, ends, open, extend);
                }

                result = TakeEnds(result, ends, column, boundary);
                bool isTimeToCheck = column % ColumnsBetweenChecks == 0;
                if (isTimeToCheck && (cancellation.IsCancellationRequested || AllOverflowed(result)))
                {
                    break;
                }
            }
        }

        cancellation.ThrowIfCancellationRequested();
        ends[0] = result;
        for (int lane = 0; lane < _count; lane++)
        {
            T value = ((T*)ends)[lane];
            scores[lane] = value == T.MaxValue ? ILaneKernel.Overflow : long.CreateTruncating(value) - zero;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long EdgeCost(GapCosts gaps, int length, bool isFree) =>
        isFree || length == 0 ? 0 : gaps.Open + ((length - 1) * gaps.Extend);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Lanes(long value) => TLanes.Broadcast(T.CreateTruncating(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes LookUp(sbyte* table, TLanes codes) =>
        sizeof(T) == 1 ? TLanes.LookUpBytes(table, codes) : (TLanes.LookUpBytes(table, codes) << 8) >> 8;

    /// <summary>The scores of each letter that the query has against the four columns of a pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void BuildProfile(sbyte* table, uint letters, TLanes* targets, TLanes* profile)
    {
        TLanes target0 = targets[0], target1 = targets[1], target2 = targets[2], target3 = targets[3];
        for (; letters != 0; letters &= letters - 1)
        {
            int letter = BitOperations.TrailingZeroCount(letters);
            sbyte* row = table + (Codes * letter);
            TLanes* scores = profile + (PassColumns * letter);
            scores[0] = LookUp(row, target0);
            scores[1] = LookUp(row, target1);
            scores[2] = LookUp(row, target2);
            scores[3] = LookUp(row, target3);
        }
    }

    /// <summary>
    /// Runs down the query through four columns. <paramref name="ends"/> brings five scores of row 0, and takes
    /// back each column's peak and then each column's score in the last row.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Pass<TEachPeak>(
        TLanes** scores, nuint length, TLanes* rows, TLanes* ends, TLanes open, TLanes extend)
        where TEachPeak : struct, ISwitch
    {
        var columns = new Columns(ends, open);
        TLanes* lastRow = rows + (2 * (length - 1));
        nuint row = 0;
        if (HasRegistersToStagger)
        {
            for (; row < PassColumns - 1; row++, scores++, rows += 2)
            {
                columns.AdvanceStaggered<On>(row, length, scores, rows, open, extend);
            }

            for (; row < length; row++, scores++, rows += 2)
            {
                columns.AdvanceStaggered<Off>(row, length, scores, rows, open, extend);
            }

            for (; row < length + PassColumns - 1; row++, scores++, rows += 2)
            {
                columns.AdvanceStaggered<On>(row, length, scores, rows, open, extend);
            }
        }
        else
        {
            do
            {
                columns.Advance<TEachPeak>(*scores++, rows, open, extend);
                rows += 2;
            }
            while (rows <= lastRow);
        }

        ends[0] = columns.FirstPeak;
        ends[1] = TEachPeak.IsOn ? columns.SecondPeak : columns.FirstPeak;
        ends[2] = TEachPeak.IsOn ? columns.ThirdPeak : columns.FirstPeak;
        ends[3] = TEachPeak.IsOn ? columns.FourthPeak : columns.FirstPeak;

        // Each column has kept the last score of the one before it, so those need no registers of their own.
        ends[4] = columns.Second.Diagonal;
        ends[5] = columns.Third.Diagonal;
        ends[6] = columns.Fourth.Diagonal;
        ends[7] = *lastRow;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TLanes TakeEnds(TLanes result, TLanes* ends, int firstColumn, Boundary boundary)
    {
        for (int offset = 0; offset < PassColumns; offset++)
        {
            TLanes withPeak = TLanes.Max(result, ends[offset]);
            if (boundary.EndsAnywhere)
            {
                result = withPeak;
                continue;
            }

            TLanes withLastRow = TLanes.Max(result, ends[PassColumns + offset]);
            TLanes column = Lanes(firstColumn + offset + 1);
            TLanes inLastColumn = boundary.EndsInLastColumn ? withPeak : withLastRow;
            TLanes elsewhere = boundary.EndsInLastRow
                ? TLanes.IfGreater(_lengths, column, withLastRow, result)
                : result;
            result = TLanes.IfEqual(column, _lengths, inLastColumn, elsewhere);
        }

        return result;
    }

    private bool AllOverflowed(TLanes result) => !new ReadOnlySpan<T>(&result, _count).ContainsAnyExcept(T.MaxValue);

    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private struct Columns(TLanes* top, TLanes open)
    {
        public Column First = new(top[0], top[1], open);
        public Column Second = new(top[1], top[2], open);
        public Column Third = new(top[2], top[3], open);
        public Column Fourth = new(top[3], top[4], open);
        public TLanes FirstPeak = top[1], SecondPeak = top[2], ThirdPeak = top[3], FourthPeak = top[4];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Advance<TEachPeak>(TLanes* scores, TLanes* row, TLanes open, TLanes extend)
            where TEachPeak : struct, ISwitch
        {
            First.Advance(row[0], row[1], scores[0], open, extend);
            FirstPeak = TLanes.Max(FirstPeak, First.Best);
            Second.Advance(First.Best, First.Deletion, scores[1], open, extend);
            Raise<TEachPeak>(ref SecondPeak, Second.Best);
            Third.Advance(Second.Best, Second.Deletion, scores[2], open, extend);
            Raise<TEachPeak>(ref ThirdPeak, Third.Best);
            Fourth.Advance(Third.Best, Third.Deletion, scores[3], open, extend);
            Raise<TEachPeak>(ref FourthPeak, Fourth.Best);
            row[0] = Fourth.Best;
            row[1] = Fourth.Deletion;
        }

        /// <summary>Each column runs a row behind the one before, so no cell of a step waits for another.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AdvanceStaggered<TRagged>(
            nuint row, nuint length, TLanes** scores, TLanes* rows, TLanes open, TLanes extend)
            where TRagged : struct, ISwitch
        {
            if (!TRagged.IsOn || row - 3 < length)
            {
                Fourth.Advance(Third.Best, Third.Deletion, scores[-3][3], open, extend);
                FourthPeak = TLanes.Max(FourthPeak, Fourth.Best);
                rows[-6] = Fourth.Best;
                rows[-5] = Fourth.Deletion;
            }

            if (!TRagged.IsOn || row - 2 < length)
            {
                Third.Advance(Second.Best, Second.Deletion, scores[-2][2], open, extend);
                ThirdPeak = TLanes.Max(ThirdPeak, Third.Best);
            }

            if (!TRagged.IsOn || row - 1 < length)
            {
                Second.Advance(First.Best, First.Deletion, scores[-1][1], open, extend);
                SecondPeak = TLanes.Max(SecondPeak, Second.Best);
            }

            if (!TRagged.IsOn || row < length)
            {
                First.Advance(rows[0], rows[1], scores[0][0], open, extend);
                FirstPeak = TLanes.Max(FirstPeak, First.Best);
            }
        }

        /// <summary>Raises a column's own peak, or the first, which then stands for all four.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Raise<TEachPeak>(ref TLanes peak, TLanes best)
            where TEachPeak : struct, ISwitch
        {
            if (TEachPeak.IsOn)
            {
                peak = TLanes.Max(peak, best);
            }
            else
            {
                FirstPeak = TLanes.Max(FirstPeak, best);
            }
        }
    }

    /// <summary>One column, at the cell that it last computed. Its gap states are those of the next cells.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private struct Column(TLanes diagonal, TLanes top, TLanes open)
    {
        public TLanes Best, Deletion;
        public TLanes Diagonal = diagonal;
        private TLanes _insertion = TLanes.SubtractSaturate(top, open);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Advance(TLanes left, TLanes deletion, TLanes score, TLanes open, TLanes extend)
        {
            Best = TLanes.Max(TLanes.Max(TLanes.AddSaturate(Diagonal, score), deletion), _insertion);
            TLanes opened = TLanes.SubtractSaturate(Best, open);
            Diagonal = left;
            _insertion = TLanes.Max(TLanes.SubtractSaturate(_insertion, extend), opened);
            Deletion = TLanes.Max(TLanes.SubtractSaturate(deletion, extend), opened);
        }
    }
}
