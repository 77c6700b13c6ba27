using System.Runtime.CompilerServices;

namespace SeqAlign.Comparing.Anchoring;

/// <summary>Finds the best chain whose last anchor starts before a place in the target, in a Fenwick tree.</summary>
internal sealed class BestBefore
{
    private readonly int[] _places;
    private readonly (int Chain, int Bits)[] _tree;

    public BestBefore(IEnumerable<Anchor> anchors)
    {
        _places = [.. anchors.Select(anchor => anchor.Target).Distinct().Order()];
        _tree = [.. Enumerable.Repeat((-1, int.MinValue), _places.Length + 1)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int place, int chain, int bits)
    {
        for (int node = Array.BinarySearch(_places, place) + 1; node < _tree.Length; node += node & -node)
        {
            _tree[node] = bits > _tree[node].Bits ? (chain, bits) : _tree[node];
        }
    }

    /// <summary>Negative where there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(int place)
    {
        (int Chain, int Bits) best = _tree[0];
        for (int node = Array.BinarySearch(_places, place); node > 0; node -= node & -node)
        {
            best = _tree[node].Bits > best.Bits ? _tree[node] : best;
        }

        return best.Chain;
    }
}
