using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Kernels.Vectors;

/// <summary>Vectorised reductions.</summary>
internal static class Spans
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool AnyReaches(ReadOnlySpan<long> values, long least) =>
        values.ContainsAnyInRange(least, long.MaxValue);

    /// <summary>The lowest and highest of at least one value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (long Lowest, long Highest) Range(ReadOnlySpan<long> values)
    {
        Vector<long> low = new(values[0]), high = low;
        int index = 0;
        for (; index <= values.Length - Vector<long>.Count; index += Vector<long>.Count)
        {
            var block = new Vector<long>(values[index..]);
            low = Vector.Min(low, block);
            high = Vector.Max(high, block);
        }

        long lowest = values[0], highest = lowest;
        for (int lane = 0; lane < Vector<long>.Count; lane++)
        {
            lowest = Math.Min(lowest, low[lane]);
            highest = Math.Max(highest, high[lane]);
        }

        for (; index < values.Length; index++)
        {
            lowest = Math.Min(lowest, values[index]);
            highest = Math.Max(highest, values[index]);
        }

        return (lowest, highest);
    }
}
