using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.BitVectors;
using SeqAlign.Kernels.Vectors;

namespace SeqAlign.Distance.Words;

/// <summary>
/// What bit vectors keep of the column before, to count a swap of neighbours as one edit (Hyyrö 2003). A swap makes a
/// row as good as a match where the two letters match crosswise and the diagonal before them has just risen.
/// </summary>
internal struct SwapMemory<TLanes, T>
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, INumberBase<T>
{
    private TLanes _matches, _level;

    /// <summary>Moves a column on, as <see cref="BitColumn{TLanes, T}"/> does by itself without swaps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance(ref BitColumn<TLanes, T> column, TLanes matches, TLanes noRiseAbove)
    {
        TLanes free = matches | ((TLanes.AndNot(matches, _level) << 1) & _matches);
        _matches = matches;
        _level = free | column.FallsDown;
        column.Advance(free, noRiseAbove);
        _level |= column.FallsAcross << 1;
    }
}
