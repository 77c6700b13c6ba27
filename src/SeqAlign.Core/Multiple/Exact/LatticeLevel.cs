using System.Runtime.CompilerServices;

namespace SeqAlign.Multiple.Exact;

/// <summary>The cells of the k-dimensional table whose positions add up to one sum, as a hash table of those that were reached.</summary>
internal sealed class LatticeLevel(int dimensions)
{
    private int[] _positions = [];
    private long[] _losses = [];
    private ulong[] _hashes = [];
    private ulong[] _moves = [];
    private int[] _parents = [];

    // A cell's index plus one; 0 is free.
    private int[] _slots = [];

    public int Count { get; private set; }

    public bool IsFull => Count == _losses.Length;

    /// <summary>The bytes that the next <see cref="Grow"/> adds.</summary>
    public long GrowthBytes => Math.Max(8, _losses.Length) * ((dimensions * 4L) + 36);

    public ReadOnlySpan<int> PositionsOf(int cell) => _positions.AsSpan(cell * dimensions, dimensions);

    public long LossOf(int cell) => _losses[cell];

    public ulong HashOf(int cell) => _hashes[cell];

    /// <summary>Keeps the way into a cell that loses least; on a tie the first, whose column has the most letters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reach(ReadOnlySpan<int> positions, ulong hash, long loss, int parent, ulong move)
    {
        int slot = FirstSlot(hash), cell;
        while ((cell = _slots[slot] - 1) >= 0 && (_hashes[cell] != hash || !PositionsOf(cell).SequenceEqual(positions)))
        {
            slot = (slot + 1) & (_slots.Length - 1);
        }

        if (cell < 0)
        {
            cell = Count++;
            _slots[slot] = Count;
            _hashes[cell] = hash;
            positions.CopyTo(_positions.AsSpan(cell * dimensions));
        }
        else if (_losses[cell] <= loss)
        {
            return;
        }

        (_losses[cell], _parents[cell], _moves[cell]) = (loss, parent, move);
    }

    public void Grow()
    {
        int capacity = _losses.Length + Math.Max(8, _losses.Length);
        Array.Resize(ref _positions, capacity * dimensions);
        Array.Resize(ref _losses, capacity);
        Array.Resize(ref _hashes, capacity);
        Array.Resize(ref _moves, capacity);
        Array.Resize(ref _parents, capacity);
        _slots = new int[2 * capacity];
        for (int cell = 0; cell < Count; cell++)
        {
            int slot = FirstSlot(_hashes[cell]);
            while (_slots[slot] != 0)
            {
                slot = (slot + 1) & (_slots.Length - 1);
            }

            _slots[slot] = cell + 1;
        }
    }

    /// <summary>Gives what a traceback needs, and empties the level for another sum.</summary>
    public (int[] Parents, ulong[] Moves) Retire()
    {
        (int[], ulong[]) trail = (_parents[..Count], _moves[..Count]);
        Array.Clear(_slots);
        Count = 0;
        return trail;
    }

    private int FirstSlot(ulong hash) => (int)(hash >> 33) & (_slots.Length - 1);
}
