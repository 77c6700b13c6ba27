using System.Collections.Concurrent;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Threading;

namespace SeqAlign.Work;

/// <summary>A scope with what kernels need: the width of vectors, the size of tiles and a pool of buffers.</summary>
internal sealed class WorkContext : WorkScope
{
    // Work of at most so many cells takes less time than handing it to another thread.
    private const long SmallWork = 40_000;

    // Small work needs only small buffers, so these can stay for the next call of any caller.
    private static readonly ConcurrentStack<Workspace> SmallWorkspaces = [];

    // Not a ConcurrentBag: its thread-local lists would keep the workspaces, which point back here, alive for good.
    private readonly ConcurrentStack<Workspace> _idleWorkspaces = [];

    public WorkContext(int threads, CancellationToken cancellation = default)
        : base(threads, cancellation)
    {
    }

    private WorkContext(WorkContext source, ConcurrentStack<Workspace> idleWorkspaces, CancellationToken cancellation)
        : base(source, cancellation)
    {
        Width = source.Width;
        Tiles = source.Tiles;
        Note = source.Note;
        _idleWorkspaces = idleWorkspaces;
    }

    /// <summary>Tests narrow this; no result depends on it.</summary>
    public VectorWidth Width { get; init; } = VectorWidths.Widest;

    /// <summary>Tests shrink these, so that short sequences go the way of long ones, to the same results.</summary>
    public TileLimits Tiles { get; init; } = TileLimits.Default;

    /// <summary>Receives, from any thread, which algorithm ran. Null where nobody asked.</summary>
    public Action<string>? Note { get; init; }

    /// <summary>A context for one call, which shares this one's threads and buffers but not its progress.</summary>
    public WorkContext With(CancellationToken cancellation) => new(this, _idleWorkspaces, cancellation);

    /// <summary>Queues a job of so many cells, or does it at once if it is a single small pair.</summary>
    public Task<T> StartPairs<T>(Func<WorkContext, T> job, int pairs, long cells, Task? after = null)
    {
        if (pairs > 1 || cells is 0 or > SmallWork || Width != VectorWidths.Widest || Tiles != TileLimits.Default)
        {
            return Start(() => job(this), after);
        }

        T result = job(new WorkContext(this, SmallWorkspaces, Cancellation));
        Advance(cells);
        return Task.FromResult(result);
    }

    /// <summary>Buffers for one thread's use, until they are disposed.</summary>
    public Workspace RentWorkspace() =>
        _idleWorkspaces.TryPop(out Workspace? idle) ? idle : new Workspace(Width, Tiles, _idleWorkspaces.Push);
}
