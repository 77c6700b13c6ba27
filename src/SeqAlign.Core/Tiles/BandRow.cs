using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Tiling;
using SeqAlign.Scoring;

namespace SeqAlign.Tiles;

/// <summary>
/// A stretch of one row of a table, as an <see cref="Edge"/> of any length. Scores are held in 32 bits, as offsets from
/// the first, because a traceback keeps many of these.
/// </summary>
internal sealed class BandRow
{
    private readonly long _origin;
    private readonly int[] _best;

    // Null under linear gaps, where they are the best scores.
    private readonly int[]? _gap;

    // Null except under two-piece costs.
    private readonly int[]? _longGap;

    /// <summary>Takes cells of an edge whose index 0 lies in the given column.</summary>
    public BandRow(Edge edge, int column, int firstIndex, int lastIndex, ScoringScheme scheme)
    {
        FirstColumn = column + firstIndex;
        _origin = edge.Best[firstIndex];
        _best = Narrow(edge.Best.AsSpan(firstIndex..(lastIndex + 1)), _origin);
        _gap = scheme.HasLinearGaps ? null : Narrow(edge.Gap.AsSpan(firstIndex..(lastIndex + 1)), _origin);
        _longGap = scheme.HasLongGaps ? Narrow(edge.LongGap.AsSpan(firstIndex..(lastIndex + 1)), _origin) : null;
    }

    public int FirstColumn { get; }

    public int LastColumn => FirstColumn + _best.Length - 1;

    /// <summary>How many scores it holds.</summary>
    public int Size => _best.Length + (_gap?.Length ?? 0) + (_longGap?.Length ?? 0);

    /// <summary>
    /// Writes a tile's top edge, from a column at or after the first. Beyond the last, cells get the scores of a gap
    /// from there, which are sure to be reached.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(Edge top, int column, int width, GapCosts gaps)
    {
        int held = Math.Clamp(LastColumn + 1 - column, 0, width + 1);
        if (held > 0)
        {
            Widen(_best.AsSpan(column - FirstColumn, held), _origin, top.Best);
            Widen(_gap is null ? [] : _gap.AsSpan(column - FirstColumn, held), _origin, top.Gap);
        }

        if (_longGap is not null)
        {
            Widen(held > 0 ? _longGap.AsSpan(column - FirstColumn, held) : [], _origin, top.LongGap);
            top.FillWithTwoPieceGap(_origin + _best[^1], column - LastColumn, gaps, width, firstIndex: held);
            return;
        }

        long first = _origin + _best[^1] - gaps.Existence - ((column + held - LastColumn) * gaps.Extend);
        top.FillWithGap(first, gaps.Extend, gaps.Existence, width, firstIndex: held);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Narrow(ReadOnlySpan<long> scores, long origin)
    {
        int[] offsets = GC.AllocateUninitializedArray<int>(scores.Length);
        var origins = new Vector<int>((int)origin);
        int index = 0;
        for (; index <= scores.Length - Vector<int>.Count; index += Vector<int>.Count)
        {
            Vector<long> lower = new(scores[index..]), upper = new(scores[(index + Vector<long>.Count)..]);
            (Vector.Narrow(lower, upper) - origins).CopyTo(offsets, index);
        }

        for (; index < scores.Length; index++)
        {
            offsets[index] = (int)(scores[index] - origin);
        }

        return offsets;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Widen(ReadOnlySpan<int> offsets, long origin, long[] scores)
    {
        var origins = new Vector<long>(origin);
        int index = 0;
        for (; index <= offsets.Length - Vector<int>.Count; index += Vector<int>.Count)
        {
            var block = new Vector<int>(offsets[index..]);
            (Vector.WidenLower(block) + origins).CopyTo(scores, index);
            (Vector.WidenUpper(block) + origins).CopyTo(scores, index + Vector<long>.Count);
        }

        for (; index < offsets.Length; index++)
        {
            scores[index] = offsets[index] + origin;
        }
    }
}
