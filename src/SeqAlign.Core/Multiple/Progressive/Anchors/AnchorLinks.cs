using System.Buffers;
using System.Runtime.CompilerServices;
using SeqAlign.Model;

namespace SeqAlign.Multiple.Progressive.Anchors;

/// <summary>A place, and the probability of being aligned with it.</summary>
internal readonly record struct Link(int Place, float Probability);

/// <summary>
/// A sparse table: for each column of a profile, the anchor positions that it is likely to align with, in rising order.
/// </summary>
internal sealed class AnchorLinks(int[] starts, Link[] links)
{
    /// <summary>A sequence's less likely links are not worth their time.</summary>
    public const float LeastOfSequence = 0.05f;

    private const float LeastOfProfile = 0.01f;

    public static AnchorLinks None { get; } = new([0], []);

    public ReadOnlySpan<Link> this[int column] =>
        column + 1 < starts.Length ? links.AsSpan(starts[column], starts[column + 1] - starts[column]) : [];

    private int Count => links.Length;

    /// <summary>The mean of two tables along the path that aligns their profiles, weighted column by column.</summary>
    public static AnchorLinks Merge(AnchorLinks left, AnchorLinks right, EditRun[] path, float[] leftShares)
    {
        Link[] merged = ArrayPool<Link>.Shared.Rent(left.Count + right.Count + 1);
        List<int> starts = [0];
        int leftColumn = 0, rightColumn = 0;
        foreach (EditRun run in path)
        {
            for (int step = 0; step < run.Length; step++)
            {
                ReadOnlySpan<Link> one = run.QueryLetters > 0 ? left[leftColumn++] : [];
                ReadOnlySpan<Link> other = run.TargetLetters > 0 ? right[rightColumn++] : [];
                starts.Add(starts[^1] + Mix(one, other, leftShares[starts.Count - 1], merged.AsSpan(starts[^1])));
            }
        }

        var result = new AnchorLinks([.. starts], merged[..starts[^1]]);
        ArrayPool<Link>.Shared.Return(merged);
        return result;
    }

    /// <summary>The same table with its rows moved to these columns, and no links in the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AnchorLinks Spread(int[] columns, int length)
    {
        int[] spread = new int[length + 1];
        for (int column = 0, row = 0; column <= length; column++)
        {
            spread[column] = starts[row];
            row += row < columns.Length && columns[row] == column ? 1 : 0;
        }

        return new AnchorLinks(spread, links);
    }

    /// <summary>The same table by anchor position, with columns as the places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AnchorLinks Transpose(int places)
    {
        int[] next = new int[places + 2];
        foreach (Link link in links)
        {
            next[link.Place + 2]++;
        }

        Accumulate(next);
        Link[] transposed = GC.AllocateUninitializedArray<Link>(links.Length);
        for (int column = 0; column + 1 < starts.Length; column++)
        {
            foreach (Link link in this[column])
            {
                transposed[next[link.Place + 1]++] = new Link(column, link.Probability);
            }
        }

        return new AnchorLinks(next, transposed);
    }

    /// <summary>
    /// Sums up counts that sit two ahead of their place, so that filling a table by them leaves its starts behind.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Accumulate(int[] counts)
    {
        for (int place = 1, sum = 0; place < counts.Length; place++)
        {
            sum += counts[place];
            counts[place] = sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Mix(ReadOnlySpan<Link> left, ReadOnlySpan<Link> right, float leftShare, Span<Link> mixed)
    {
        int count = 0;
        for (int one = 0, other = 0; one < left.Length || other < right.Length;)
        {
            int leftPlace = one < left.Length ? left[one].Place : int.MaxValue;
            int rightPlace = other < right.Length ? right[other].Place : int.MaxValue;
            float fromLeft = leftPlace <= rightPlace ? leftShare * left[one++].Probability : 0;
            float fromRight = rightPlace <= leftPlace ? (1 - leftShare) * right[other++].Probability : 0;
            float probability = fromLeft + fromRight;
            mixed[count] = new Link(Math.Min(leftPlace, rightPlace), probability);
            count += probability >= LeastOfProfile ? 1 : 0;
        }

        return count;
    }
}
