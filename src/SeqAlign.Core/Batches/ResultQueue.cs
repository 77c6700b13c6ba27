using System.Diagnostics;
using System.Runtime.CompilerServices;
using SeqAlign.Batches.Operations;
using SeqAlign.Work;

namespace SeqAlign.Batches;

/// <summary>One result of a pair, or the fault that the pair gave in place of any.</summary>
internal readonly record struct PairOutcome<TResult>(ScoredPair Pair, TResult? Result, SeqAlignException? Fault);

/// <summary>Completes pairs on worker threads, several to a job, and gives their results in the pairs' order.</summary>
internal sealed class ResultQueue<TResult>(IPairOperation<TResult> operation, WorkContext context)
{
    // A few milliseconds of work, or a few small tables.
    private const long JobCells = 100_000_000;
    private const long JobCellsOfTables = 1_000_000;
    private const int JobPairs = 512;
    private const int JobsForEachThread = 4;

    // Pairs that are much alike leave most cells out, so jobs grow until they repay waking a thread.
    private const long MostJobCells = 100 * JobCells;
    private static readonly TimeSpan ShortJob = TimeSpan.FromMilliseconds(8);

    private readonly Completion _completion = operation.Completion;
    private readonly Queue<Task<Completed[]>> _jobs = new();
    private readonly List<ChosenPair> _gathered = [];
    private long _gatheredCells;
    private long _cellLimit = JobCells;
    private int _pairLimit = 1;

    // The job whose results are being given, and the place in it.
    private Completed[] _current = [];
    private int _index = -1;
    private IEnumerator<TResult>? _results;

    /// <summary>The job whose results come next.</summary>
    public Task? Head => _jobs.TryPeek(out Task<Completed[]>? job) ? job : null;

    /// <summary>With one thread nothing runs ahead, so that the caller and the worker never overlap.</summary>
    public bool IsFull => _jobs.Count > (RunsAhead ? JobsForEachThread * context.Threads : 0);

    public long PairsDone { get; private set; }

    private bool RunsAhead => context.Threads > 1 && _completion == Completion.Worked;

    public void Add(ChosenPair chosen)
    {
        _gathered.Add(chosen);
        _gatheredCells += (long)chosen.Pair.Query.Length * chosen.Pair.Target.Length;
        bool isEnough = _completion switch
        {
            Completion.Worked => _gatheredCells >= Volatile.Read(ref _cellLimit),
            Completion.HoldsTable => _gatheredCells >= JobCellsOfTables,
            _ => false,
        };
        if (isEnough || _gathered.Count >= _pairLimit)
        {
            Submit();
        }
    }

    /// <summary>Starts on the pairs added so far.</summary>
    public void Submit()
    {
        if (_gathered.Count == 0)
        {
            return;
        }

        ChosenPair[] pairs = [.. _gathered];
        if (_completion == Completion.Immediate)
        {
            _jobs.Enqueue(Task.FromResult(Complete(pairs, context)));
        }
        else
        {
            // The cells of pairs that were scored have been counted once, and are now worked through again.
            context.Plan(pairs[0].Pair.Score is null ? 0 : _gatheredCells);
            long cells = _gatheredCells;
            _jobs.Enqueue(context.StartPairs(within => CompleteAndPace(pairs, cells, within), pairs.Length, cells));
        }

        _gathered.Clear();
        _gatheredCells = 0;
        _pairLimit = Math.Min(JobPairs, 2 * _pairLimit);
    }

    /// <summary>The next outcome, if it is ready. It never waits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryTake(out PairOutcome<TResult> outcome)
    {
        while (_results?.MoveNext() != true)
        {
            if (!TryMoveToNextPair())
            {
                outcome = default;
                return false;
            }

            if (_current[_index].Chosen is { Fault: { } fault } refused)
            {
                outcome = new PairOutcome<TResult>(refused.Pair, Result: default, fault);
                return true;
            }
        }

        outcome = new PairOutcome<TResult>(_current[_index].Chosen.Pair, _results.Current, Fault: null);
        return true;
    }

    private bool TryMoveToNextPair()
    {
        _results = null;
        if (++_index >= _current.Length)
        {
            _index = 0;
            _current = Head is { IsCompleted: true } ? _jobs.Dequeue().GetAwaiter().GetResult() : [];
            if (_current.Length == 0)
            {
                return false;
            }
        }

        PairsDone++;
        _results = _current[_index].Results.GetEnumerator();
        return true;
    }

    private Completed[] CompleteAndPace(ChosenPair[] pairs, long cells, WorkContext within)
    {
        long start = Stopwatch.GetTimestamp();
        Completed[] completed = Complete(pairs, within);
        double cellsInShortJob = cells * (ShortJob / (Stopwatch.GetElapsedTime(start) + TimeSpan.FromTicks(1)));
        Volatile.Write(ref _cellLimit, (long)Math.Clamp(cellsInShortJob, JobCells, MostJobCells));
        return completed;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Completed[] Complete(ChosenPair[] pairs, WorkContext within)
    {
        var completed = new Completed[pairs.Length];
        for (int index = 0; index < pairs.Length; index++)
        {
            ChosenPair chosen = pairs[index];
            try
            {
                IEnumerable<TResult> results = chosen.Fault is null ? operation.Complete(chosen.Pair, within) : [];
                completed[index] = new Completed(chosen, results);
            }
            catch (SeqAlignException fault)
            {
                completed[index] = new Completed(chosen with { Fault = fault }, []);
            }
        }

        return completed;
    }

    private readonly record struct Completed(ChosenPair Chosen, IEnumerable<TResult> Results);
}
