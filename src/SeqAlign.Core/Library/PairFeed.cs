using SeqAlign.Batches;
using SeqAlign.Batches.Operations;
using SeqAlign.Batches.Pairing;
using SeqAlign.Results;
using SeqAlign.Sequences;
using SeqAlign.Statistics;
using SeqAlign.Work;

namespace SeqAlign;

/// <summary>
/// A run of a batch that is given its input piece by piece, by one thread at a time. Take the results that are ready
/// after each piece, and the rest with <see cref="Finish"/>. Disposing stops whatever work is under way.
/// </summary>
/// <example><code>
/// using var feed = PairBatch.Score().FeedQueries([new("gene", "GATTACA")]);
/// feed.Add(new SequenceRecord("read", "GATTACA"));
/// Console.WriteLine(feed.Finish().Single().Value); // read vs gene: 14
/// </code></example>
public sealed class PairFeed<TResult> : IDisposable
{
    private readonly BatchOptions _options;
    private readonly CancellationToken _callersToken;
    private readonly CancellationTokenSource _cancellation;
    private readonly WorkContext _context;
    private readonly TargetCatalog _targets;
    private readonly IPairScorer _scorer;
    private readonly Func<TResult, Hit?>? _toHit;
    private readonly EValueFilter? _filter;
    private readonly PairAdvice? _advice;
    private readonly AlgorithmNotes? _notes;
    private readonly PairStream<TResult> _stream;
    private readonly BlockPace _pace;
    private IPairing? _pairing;
    private Func<long, long> _pairsOfItems = items => items;
    private long _itemCount;
    private bool _hasNewBlocks;
    private bool _isFinished;

    internal PairFeed(
        BatchOptions options,
        Func<TargetCatalog, IPairOperation<TResult>> createOperation,
        Func<TResult, Hit?>? toHit,
        CancellationToken cancellation)
    {
        _options = options;
        _toHit = toHit;
        _targets = new TargetCatalog();
        IPairOperation<TResult> operation = createOperation(_targets);
        _targets.KeepsNames = operation.Completion != Completion.Immediate;
        _scorer = operation.Scorer;
        _notes = options.OnAlgorithm is { } tell ? new AlgorithmNotes(tell) : null;
        _callersToken = cancellation;
        _cancellation = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        _context = new WorkContext(options.Threads, _cancellation.Token) { Note = _notes is null ? null : _notes.Add };
        if (options.MaximumEValue is { } maximum)
        {
            _filter = new EValueFilter(_scorer.Rules!, _targets, maximum, options.Top, options.Warn);
        }

        if (options.Warn is { } warn)
        {
            bool checksStrand = options.ChecksStrand && _scorer.Strand == Strand.Forward;
            _advice = new PairAdvice(_scorer.Rules, IsRanked, checksStrand, warn);
        }

        _stream = new PairStream<TResult>(operation, new PairChooser(options.Top, _filter), _targets, _context)
        {
            OnBlock = _advice is null ? null : _advice.Review,
            OnPulse = Pulse,
        };
        _pace = new BlockPace(options.Clock, _stream.ScoresFirst, IsRanked);
    }

    /// <summary>How many sequences or pairs will be added, where that is known.</summary>
    internal long? ExpectedItems { get; set; }

    private bool IsRanked => _options.Top is not null;

    /// <summary>Adds a query, a target or a member of the set, whichever this feed takes.</summary>
    /// <param name="sequence">The next record of the side that streams.</param>
    /// <exception cref="InvalidOperationException">The feed takes pairs, or is finished.</exception>
    public void Add(SequenceRecord sequence)
    {
        if (TryPrepare(sequence, PairingAs<ISequencePairing>().TakesQueries) is { } prepared)
        {
            Add(prepared);
        }
    }

    /// <summary>Adds a ready-made pair.</summary>
    /// <param name="query">The query.</param>
    /// <param name="target">The target.</param>
    /// <exception cref="InvalidOperationException">The feed takes single sequences, or is finished.</exception>
    public void AddPair(SequenceRecord query, SequenceRecord target)
    {
        RowPairing rows = PairingAs<RowPairing>();
        PreparedSequence? one = TryPrepare(query, isQuery: true);
        PreparedSequence? other = TryPrepare(target, isQuery: false);
        _itemCount += one is null || other is null ? 0 : 1;
        if (one is not null && other is not null && rows.Add(one, other))
        {
            Gathered(one.Length + other.Length);
        }
    }

    /// <summary>The results that are ready. It waits only while there is too much work to take more input.</summary>
    /// <returns>The next results in order, which may be none.</returns>
    public IEnumerable<PairResult<TResult>> TakeReady()
    {
        if (!_hasNewBlocks)
        {
            return [];
        }

        long start = _options.Clock.GetTimestamp();
        return Take(isPatient: () => _options.Clock.GetElapsedTime(start) < _pace.Patience);
    }

    /// <summary>Waits for every result that more input could not change.</summary>
    /// <returns>The next results in order. More input may follow.</returns>
    public IEnumerable<PairResult<TResult>> Flush()
    {
        Submit(isLast: false);
        return Take(isPatient: () => true);
    }

    /// <summary>Ends the input, and gives all the results that are left.</summary>
    /// <returns>The last results in order.</returns>
    public IEnumerable<PairResult<TResult>> Finish()
    {
        if (!_isFinished)
        {
            _isFinished = true;
            ExpectedItems = _itemCount;
            Submit(isLast: true);
            _stream.Close();
        }

        return Take(isPatient: () => true);
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        if (!_cancellation.IsCancellationRequested)
        {
            _cancellation.Cancel();
        }

        _cancellation.Dispose();
    }

    internal IEnumerable<PreparedSequence> Prepare(IEnumerable<SequenceRecord> records, bool isQuery) =>
        records.Select(record => TryPrepare(record, isQuery)).OfType<PreparedSequence>();

    internal void Hold(IReadOnlyList<PreparedSequence> held, bool streamsQueries, long? streamedLetters)
    {
        bool pools = IsRanked && !streamsQueries && _scorer is AlignmentScorer;
        var cross = new CrossPairing(held, streamsQueries, IsRanked, NewShard(), _targets) { PoolsTargets = pools };
        if (pools)
        {
            _pace.Pool();
        }

        _pairing = cross;
        _pairsOfItems = items => items * held.Count;
        if (streamedLetters is { } letters)
        {
            _stream.Expect(cross.CellsFor(letters));
        }
    }

    internal PairFeed<TResult> TakeRows()
    {
        _pairing = new RowPairing(IsRanked, NewShard(), _targets);
        return this;
    }

    internal PairFeed<TResult> TakeAll(bool isSymmetric)
    {
        _pairing = new AllPairing(isSymmetric, NewShard(), _targets, _stream.Expect);
        _pairsOfItems = items => items * (items - 1) / (isSymmetric ? 1 : 2);
        return this;
    }

    internal void Add(PreparedSequence sequence)
    {
        _itemCount++;
        if (PairingAs<ISequencePairing>().Add(sequence))
        {
            Gathered(sequence.Length);
        }
    }

    private Shard NewShard() => new(_options.Shard, _options.ShardCount);

    private TPairing PairingAs<TPairing>()
        where TPairing : class, IPairing => !_isFinished && _pairing is TPairing pairing
            ? pairing
            : throw new InvalidOperationException("This feed is finished, or takes another kind of input.");

    private PreparedSequence? TryPrepare(SequenceRecord record, bool isQuery)
    {
        ArgumentNullException.ThrowIfNull(record);
        _callersToken.ThrowIfCancellationRequested();
        _context.Cancellation.ThrowIfCancellationRequested();
        try
        {
            return _scorer.Prepare(record, isQuery);
        }
        catch (SeqAlignException fault) when (_options.OnError is { } report)
        {
            report(new BatchError(fault, isQuery ? record : null, isQuery ? null : record));
            return null;
        }
    }

    private void Gathered(int letters)
    {
        if (_pace.Add(letters) || _pairing!.IsFull)
        {
            Submit(isLast: false);
        }
    }

    private void Submit(bool isLast)
    {
        _stream.Add(_pairing!.TakeBlocks(isLast));
        _pace.StartBlock();
        _hasNewBlocks = true;
    }

    private IEnumerable<PairResult<TResult>> Take(Func<bool> isPatient)
    {
        while (TryTake(isPatient, out PairOutcome<TResult> outcome, out Significance? significance))
        {
            if (outcome.Fault is { } fault)
            {
                Refuse(fault, outcome.Pair);
                continue;
            }

            if (_filter is null || significance is not null)
            {
                _advice?.Review(outcome.Result as Alignment);
                yield return new PairResult<TResult>
                {
                    Value = outcome.Result!,
                    Query = outcome.Pair.Query.Record,
                    Target = outcome.Pair.Target.Record,
                    Significance = significance,
                };
            }
        }

        _hasNewBlocks = false;
        _pace.Resume();
        if (_isFinished)
        {
            _advice?.Finish(_scorer.Advice);
        }
    }

    private bool TryTake(Func<bool> isPatient, out PairOutcome<TResult> outcome, out Significance? significance)
    {
        try
        {
            significance = null;
            if (!_stream.TryTake(isPatient, out outcome))
            {
                return false;
            }

            _notes?.Tell();
            significance = outcome.Fault is null ? _filter?.Judge(_toHit!(outcome.Result!)!, _context) : null;
            return true;
        }
        catch (OperationCanceledException stop) when (IsByCaller(stop))
        {
            throw new OperationCanceledException(stop.Message, stop, _callersToken);
        }
    }

    /// <summary>Work stops by a linked token, which disposing cancels too. The caller knows only its own.</summary>
    private bool IsByCaller(OperationCanceledException stop) =>
        _callersToken.IsCancellationRequested && stop.CancellationToken == _context.Cancellation;

    private void Refuse(SeqAlignException fault, ScoredPair pair)
    {
        Message message = $"'{pair.Query.Id}' against '{pair.Target.Id}': {fault.Reason}";
        var placed = new SeqAlignException(fault.ErrorId, message, fault);
        Action<BatchError> report = _options.OnError ?? throw placed;
        report(new BatchError(placed, pair.Query.Record, pair.Target.Record));
    }

    private void Pulse()
    {
        _notes?.Tell();
        _options.OnProgress?.Invoke(new BatchProgress
        {
            PairsDone = _stream.PairsDone,
            PairCount = ExpectedItems is { } items && _options.ShardCount == 1 ? _pairsOfItems(items) : null,
            Share = _context.Progress,
            IsTotalKnown = _stream.KnowsTotal,
        });
    }
}
