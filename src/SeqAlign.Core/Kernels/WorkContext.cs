using System.Collections.Concurrent;
using SeqAlign.Threading;

namespace SeqAlign.Kernels;

/// <summary>A scope with what kernels need: the width of vectors, the size of tiles and a pool of buffers.</summary>
internal sealed class WorkContext : WorkScope
{
    // Not a ConcurrentBag: its thread-local lists would keep the workspaces, which point back here, alive for good.
    private readonly ConcurrentStack<Workspace> _idleWorkspaces = [];

    public WorkContext(int threads, CancellationToken cancellation = default)
        : base(threads, cancellation)
    {
    }

    private WorkContext(WorkContext source, CancellationToken cancellation)
        : base(source, cancellation)
    {
        Width = source.Width;
        Tiles = source.Tiles;
        Note = source.Note;
        _idleWorkspaces = source._idleWorkspaces;
    }

    /// <summary>Tests narrow this; no result depends on it.</summary>
    public VectorWidth Width { get; init; } = VectorWidths.Widest;

    /// <summary>Tests shrink these, so that short sequences go the way of long ones, to the same results.</summary>
    public TileLimits Tiles { get; init; } = TileLimits.Default;

    /// <summary>Receives, from any thread, which algorithm ran. Null where nobody asked.</summary>
    public Action<string>? Note { get; init; }

    /// <summary>A context for one call, which shares this one's threads and buffers but not its progress.</summary>
    public WorkContext With(CancellationToken cancellation) => new(this, cancellation);

    /// <summary>Buffers for one thread's use, until they are disposed.</summary>
    public Workspace RentWorkspace() =>
        _idleWorkspaces.TryPop(out Workspace? idle) ? idle : new Workspace(Width, Tiles.Size, _idleWorkspaces.Push);
}
