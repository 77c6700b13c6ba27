using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Batching;

/// <summary>
/// One pair in each lane, a <see cref="LanePass{TLanes, T}"/> at a time (Rognes 2011).
/// <para>
/// It needs plain gaps and byte scores. Nothing saturates. Local scores lie in a <see cref="LaneRange"/>, and a lane
/// whose peak passes the ceiling gives <see cref="ILaneKernel.Overflow"/>. In other modes an overflow would wrap
/// unseen, so T must hold the <see cref="LaneRange.Extent"/> and the targets' lengths. Padding scores at most 0, and so
/// raises no peak. Its oracle is the tests' Reference.Score.
/// </para>
/// </summary>
internal sealed unsafe class LaneKernel<TLanes, T> : ILaneKernel
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
{
    private const int PassColumns = LanePass<TLanes, T>.PassColumns;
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
        Debug.Assert(scheme is { HasPlainGaps: true, ByteScores: not null } && range.HighestScore > 0);
        Debug.Assert(boundary.StartsAnywhere || _targets.Columns < highest);
        Debug.Assert(
            boundary.StartsAnywhere || LaneRange.Extent(scheme, boundary, query.Length, _targets.Longest) < highest);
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TLanes Run(
        ReadOnlySpan<ushort> query, ScoringScheme scheme, Boundary boundary, LaneRange range, CancellationToken stop)
    {
        GapCosts gaps = scheme.Insertion;
        LanePass<TLanes, T>.Values* values = _passBuffer.Reserve<LanePass<TLanes, T>.Values>(1);
        values->Existence = TLanes.Of(gaps.Existence);
        values->Extend = TLanes.Of(gaps.Extend);
        long floor = boundary.StartsAnywhere ? range.Zero : long.CreateTruncating(T.MinValue);
        values->First.Floor = TLanes.Of(floor + gaps.Extend);
        values->First.TwiceExtend = TLanes.Of(2 * gaps.Extend);
        values->Second = values->First;
        TLanes* rows = _rowBuffer.Reserve<TLanes>(2 * query.Length);
        for (int row = 0; row < query.Length; row++)
        {
            long best = range.Zero - EdgeCost(gaps, row + 1, boundary.StartsInFirstColumn);
            rows[2 * row] = TLanes.Of(best + gaps.Extend);
            rows[(2 * row) + 1] = TLanes.Of(best - gaps.Open);
        }

        TLanes result = boundary switch
        {
            { EndsAnywhere: true } => TLanes.Of(range.Zero),
            { EndsInLastRow: true } => TLanes.Of(-EdgeCost(gaps, query.Length, boundary.StartsInFirstColumn)),
            _ => TLanes.Broadcast(T.MinValue),
        };
        TLanes* profile = _profileBuffer.Reserve<TLanes>(ScoringScheme.ByteCodes * PassColumns);
        uint codes = LaneLetters<TLanes, T>.CodesAmong(query);
        fixed (sbyte* table = scheme.ByteScores)
        fixed (ushort* letters = query)
        {
            for (int column = 0; column < _targets.Columns; column += PassColumns)
            {
                LanePass<TLanes, T>.BuildProfile(table, codes, _targets.Codes + column, values->Extend, profile);
                for (int offset = 0; offset <= PassColumns; offset++)
                {
                    long cost = EdgeCost(gaps, column + offset, boundary.StartsInFirstRow);
                    values->Best[offset] = TLanes.Of(range.Zero - cost);
                }

                if (boundary.EndsAnywhere)
                {
                    LanePass<TLanes, T>.Run<On, Off>(letters, letters + query.Length, rows, profile, values);
                }
                else if (boundary.EndsInLastColumn)
                {
                    LanePass<TLanes, T>.Run<Off, On>(letters, letters + query.Length, rows, profile, values);
                }
                else
                {
                    LanePass<TLanes, T>.Run<Off, Off>(letters, letters + query.Length, rows, profile, values);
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
    private TLanes TakeEnds(TLanes result, LanePass<TLanes, T>.Values* values, int firstColumn, Boundary boundary)
    {
        if (boundary.EndsAnywhere)
        {
            return TLanes.Max(result, TLanes.Max(values->Peaks[0], values->Peaks[1]));
        }

        for (int offset = 0; offset < PassColumns; offset++)
        {
            TLanes withLastRow = TLanes.Max(result, values->Best[offset + 1]);
            TLanes column = TLanes.Of(firstColumn + offset + 1);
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
}
