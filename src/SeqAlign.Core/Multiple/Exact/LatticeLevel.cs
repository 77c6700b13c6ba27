using System.Runtime.CompilerServices;

namespace SeqAlign.Multiple.Exact;

/// <summary>
/// The cells of the k-dimensional table whose positions add up to one sum, as a hash table of those that were reached.
/// </summary>
internal sealed class LatticeLevel(int dimensions)
{
    private const int FirstCapacity = 8;
    private const int SlotsPerCell = 2;

    // A loss, a hash, a move, a parent and the slots.
    private const int BytesBesidePositions = sizeof(long) + (2 * sizeof(ulong)) + ((1 + SlotsPerCell) * sizeof(int));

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
    public long GrowthBytes => GrowthCells * (((long)dimensions * sizeof(int)) + BytesBesidePositions);

    private int GrowthCells => Math.Max(FirstCapacity, _losses.Length);

    public ReadOnlySpan<int> PositionsOf(int cell) => _positions.AsSpan(cell * dimensions, dimensions);

    public long LossOf(int cell) => _losses[cell];

    public ulong HashOf(int cell) => _hashes[cell];

    /// <summary>Keeps the way into a cell that loses least; on a tie the first, whose column is fullest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reach(ReadOnlySpan<int> positions, ulong hash, long loss, int parent, ulong move)
    {
        int slot = FirstSlot(hash);
        int cell;
        while ((cell = _slots[slot] - 1) >= 0 && !IsAt(cell, positions, hash))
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

        _losses[cell] = loss;
        _parents[cell] = parent;
        _moves[cell] = move;
    }

    public void Grow()
    {
        int capacity = _losses.Length + GrowthCells;
        Array.Resize(ref _positions, capacity * dimensions);
        Array.Resize(ref _losses, capacity);
        Array.Resize(ref _hashes, capacity);
        Array.Resize(ref _moves, capacity);
        Array.Resize(ref _parents, capacity);
        _slots = new int[SlotsPerCell * capacity];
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAt(int cell, ReadOnlySpan<int> positions, ulong hash) =>
        _hashes[cell] == hash && PositionsOf(cell).SequenceEqual(positions);

    // The top 31 bits, which make an int that is not negative.
    private int FirstSlot(ulong hash) => (int)(hash >> 33) & (_slots.Length - 1);
}
