using System.Runtime.ExceptionServices;

namespace SeqAlign.Threading;

/// <summary>What a computation shares with whoever started it: threads, cancellation and progress.</summary>
internal class WorkScope
{
    /// <summary>How long a thread that waits for workers goes without reporting their progress.</summary>
    public const int PulseMilliseconds = 100;

    private readonly TaskScheduler _scheduler;
    private long _workDone;
    private long _workPlanned;

    public WorkScope(int threads, CancellationToken cancellation)
    {
        Threads = threads;
        Cancellation = cancellation;
        _scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler;
    }

    /// <summary>Shares the threads of another scope, but not its progress.</summary>
    protected WorkScope(WorkScope source, CancellationToken cancellation)
    {
        Threads = source.Threads;
        Cancellation = cancellation;
        _scheduler = source._scheduler;
    }

    public int Threads { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>The share of the planned work that is done, from 0 to 1.</summary>
    public double Progress =>
        Math.Clamp(Volatile.Read(ref _workDone) / Math.Max(1.0, Volatile.Read(ref _workPlanned)), 0, 1);

    /// <summary>Adds work to be done, in any unit that <see cref="Advance"/> uses too. Pairs count cells.</summary>
    public void Plan(long work) => Interlocked.Add(ref _workPlanned, work);

    /// <summary>Records work done, and throws where the computation was cancelled.</summary>
    public void Advance(long work)
    {
        Interlocked.Add(ref _workDone, work);
        Cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Queues a job. At most <see cref="Threads"/> jobs and loop bodies run at a time.</summary>
    public Task<T> Start<T>(Func<T> job, Task? after = null) => (after ?? Task.CompletedTask)
        .ContinueWith(_ => job(), Cancellation, TaskContinuationOptions.DenyChildAttach, _scheduler);

    /// <summary>Runs one long job. Where progress is wanted, it runs on a worker while this thread reports.</summary>
    public T Run<T>(Func<T> job, Action<double>? onProgress)
    {
        if (onProgress is null)
        {
            return job();
        }

        Task<T> task = Start(job);
        while (Task.WaitAny([task], PulseMilliseconds, Cancellation) < 0)
        {
            onProgress(Progress);
        }

        return task.GetAwaiter().GetResult();
    }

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
                while (Volatile.Read(ref failure) is null
                    && Interlocked.Increment(ref next) is int index
                    && index < count)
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
            var options = new ParallelOptions { TaskScheduler = _scheduler, MaxDegreeOfParallelism = workers };
            Parallel.For(0, workers, options, Work);
        }
        else
        {
            Work(0);
        }

        failure?.Throw();
    }
}
