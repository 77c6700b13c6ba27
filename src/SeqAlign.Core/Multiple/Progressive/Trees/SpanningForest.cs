using System.Runtime.CompilerServices;

namespace SeqAlign.Multiple.Progressive.Trees;

/// <summary>Two sequences and their distance.</summary>
internal readonly record struct Neighbours(int One, int Other, float Distance);

/// <summary>Keeps, of the pairs that it is given, the nearest that connect all sequences (Kruskal 1956).</summary>
internal sealed class SpanningForest(int count)
{
    // Pairs are thinned out when there are this many for each sequence, so that memory stays linear.
    private const int PairsPerSequence = 16;

    private List<Neighbours> _pairs = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int one, int other, float distance)
    {
        _pairs.Add(new Neighbours(one, other, distance));
        if (_pairs.Count > (long)PairsPerSequence * count)
        {
            Thin();
        }
    }

    /// <summary>Joins the nearest pair first, which is single linkage. Ties go to the pair that came first.</summary>
    public GuideTree ToTree()
    {
        Thin();
        var tree = new GuideTree(count);
        int[] parents = [.. Enumerable.Range(0, (2 * count) - 1)];
        foreach (Neighbours pair in _pairs)
        {
            int one = RootOf(parents, pair.One);
            int other = RootOf(parents, pair.Other);
            parents[one] = parents[other] = tree.Join(one, other, pair.Distance);
        }

        return tree;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RootOf(int[] parents, int node)
    {
        while (parents[node] != node)
        {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }

        return node;
    }

    /// <summary>An integer that sorts as the distance does, and then as the index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long SortKey(float distance, int index)
    {
        int bits = BitConverter.SingleToInt32Bits(distance);
        return ((long)(bits < 0 ? bits ^ int.MaxValue : bits) << 32) + index;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Thin()
    {
        long[] keys = new long[_pairs.Count];
        for (int index = 0; index < keys.Length; index++)
        {
            keys[index] = SortKey(_pairs[index].Distance, index);
        }

        Array.Sort(keys);
        int[] parents = [.. Enumerable.Range(0, count)];
        List<Neighbours> kept = new(_pairs.Capacity);
        foreach (long key in keys)
        {
            Neighbours pair = _pairs[(int)key];
            int one = RootOf(parents, pair.One);
            int other = RootOf(parents, pair.Other);
            if (one != other)
            {
                parents[one] = other;
                kept.Add(pair);
            }
        }

        _pairs = kept;
    }
}
