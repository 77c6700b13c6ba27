using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SeqAlign.Kernels.Vectors;

/// <summary>
/// Scratch memory on a cache line's boundary. It is pinned, so pointers into it hold while its owner lives and does
/// not ask for more.
/// </summary>
internal sealed unsafe class AlignedBuffer
{
    private const int Alignment = 64;

    // Only full collections free pinned arrays, so they grow in few steps, up to the table of a square tile.
    private const long GrowthFactor = 4;
    private const long LargestTileTable = 2_500_000;

    private byte[] _bytes = [];

    /// <summary>Room for <paramref name="count"/> items, with whatever content was there.</summary>
    public T* Reserve<T>(int count)
        where T : unmanaged
    {
        long needed = ((long)count * sizeof(T)) + Alignment;
        if (_bytes.Length < needed)
        {
            long generous = Math.Min(GrowthFactor * _bytes.Length, LargestTileTable);
            _bytes = GC.AllocateUninitializedArray<byte>(checked((int)Math.Max(needed, generous)), pinned: true);
        }

        nuint start = (nuint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(_bytes));
        return (T*)((start + Alignment - 1) & ~(nuint)(Alignment - 1));
    }
}
