using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using SeqAlign.Kernels;
using SeqAlign.Tiles;

namespace SeqAlign.Threading;

/// <summary>What a computation shares with whoever started it: threads, cancellation, progress and notes.</summary>
internal sealed class WorkContext
{
    private readonly TaskScheduler _scheduler;

    // Not a ConcurrentBag: its thread-local lists would keep the workspaces, which point back here, alive for good.
    private readonly ConcurrentStack<Workspace> _idleWorkspaces = [];
    private long _workDone;
    private long _workPlanned;

    public WorkContext(int threads, CancellationToken cancellation = default)
    {
        Threads = threads;
        Cancellation = cancellation;
        _scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;
    }

    private WorkContext(WorkContext source, CancellationToken cancellation)
    {
        (Threads, Width, Tiles, Note, Cancellation) = (source.Threads, source.Width, source.Tiles, source.Note, cancellation);
        (_scheduler, _idleWorkspaces) = (source._scheduler, source._idleWorkspaces);
    }

    public int Threads { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>Tests narrow this; no result depends on it.</summary>
    public VectorWidth Width { get; init; } = VectorWidths.Widest;

    /// <summary>Tests shrink these so that short sequences take the paths of long ones; no result depends on them.</summary>
    public TileLimits Tiles { get; init; } = TileLimits.Default;

    /// <summary>Receives, from any thread, which algorithm was chosen. Null where nobody asked.</summary>
    public Action<string>? Note { get; init; }

    /// <summary>The share of the planned work that is done, from 0 to 1.</summary>
    public double Progress => Math.Clamp(Volatile.Read(ref _workDone) / Math.Max(1.0, Volatile.Read(ref _workPlanned)), 0, 1);

    /// <summary>A context for one call, which shares this one's threads and buffers but not its progress.</summary>
    public WorkContext With(CancellationToken cancellation) => new(this, cancellation);

    /// <summary>Adds work to be done, in any unit that <see cref="Advance"/> uses too; pairwise work counts table cells.</summary>
    public void Plan(long work) => Interlocked.Add(ref _workPlanned, work);

    /// <summary>Records work done, and throws where the computation was cancelled.</summary>
    public void Advance(long work)
    {
        Interlocked.Add(ref _workDone, work);
        Cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Buffers for one thread's use, until they are disposed.</summary>
    public Workspace RentWorkspace() => _idleWorkspaces.TryPop(out Workspace? idle) ? idle : new Workspace(Width, Tiles.Size, _idleWorkspaces.Push);

    /// <summary>Queues a job. At most <see cref="Threads"/> jobs and loop bodies run at a time.</summary>
    public Task<T> Start<T>(Func<T> job, Task? after = null) =>
        (after ?? Task.CompletedTask).ContinueWith(_ => job(), Cancellation, TaskContinuationOptions.DenyChildAttach, _scheduler);

    /// <summary>
    /// Runs a loop on this thread and on any that are free, handing out the indexes in rising order.
    /// The first exception comes out as itself.
    /// </summary>
    public void For(int count, Action<int> body)
    {
        int next = -1;
        ExceptionDispatchInfo? failure = null;
        void Work(int worker)
        {
            try
            {
                while (Volatile.Read(ref failure) is null && Interlocked.Increment(ref next) is int index && index < count)
                {
                    Cancellation.ThrowIfCancellationRequested();
                    body(index);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }

        if (Math.Min(Threads, count) is > 1 and int workers)
        {
            Parallel.For(0, workers, new ParallelOptions { TaskScheduler = _scheduler, MaxDegreeOfParallelism = workers }, Work);
        }
        else
        {
            Work(0);
        }

        failure?.Throw();
    }
}
