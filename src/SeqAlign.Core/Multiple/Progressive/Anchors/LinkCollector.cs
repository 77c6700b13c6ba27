using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SeqAlign.Multiple.Progressive.Anchors;

/// <summary>Takes a sequence's links in any order and sorts them, so that the vector width leaves no trace.</summary>
internal sealed class LinkCollector
{
    private readonly List<(int Row, int Place, float Probability)> _found = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int row, int place, float probability) => _found.Add((row, place, probability));

    /// <summary>Gives the table, and starts afresh.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public AnchorLinks Take(int rows, int places)
    {
        int[] next = new int[places + 2];
        foreach ((_, int place, _) in CollectionsMarshal.AsSpan(_found))
        {
            next[place + 2]++;
        }

        AnchorLinks.Accumulate(next);
        Link[] byPlace = GC.AllocateUninitializedArray<Link>(_found.Count);
        foreach ((int row, int place, float probability) in CollectionsMarshal.AsSpan(_found))
        {
            byPlace[next[place + 1]++] = new Link(row, probability);
        }

        _found.Clear();
        return new AnchorLinks(next, byPlace).Transpose(rows);
    }
}
