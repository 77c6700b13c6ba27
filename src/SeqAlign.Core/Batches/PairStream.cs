using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Batches;

/// <summary>
/// Takes blocks of pairs through two stages on worker threads: scoring in vector lanes, where anything depends on the
/// scores, and then completing the pairs that are left. Only a few blocks are under way at a time, which bounds memory.
/// </summary>
/// <param name="comparer">What to do to a pair.</param>
/// <param name="top">How many targets each query keeps; null for all.</param>
/// <param name="context">The threads.</param>
/// <param name="sink">Where results go, in order.</param>
internal sealed class PairStream(PairComparer comparer, int? top, WorkContext context, IPairSink sink)
{
    /// <summary>The most pairs that a block should have.</summary>
    public const int BlockPairs = 1 << 21;

    private const int PulseMilliseconds = 100;
    private const int FewestAwaitingToSift = 1024;

    private readonly Queue<(Task<ScoredBlock> Job, int Pairs)> _scoring = new();
    private readonly ResultQueue _results = new(comparer, context, sink);
    private readonly OrderedDictionary<PreparedSequence, Ranking> _rankings = [];
    private readonly List<(PreparedSequence Query, PreparedSequence Target, PairScore Score)> _awaitingSize = [];
    private int _awaitingLimit = FewestAwaitingToSift;
    private long _pairsScoring, _pairsScored, _cellsExpected;

    public IHitFilter? Filter { get; init; }

    public PairAdvice? Advice { get; init; }

    public TargetCatalog Targets => comparer.Targets;

    public bool IsRanked => top is not null;

    /// <summary>Whether pairs are scored in blocks, which then should be large.</summary>
    public bool ScoresFirst => IsRanked || Filter is not null || comparer.ScoresFirst;

    public long PairsDone => ScoresFirst ? _pairsScored : _results.PairsWritten;

    /// <summary>Whether all the work is planned, so that the context's progress is that of the whole.</summary>
    public bool KnowsTotal { get; private set; }

    private bool IsFull =>
        _results.IsFull || _pairsScoring > 3L * BlockPairs / 2 || _scoring.Count > (context.Threads == 1 ? 0 : 2 * context.Threads);

    /// <summary>Announces the cells of all blocks still to come.</summary>
    public void Expect(long cells)
    {
        context.Plan(cells);
        (_cellsExpected, KnowsTotal) = (cells, true);
    }

    public void AddTarget(PreparedSequence target, bool isStreamed) =>
        Targets.Add(target, isNamed: !comparer.ScoreIsResult, isStreamed);

    public void Add(PairBlock block)
    {
        Advice?.Review(block);
        comparer.Admit(block);
        long cells = block.Cells;
        context.Plan(Math.Max(0, cells - _cellsExpected));
        _cellsExpected = Math.Max(0, _cellsExpected - cells);
        if (ScoresFirst)
        {
            // Blocks that each had a thread would all end together, and their results be written while the other cores idle.
            // So a block that can keep several threads busy waits its turn.
            Task? turn = block.SharesWell ? _scoring.ElementAtOrDefault(^Math.Max(1, context.Threads / 2)).Job : null;
            _scoring.Enqueue((context.Start(() => block.Score(comparer, context), after: turn), block.Count));
            _pairsScoring += block.Count;
        }
        else
        {
            for (int pair = 0; pair < block.Count; pair++)
            {
                (int query, int target, _) = block[pair];
                Complete(block.Queries[query], block.Targets[target], score: null);
            }

            _results.Submit();
        }

        Pump(until: () => !IsFull);
    }

    /// <summary>Writes the results of all blocks so far, waiting no longer than given.</summary>
    public void Drain(int milliseconds = int.MaxValue)
    {
        long deadline = Environment.TickCount64 + milliseconds;
        Pump(until: () => (_scoring.Count == 0 && _results.Head is null) || Environment.TickCount64 >= deadline);
    }

    public void Finish()
    {
        KnowsTotal = true;
        Drain();
        Targets.IsComplete = true;
        _awaitingSize.ForEach(pair => Offer(pair.Query, pair.Target, pair.Score));
        _awaitingSize.Clear();
        CompleteRankings();
        _results.Submit();
        Drain();
        Advice?.Finish();
    }

    private void Pump(Func<bool> until)
    {
        while (true)
        {
            _results.WriteReady();
            Task<ScoredBlock>? scoring = _scoring.Count > 0 ? _scoring.Peek().Job : null;
            if (scoring is { IsCompleted: true })
            {
                _pairsScoring -= _scoring.Dequeue().Pairs;
                Select(scoring.GetAwaiter().GetResult());
            }
            else if (until())
            {
                sink.Pulse();
                return;
            }
            else
            {
                Wait([.. new[] { scoring, _results.Head }.OfType<Task>()]);
            }
        }
    }

    private void Wait(Task[] jobs)
    {
        sink.Pulse();
        Task.WaitAny(jobs, PulseMilliseconds, context.Cancellation);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Select(ScoredBlock scored)
    {
        PairBlock block = scored.Block;
        Ranking[]? rankings = IsRanked ? [.. block.Queries.Select(RankingOf)] : null;
        for (int pair = 0; pair < block.Count; pair++, _pairsScored++)
        {
            (int query, int target, int index) = block[pair];
            PairScore score = scored.Scores[index];
            SeqAlignException? fault = scored.Faults?[index];
            if (rankings is not null && fault is null)
            {
                rankings[query].Offer(block.Targets[target], score);
            }
            else if (fault is not null)
            {
                Complete(block.Queries[query], block.Targets[target], score, fault);
            }
            else if (score.Rank != PairComparer.Dropped)
            {
                Offer(block.Queries[query], block.Targets[target], score);
            }

            if (pair % 4096 == 0)
            {
                sink.Pulse();
            }
        }

        if (block.EndsItsQueries)
        {
            CompleteRankings();
        }

        _results.Submit();
    }

    private Ranking RankingOf(PreparedSequence query) =>
        _rankings.TryGetValue(query, out Ranking? ranking) ? ranking : _rankings[query] = new Ranking(top!.Value);

    private void CompleteRankings()
    {
        foreach ((PreparedSequence query, Ranking ranking) in _rankings)
        {
            foreach ((PreparedSequence target, PairScore score) in ranking.BestFirst)
            {
                Offer(query, target, score);
            }
        }

        _rankings.Clear();
    }

    private void Offer(PreparedSequence query, PreparedSequence target, PairScore score)
    {
        if (Filter?.MayKeep(query, target, score.Rank) == false)
        {
            return;
        }

        if (Filter is null || Targets.IsComplete)
        {
            Complete(query, target, score);
            return;
        }

        _awaitingSize.Add((query, target, score));
        if (_awaitingSize.Count >= _awaitingLimit)
        {
            _awaitingSize.RemoveAll(pair => !Filter.MayKeep(pair.Query, pair.Target, pair.Score.Rank));
            _awaitingLimit = Math.Max(FewestAwaitingToSift, 2 * _awaitingSize.Count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Complete(PreparedSequence query, PreparedSequence target, PairScore? score, SeqAlignException? fault = null)
    {
        _results.Add(query, target, score, fault);
        while (_results.IsFull)
        {
            Wait([_results.Head!]);
            _results.WriteReady();
        }
    }
}
