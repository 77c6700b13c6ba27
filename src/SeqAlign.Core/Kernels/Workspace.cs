using System.Numerics;

namespace SeqAlign.Kernels;

/// <summary>One thread's kernels and buffers. Disposing hands them back for the next pair.</summary>
internal sealed class Workspace(VectorWidth width, int tileSize, Action<Workspace> handBack) : IDisposable
{
    private const int MostIdleEdges = 256;

    private readonly Stack<Edge> _idleEdges = new();
    private ScalarTileKernel? _scalar;
    private IRangedKernel? _narrow, _wide;
    private ITileKernel? _bitVector;
    private ILaneKernel? _byteLanes, _shortLanes;

    public ILaneKernel ByteLanes => _byteLanes ??= NewLaneKernel<sbyte>();

    public ILaneKernel ShortLanes => _shortLanes ??= NewLaneKernel<short>();

    public void Dispose() => handBack(this);

    public Edge RentEdge() => _idleEdges.TryPop(out Edge? edge) ? edge : new Edge(tileSize);

    public void Release(Edge? edge)
    {
        if (edge is { IsKept: false } && _idleEdges.Count < MostIdleEdges)
        {
            _idleEdges.Push(edge);
        }
    }

    /// <summary>The fastest kernel that is exact on this tile.</summary>
    public ITileKernel KernelFor(in Tile tile) => width != VectorWidth.Scalar && tile.Scheme.HasUnitCosts && !tile.TracksCells
        ? _bitVector ??= width switch
        {
            VectorWidth.Bits512 => new BitVectorTileKernel<Lanes512<long>>(),
            VectorWidth.Bits256 => new BitVectorTileKernel<Lanes256<long>>(),
            _ => new BitVectorTileKernel<Lanes128<long>>(),
        }
        : TracingKernelFor(tile);

    /// <summary>The narrowest lanes that this tile cannot overflow.</summary>
    public ITracingKernel TracingKernelFor(in Tile tile)
    {
        if (width == VectorWidth.Scalar || !tile.Scheme.HasPlainGaps || tile.Barred is not null
            || TileRange.Of(tile) is not { Extent: <= uint.MaxValue } range)
        {
            return _scalar ??= new ScalarTileKernel();
        }

        IRangedKernel kernel = range.Extent <= ushort.MaxValue ? _narrow ??= NewTileKernel<short>() : _wide ??= NewTileKernel<int>();
        kernel.Range = range;
        return kernel;
    }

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
