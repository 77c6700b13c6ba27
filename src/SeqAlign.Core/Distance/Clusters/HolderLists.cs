using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Distance.Clusters;

/// <summary>
/// For each slot, the representatives that have one of its words, in rising order. All lists lie in one array, since
/// millions of small ones would keep the garbage collector busy. A full list moves to the end, with twice the room.
/// </summary>
internal sealed class HolderLists(int slotCount)
{
    private const int FirstRoom = 2;

    private readonly Slot[] _slots = new Slot[slotCount];
    private int[] _holders = [];
    private int _used;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int slot, int representative)
    {
        ref Slot list = ref _slots[slot];
        if (list.Count > 0 && list.Last == representative)
        {
            return;
        }

        if (list.Count == 0 || (list.Count >= FirstRoom && BitOperations.IsPow2(list.Count)))
        {
            Move(ref list);
        }

        _holders[list.Start + list.Count++] = representative;
        list.Last = representative;
    }

    /// <summary>A slot's representatives from a number on. It is valid until the next is added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ArraySegment<int> From(int slot, int first)
    {
        Slot list = _slots[slot];
        int skipped = first == 0 ? 0 : list.Count;
        while (skipped > 0 && list.Last >= first && _holders[list.Start + skipped - 1] >= first)
        {
            skipped--;
        }

        return new ArraySegment<int>(_holders, list.Start + skipped, list.Count - skipped);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(ref Slot list)
    {
        int room = Math.Max(FirstRoom, 2 * list.Count);
        long needed = (long)_used + room;
        if (needed > Array.MaxLength)
        {
            throw new SeqAlignException(
                "SetTooLarge", $"The clusters have too many letters to index. Group the set in parts first.");
        }

        if (needed > _holders.Length)
        {
            Array.Resize(ref _holders, (int)Math.Min(2 * needed, Array.MaxLength));
        }

        _holders.AsSpan(list.Start, list.Count).CopyTo(_holders.AsSpan(_used));
        list.Start = _used;
        _used += room;
    }

    /// <summary>The last holder is kept here too, since reading it from the list would wait for memory.</summary>
    private record struct Slot(int Start, int Count, int Last);
}
