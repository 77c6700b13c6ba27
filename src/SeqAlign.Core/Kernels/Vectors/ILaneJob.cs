using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Kernels.Vectors;

/// <summary>Work that is written once for vectors of any width, in lanes of type T.</summary>
internal interface ILaneJob<T, out TResult>
    where T : unmanaged, INumberBase<T>
{
    TResult Run<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes, T>;
}

internal static class LaneJobs
{
    /// <summary>
    /// The one place where a width becomes a type. A job is a struct, so it is neither boxed nor called virtually.
    /// Work that has no scalar form takes the portable 128-bit lanes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TResult Run<TJob, T, TResult>(this VectorWidth width, TJob job)
        where TJob : struct, ILaneJob<T, TResult>, allows ref struct
        where T : unmanaged, INumberBase<T> => width switch
        {
            VectorWidth.Bits512 => job.Run<Lanes512<T>>(),
            VectorWidth.Bits256 => job.Run<Lanes256<T>>(),
            _ => job.Run<Lanes128<T>>(),
        };
}
