using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Batches;

/// <summary>Completes pairs on worker threads, a chunk to a job, and writes their results in the order that the pairs came.</summary>
internal sealed class ResultQueue(PairComparer comparer, WorkContext context, IPairSink sink)
{
    // A few milliseconds of work.
    private const long ChunkCells = 100_000_000;
    private const int ChunkPairs = 512;

    private readonly Queue<Task<Entry[]>> _jobs = new();
    private List<Entry> _chunk = [];
    private long _chunkCells;
    private int _chunkLimit = 1;

    /// <summary>The job whose results come next.</summary>
    public Task? Head => _jobs.TryPeek(out Task<Entry[]>? job) ? job : null;

    /// <summary>With one thread nothing runs ahead, so that the feeding thread and the worker never overlap.</summary>
    public bool IsFull => _jobs.Count > (context.Threads == 1 || comparer.ResultsHoldTables ? 0 : 4 * context.Threads);

    public long PairsWritten { get; private set; }

    public void Add(PreparedSequence query, PreparedSequence target, PairScore? score, SeqAlignException? fault = null)
    {
        if (comparer.ScoreIsResult)
        {
            Write(new Entry(query, target, score, fault ?? comparer.Complete(query, target, score, context)));
            return;
        }

        _chunk.Add(new Entry(query, target, score, fault));
        _chunkCells += (long)query.Length * target.Length;
        if (_chunk.Count >= _chunkLimit || _chunkCells >= (comparer.ResultsHoldTables ? ChunkCells / 100 : ChunkCells))
        {
            Submit();
        }
    }

    /// <summary>Starts on the pairs added so far.</summary>
    public void Submit()
    {
        if (_chunk.Count > 0)
        {
            Entry[] entries = [.. _chunk];
            context.Plan(entries[0].Score is null ? 0 : _chunkCells);
            _jobs.Enqueue(context.Start(() => Complete(entries)));
            (_chunk, _chunkCells, _chunkLimit) = ([], 0, Math.Min(ChunkPairs, 2 * _chunkLimit));
        }
    }

    /// <summary>Writes whatever is ready, without waiting.</summary>
    public void WriteReady()
    {
        while (Head is { IsCompleted: true })
        {
            foreach (Entry entry in _jobs.Dequeue().GetAwaiter().GetResult())
            {
                Write(entry);
            }
        }
    }

    private Entry[] Complete(Entry[] entries)
    {
        foreach (ref Entry entry in entries.AsSpan())
        {
            try
            {
                entry.Outcome ??= comparer.Complete(entry.Query, entry.Target, entry.Score, context);
            }
            catch (SeqAlignException fault)
            {
                entry.Outcome = fault;
            }
        }

        return entries;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(in Entry entry)
    {
        PairsWritten++;
        switch (entry.Outcome)
        {
            case AlignmentScore or Alignment:
                sink.Write(entry.Outcome, entry.Query, entry.Target);
                break;
            case SeqAlignException fault:
                sink.Refuse(fault, entry.Query, entry.Target);
                break;
            default:
                foreach (object result in entry.Outcome as IEnumerable<object> ?? [entry.Outcome!])
                {
                    sink.Write(result, entry.Query, entry.Target);
                }

                break;
        }
    }

    private record struct Entry(PreparedSequence Query, PreparedSequence Target, PairScore? Score, object? Outcome);
}
