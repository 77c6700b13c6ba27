using System.Runtime.ExceptionServices;
using SeqAlign.Batches.Operations;
using SeqAlign.Batches.Pairing;
using SeqAlign.Results;
using SeqAlign.Sequences;

namespace SeqAlign;

/// <summary>
/// One thing to do to many pairs; <see cref="PairBatch"/> makes it. It may be run any number of times, on any threads.
/// The Run methods read their input as their results are asked for. If that reading throws, the results that it has
/// settled come first. The Feed methods are for input that arrives by itself.
/// </summary>
/// <example><code>
/// SequenceRecord[] words = [new("a", "kitten"), new("b", "sitting"), new("c", "mitten")];
/// var distances = PairBatch.MeasureDistance().RunAllPairs(words).Select(pair => pair.Value.Distance);
/// Console.WriteLine(string.Join(' ', distances)); // 3 1 3
/// </code></example>
public sealed class PairBatch<TResult>
{
    private readonly BatchOptions _options;
    private readonly Func<TargetCatalog, IPairOperation<TResult>> _createOperation;
    private readonly Func<TResult, Hit?>? _toHit;

    internal PairBatch(
        BatchOptions options,
        Func<TargetCatalog, IPairOperation<TResult>> createOperation,
        Func<TResult, Hit?>? toHit = null)
    {
        options.Validate();
        _options = options;
        _createOperation = createOperation;
        _toHit = toHit;
    }

    /// <summary>
    /// Every query with every target, query by query. Large targets stream where there is one query or a
    /// <see cref="BatchOptions.Top"/>; otherwise they are held, and the queries stream.
    /// </summary>
    /// <param name="queries">The queries.</param>
    /// <param name="targets">The targets.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The results, each with the records that it came from. They are computed as they are read.</returns>
    public IEnumerable<PairResult<TResult>> Run(
        IEnumerable<SequenceRecord> queries,
        IEnumerable<SequenceRecord> targets,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(queries);
        ArgumentNullException.ThrowIfNull(targets);
        return Results();

        IEnumerable<PairResult<TResult>> Results()
        {
            using PairFeed<TResult> feed = Open(cancellation);
            using var sides = new SideChoice(
                feed.Prepare(queries, isQuery: true), feed.Prepare(targets, isQuery: false), _options.Top is not null);
            feed.Hold(sides.Held, sides.StreamsQueries, sides.StreamedLetters);
            feed.ExpectedItems = sides.StreamedCount;
            foreach (PairResult<TResult> result in Pull(() => feed, sides.Streamed, (to, next) => to.Add(next)))
            {
                yield return result;
            }
        }
    }

    /// <summary>Each ready-made pair, in order.</summary>
    /// <param name="pairs">Each query with its target.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The results, each with the records that it came from. They are computed as they are read.</returns>
    public IEnumerable<PairResult<TResult>> RunPairs(
        IEnumerable<(SequenceRecord Query, SequenceRecord Target)> pairs, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        return Pull(() => FeedPairs(cancellation), pairs, (feed, pair) => feed.AddPair(pair.Query, pair.Target));
    }

    /// <summary>Each sequence with every later one, or with every other one if <paramref name="symmetric"/>.</summary>
    /// <param name="sequences">The set of sequences.</param>
    /// <param name="symmetric">Whether each pair comes in both orders.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The results, each with the records that it came from. They are computed as they are read.</returns>
    public IEnumerable<PairResult<TResult>> RunAllPairs(
        IEnumerable<SequenceRecord> sequences, bool symmetric = false, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sequences);
        return Pull(() => FeedAllPairs(symmetric, cancellation), sequences, (feed, next) => feed.Add(next));
    }

    /// <summary>Holds the targets, and takes queries. Results go query by query.</summary>
    /// <param name="targets">The targets.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>A feed for <see cref="PairFeed{TResult}.Add(SequenceRecord)"/>, which the caller disposes.</returns>
    public PairFeed<TResult> FeedQueries(
        IEnumerable<SequenceRecord> targets, CancellationToken cancellation = default) =>
        OpenAgainst(targets, streamsQueries: true, cancellation);

    /// <summary>Holds the queries, and takes targets. Results go target by target, unless they are ranked.</summary>
    /// <param name="queries">The queries.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>A feed for <see cref="PairFeed{TResult}.Add(SequenceRecord)"/>, which the caller disposes.</returns>
    public PairFeed<TResult> FeedTargets(
        IEnumerable<SequenceRecord> queries, CancellationToken cancellation = default) =>
        OpenAgainst(queries, streamsQueries: false, cancellation);

    /// <summary>Takes ready-made pairs.</summary>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>A feed for <see cref="PairFeed{TResult}.AddPair"/>, which the caller disposes.</returns>
    public PairFeed<TResult> FeedPairs(CancellationToken cancellation = default) => Open(cancellation).TakeRows();

    /// <summary>Takes the sequences of <see cref="RunAllPairs"/>. All results come at the end.</summary>
    /// <param name="symmetric">Whether each pair comes in both orders.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>A feed for <see cref="PairFeed{TResult}.Add(SequenceRecord)"/>, which the caller disposes.</returns>
    public PairFeed<TResult> FeedAllPairs(bool symmetric = false, CancellationToken cancellation = default) =>
        Open(cancellation).TakeAll(symmetric);

    private static IEnumerable<PairResult<TResult>> Pull<TItem>(
        Func<PairFeed<TResult>> open, IEnumerable<TItem> items, Action<PairFeed<TResult>, TItem> add)
    {
        using PairFeed<TResult> feed = open();
        using IEnumerator<TItem> input = items.GetEnumerator();
        ExceptionDispatchInfo? fault = null;
        bool TryAddNext()
        {
            try
            {
                if (input.MoveNext())
                {
                    add(feed, input.Current);
                    return true;
                }
            }
            catch (Exception exception) when (exception is not OperationCanceledException)
            {
                fault = ExceptionDispatchInfo.Capture(exception);
            }

            return false;
        }

        while (TryAddNext())
        {
            foreach (PairResult<TResult> result in feed.TakeReady())
            {
                yield return result;
            }
        }

        foreach (PairResult<TResult> result in fault is null ? feed.Finish() : feed.Flush())
        {
            yield return result;
        }

        fault?.Throw();
    }

    private PairFeed<TResult> Open(CancellationToken cancellation) =>
        new(_options, _createOperation, _toHit, cancellation);

    private PairFeed<TResult> OpenAgainst(
        IEnumerable<SequenceRecord> held, bool streamsQueries, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(held);
        PairFeed<TResult> feed = Open(cancellation);
        try
        {
            feed.Hold([.. feed.Prepare(held, isQuery: !streamsQueries)], streamsQueries, streamedLetters: null);
            return feed;
        }
        catch
        {
            feed.Dispose();
            throw;
        }
    }
}
