using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;

namespace SeqAlign.Kernels.Tiling;

/// <summary>
/// How a tile's rows lie in the vectors of a column (Farrar 2007). Each lane takes a stripe of consecutive rows, one
/// in each vector, so the cells of one vector lie far apart. Rows that pad the last stripes come after all true ones.
/// </summary>
internal sealed unsafe class Stripes
{
    private readonly AlignedBuffer _buffer = new();

    /// <summary>The rows in a stripe, and so the vectors in a column.</summary>
    public int Length { get; private set; }

    /// <summary>For each row, counted from 0, where it lies among all the lanes of a column's vectors.</summary>
    public int* Slots { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LayOut(int rows, int lanes)
    {
        Length = (rows + lanes - 1) / lanes;
        int end = Length * lanes;
        int* next = Slots = _buffer.Reserve<int>(end);
        for (int lane = 0; lane < lanes; lane++)
        {
            for (int slot = lane; slot < end; slot += lanes)
            {
                *next++ = slot;
            }
        }
    }
}
