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
    private TwoPieceScalarKernel? _twoPieceScalar;
    private IRangedKernel? _stripes16, _stripes32;
    private ITileKernel? _bitVectors;
    private ILaneKernel? _pairLanes8, _pairLanes16, _scanLanes8, _scanLanes16;

    /// <summary>Room for a pair's letters, in the form that a kernel without tiles wants.</summary>
    public AlignedBuffer Letters => field ??= new AlignedBuffer();

    /// <summary>Room for the rows of wavefronts.</summary>
    public AlignedBuffer Fronts => field ??= new AlignedBuffer();

    /// <summary>Room for where each wavefront lies.</summary>
    public AlignedBuffer FrontRanges => field ??= new AlignedBuffer();

    public IBoundKernel BoundKernel => field ??= width.Run<NewBound, sbyte, IBoundKernel>(default);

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
        KernelKind.TwoPieceScalar => _twoPieceScalar ??= new TwoPieceScalarKernel(),
        KernelKind.BitVectors => _bitVectors ??= width.Run<NewBitVectors, long, ITileKernel>(default),
        KernelKind.Stripes16 => InRange(_stripes16 ??= NewStripedKernel<ushort>(), range),
        _ => InRange(_stripes32 ??= NewStripedKernel<uint>(), range),
    };

    public ILaneKernel LaneKernel(KernelKind kind) => kind switch
    {
        KernelKind.PairLanes8 => _pairLanes8 ??= width.Run<NewPairLanes<sbyte>, sbyte, ILaneKernel>(default),
        KernelKind.PairLanes16 => _pairLanes16 ??= width.Run<NewPairLanes<short>, short, ILaneKernel>(default),
        KernelKind.ScanLanes8 => _scanLanes8 ??= width.Run<NewScan<sbyte>, sbyte, ILaneKernel>(default),
        _ => _scanLanes16 ??= width.Run<NewScan<short>, short, ILaneKernel>(default),
    };

    private static IRangedKernel InRange(IRangedKernel kernel, TileRange range)
    {
        kernel.Range = range;
        return kernel;
    }

    private IRangedKernel NewStripedKernel<T>()
        where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>, IMinMaxValue<T> =>
        width.Run<NewStripes<T>, T, IRangedKernel>(default);

    private readonly struct NewBound : ILaneJob<sbyte, IBoundKernel>
    {
        public IBoundKernel Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, sbyte> => new BoundKernel<TLanes>();
    }

    private readonly struct NewBitVectors : ILaneJob<long, ITileKernel>
    {
        public ITileKernel Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, long> => new BitVectorTileKernel<TLanes>();
    }

    private readonly struct NewStripes<T> : ILaneJob<T, IRangedKernel>
        where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T>, IMinMaxValue<T>
    {
        public IRangedKernel Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, T> => new StripedKernel<TLanes, T>();
    }

    private readonly struct NewPairLanes<T> : ILaneJob<T, ILaneKernel>
        where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
    {
        public ILaneKernel Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, T> => new LaneKernel<TLanes, T>();
    }

    private readonly struct NewScan<T> : ILaneJob<T, ILaneKernel>
        where T : unmanaged, IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T>
    {
        public ILaneKernel Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, T> => new ScanKernel<TLanes, T>();
    }
}
