using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Kernels;

/// <summary>One thread's kernels and buffers. Disposing hands them back for the next pair.</summary>
internal sealed class Workspace(VectorWidth width, int tileSize, Action<Workspace> handBack) : IDisposable
{
    private const int MostIdleEdges = 256;

    private readonly Stack<Edge> _idleEdges = new();
    private ScalarTileKernel? _scalar;
    private IRangedKernel? _antiDiagonals16, _antiDiagonals32;
    private ITileKernel? _bitVectors;
    private ILaneKernel? _pairLanes8, _pairLanes16;

    public void Dispose() => handBack(this);

    public Edge RentEdge() => _idleEdges.TryPop(out Edge? edge) ? edge : new Edge(tileSize);

    public void Release(Edge? edge)
    {
        if (edge is { IsKept: false } && _idleEdges.Count < MostIdleEdges)
        {
            _idleEdges.Push(edge);
        }
    }

    /// <summary>The kernel for a tile's scores, ready to fill it.</summary>
    public ITileKernel KernelFor(in Tile tile)
    {
        KernelKind kind = KernelChoice.ForTileScores(tile, width, out TileRange range);
        return kind == KernelKind.BitVectors ? _bitVectors ??= NewBitVectorKernel() : TracingKernel(kind, range);
    }

    /// <summary>The kernel for a path through a tile, ready to fill it.</summary>
    public ITracingKernel TracingKernelFor(in Tile tile)
    {
        KernelKind kind = KernelChoice.ForTilePath(tile, width, out TileRange range);
        return TracingKernel(kind, range);
    }

    public ILaneKernel LaneKernel(KernelKind kind) => kind == KernelKind.PairLanes8
        ? _pairLanes8 ??= NewLaneKernel<sbyte>()
        : _pairLanes16 ??= NewLaneKernel<short>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ITracingKernel TracingKernel(KernelKind kind, TileRange range)
    {
        if (kind == KernelKind.Scalar)
        {
            return _scalar ??= new ScalarTileKernel();
        }

        IRangedKernel kernel = kind == KernelKind.AntiDiagonals16
            ? _antiDiagonals16 ??= NewTileKernel<short>()
            : _antiDiagonals32 ??= NewTileKernel<int>();
        kernel.Range = range;
        return kernel;
    }

    private ITileKernel NewBitVectorKernel() => width switch
    {
        VectorWidth.Bits512 => new BitVectorTileKernel<Lanes512<long>>(),
        VectorWidth.Bits256 => new BitVectorTileKernel<Lanes256<long>>(),
        _ => new BitVectorTileKernel<Lanes128<long>>(),
    };

    private IRangedKernel NewTileKernel<T>()
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T> => width switch
        {
            VectorWidth.Bits512 => new VectorTileKernel<Lanes512<T>, T>(),
            VectorWidth.Bits256 => new VectorTileKernel<Lanes256<T>, T>(),
            _ => new VectorTileKernel<Lanes128<T>, T>(),
        };

    private ILaneKernel NewLaneKernel<T>()
        where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T> => width switch
        {
            VectorWidth.Bits512 => new LaneKernel<Lanes512<T>, T>(),
            VectorWidth.Bits256 => new LaneKernel<Lanes256<T>, T>(),
            _ => new LaneKernel<Lanes128<T>, T>(),
        };
}
