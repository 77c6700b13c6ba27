using System.Runtime.CompilerServices;

namespace SeqAlign.Kernels;

internal static unsafe class ByteTable
{
    /// <summary>The entries of a 32-byte table at each lane's code, widened to the lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes LookUp<TLanes, T>(sbyte* table, TLanes codes)
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged
    {
        TLanes bytes = TLanes.LookUpBytes(table, codes);
        return sizeof(T) == 1 ? bytes : (bytes << (8 * (sizeof(T) - 1))) >> (8 * (sizeof(T) - 1));
    }
}
