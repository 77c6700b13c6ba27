using System.Runtime.CompilerServices;

namespace SeqAlign.Comparing.Anchoring;

/// <summary>Finds the best chain whose last anchor starts before a place in the target, in a Fenwick tree.</summary>
internal sealed class BestBefore(IEnumerable<Anchor> anchors)
{
    private readonly int[] _places = [.. anchors.Select(anchor => anchor.Target).Distinct().Order()];

    private (int Chain, int Bits)[] Tree => field ??= [.. Enumerable.Repeat((-1, int.MinValue), _places.Length + 1)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int place, int chain, int bits)
    {
        (int Chain, int Bits)[] tree = Tree;
        for (int node = Array.BinarySearch(_places, place) + 1; node < tree.Length; node += node & -node)
        {
            tree[node] = bits > tree[node].Bits ? (chain, bits) : tree[node];
        }
    }

    /// <summary>Negative where there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(int place)
    {
        (int Chain, int Bits)[] tree = Tree;
        (int Chain, int Bits) best = tree[0];
        for (int node = Array.BinarySearch(_places, place); node > 0; node -= node & -node)
        {
            best = tree[node].Bits > best.Bits ? tree[node] : best;
        }

        return best.Chain;
    }
}
