using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Batching;
using SeqAlign.Kernels.BitVectors;
using SeqAlign.Kernels.Tiling;
using SeqAlign.Kernels.Vectors;

namespace SeqAlign.Work;

/// <summary>One thread's kernels and buffers. Disposing hands them back for the next pair.</summary>
internal sealed class Workspace(VectorWidth width, TileLimits tiles, Action<Workspace> handBack) : IDisposable
{
    private const int MostIdleEdges = 256;

    private readonly Stack<Edge> _idleEdges = new(), _idleLongEdges = new();
    private ScalarTileKernel? _scalar;
    private IRangedKernel? _stripes16, _stripes32;
    private ITileKernel? _bitVectors;
    private ILaneKernel? _pairLanes8, _pairLanes16, _scanLanes8, _scanLanes16;

    /// <summary>Room for a pair's letters, in the form that a kernel without tiles wants.</summary>
    public AlignedBuffer Letters => field ??= new AlignedBuffer();

    /// <summary>Room for the rows of wavefronts.</summary>
    public AlignedBuffer Fronts => field ??= new AlignedBuffer();

    /// <summary>Room for where each wavefront lies.</summary>
    public AlignedBuffer FrontRanges => field ??= new AlignedBuffer();

    public IBoundKernel BoundKernel => field ??= width switch
    {
        VectorWidth.Bits512 => new BoundKernel<Lanes512<sbyte>>(),
        VectorWidth.Bits256 => new BoundKernel<Lanes256<sbyte>>(),
        _ => new BoundKernel<Lanes128<sbyte>>(),
    };

    public void Dispose() => handBack(this);

    public Edge RentEdge() => _idleEdges.TryPop(out Edge? edge) ? edge : new Edge(tiles.Size);

    /// <summary>An edge of a tile that may be a long one.</summary>
    public Edge RentEdge(int length)
    {
        if (length <= tiles.Size)
        {
            return RentEdge();
        }

        return _idleLongEdges.TryPop(out Edge? edge) ? edge : new Edge(tiles.Longest);
    }

    public void Release(Edge? edge)
    {
        if (edge is { IsKept: false } && _idleEdges.Count < MostIdleEdges)
        {
            (edge.Capacity == tiles.Longest ? _idleLongEdges : _idleEdges).Push(edge);
        }
    }

    /// <summary>The kernel for a tile, ready to fill it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ITileKernel KernelFor(in Tile tile) => KernelChoice.ForTile(tile, width, out TileRange range) switch
    {
        KernelKind.Scalar => _scalar ??= new ScalarTileKernel(),
        KernelKind.BitVectors => _bitVectors ??= NewBitVectorKernel(),
        KernelKind.Stripes16 => InRange(_stripes16 ??= NewTileKernel<ushort>(), range),
        _ => InRange(_stripes32 ??= NewTileKernel<uint>(), range),
    };

    public ILaneKernel LaneKernel(KernelKind kind) => kind switch
    {
        KernelKind.PairLanes8 => _pairLanes8 ??= NewLaneKernel<sbyte>(),
        KernelKind.PairLanes16 => _pairLanes16 ??= NewLaneKernel<short>(),
        KernelKind.ScanLanes8 => _scanLanes8 ??= NewScanKernel<sbyte>(),
        _ => _scanLanes16 ??= NewScanKernel<short>(),
    };

    private static IRangedKernel InRange(IRangedKernel kernel, TileRange range)
    {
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
        where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>, IMinMaxValue<T> => width switch
        {
            VectorWidth.Bits512 => new StripedKernel<Lanes512<T>, T>(),
            VectorWidth.Bits256 => new StripedKernel<Lanes256<T>, T>(),
            _ => new StripedKernel<Lanes128<T>, T>(),
        };

    private ILaneKernel NewLaneKernel<T>()
        where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T> => width switch
        {
            VectorWidth.Bits512 => new LaneKernel<Lanes512<T>, T>(),
            VectorWidth.Bits256 => new LaneKernel<Lanes256<T>, T>(),
            _ => new LaneKernel<Lanes128<T>, T>(),
        };

    private ILaneKernel NewScanKernel<T>()
        where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T> => width switch
        {
            VectorWidth.Bits512 => new ScanKernel<Lanes512<T>, T>(),
            VectorWidth.Bits256 => new ScanKernel<Lanes256<T>, T>(),
            _ => new ScanKernel<Lanes128<T>, T>(),
        };
}
