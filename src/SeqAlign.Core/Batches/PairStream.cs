using SeqAlign.Batches.Operations;
using SeqAlign.Batches.Pairing;
using SeqAlign.Sequences;
using SeqAlign.Threading;
using SeqAlign.Work;

namespace SeqAlign.Batches;

/// <summary>
/// Takes blocks of pairs through two stages on worker threads: scoring in vector lanes, where anything depends on the
/// scores, and then completing the pairs that are chosen. Work starts only as results are taken, a few blocks at a
/// time, which bounds memory.
/// </summary>
internal sealed class PairStream<TResult>(
    IPairOperation<TResult> operation, PairChooser chooser, TargetCatalog targets, WorkContext context)
{
    private const long MostPairsScoring = 3L * PairBlock.MostPairs / 2;

    private readonly Queue<IEnumerator<PairBlock>> _waiting = new();
    private readonly Queue<(Task<ScoredBlock> Job, int Pairs)> _scoring = new();
    private readonly ResultQueue<TResult> _results = new(operation, context);

    // The chosen pairs that are still to join the results.
    private IEnumerator<ChosenPair>? _chosen;
    private long _pairsScoring;
    private long _pairsScored;
    private long _cellsExpected;
    private bool _isClosing;

    /// <summary>Sees each block as it starts, on the thread that takes the results.</summary>
    public Action<PairBlock>? OnBlock { get; init; }

    /// <summary>Called often on that thread, also while it waits, as a chance to report progress.</summary>
    public Action? OnPulse { get; init; }

    /// <summary>Whether pairs are scored in blocks, which then should be large.</summary>
    public bool ScoresFirst { get; private set; } = chooser.NeedsScores || operation.ScoresFirst;

    public long PairsDone => ScoresFirst ? _pairsScored : _results.PairsDone;

    /// <summary>Whether all the work is planned, so that the context's progress is that of the whole.</summary>
    public bool KnowsTotal { get; private set; }

    private bool IsFull =>
        _results.IsFull
        || _pairsScoring > MostPairsScoring
        || _scoring.Count > (context.Threads == 1 ? 0 : 2 * context.Threads);

    private bool IsIdle => _scoring.Count == 0 && _results.Head is null;

    /// <summary>Announces the cells of all blocks still to come.</summary>
    public void Expect(long cells)
    {
        context.Plan(cells);
        _cellsExpected = cells;
        KnowsTotal = true;
    }

    public void Add(IEnumerable<PairBlock> blocks) => _waiting.Enqueue(blocks.GetEnumerator());

    /// <summary>Says that no more blocks will be added, which settles the rankings.</summary>
    public void Close()
    {
        _isClosing = true;
        KnowsTotal = true;
    }

    /// <summary>
    /// The next outcome. It waits for one while the stream has no room for more input, and after that for as long as
    /// any work is under way and <paramref name="isPatient"/> says so.
    /// </summary>
    public bool TryTake(Func<bool> isPatient, out PairOutcome<TResult> outcome)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        while (!_results.TryTake(out outcome))
        {
            OnPulse?.Invoke();
            if (TryAdvance())
            {
                continue;
            }

            if (!IsFull && (IsIdle || !isPatient()))
            {
                return false;
            }

            Wait();
        }

        return true;
    }

    /// <summary>Takes the step that is nearest to a result, if any can be taken without waiting.</summary>
    private bool TryAdvance()
    {
        if (_chosen is not null)
        {
            return TryQueueChosen(_chosen);
        }

        if (_scoring.TryPeek(out (Task<ScoredBlock> Job, int Pairs) head) && head.Job.IsCompleted)
        {
            _scoring.Dequeue();
            _pairsScoring -= head.Pairs;
            _pairsScored += head.Pairs;
            _chosen = chooser.From(head.Job.GetAwaiter().GetResult()).GetEnumerator();
            return true;
        }

        if (_waiting.Count > 0)
        {
            return TryStartBlock();
        }

        if (_isClosing && _scoring.Count == 0)
        {
            _isClosing = false;
            targets.IsComplete = true;
            _chosen = chooser.Rest().GetEnumerator();
            return true;
        }

        return false;
    }

    private bool TryQueueChosen(IEnumerator<ChosenPair> chosen)
    {
        if (_results.IsFull)
        {
            return false;
        }

        while (chosen.MoveNext())
        {
            _results.Add(chosen.Current);
            if (_results.IsFull)
            {
                return true;
            }
        }

        _results.Submit();
        _chosen = null;
        return true;
    }

    private bool TryStartBlock()
    {
        if (IsFull)
        {
            return false;
        }

        if (_waiting.Peek().MoveNext())
        {
            Start(_waiting.Peek().Current);
        }
        else
        {
            _waiting.Dequeue();
        }

        return true;
    }

    private void Start(PairBlock block)
    {
        OnBlock?.Invoke(block);
        operation.Scorer.Admit(block);
        long cells = block.Cells;
        context.Plan(Math.Max(0, cells - _cellsExpected));
        _cellsExpected = Math.Max(0, _cellsExpected - cells);

        // Once blocks are scored all are, so that none can overtake another.
        ScoresFirst = ScoresFirst || operation.GainsFromScores(block, context.Width);
        if (!ScoresFirst)
        {
            _pairsScored += block.Count;
            _chosen = PairChooser.AllOf(block).GetEnumerator();
            return;
        }

        // Blocks that each had a thread would all end together, and their results be taken while the other cores idle.
        // So a block that can keep several threads busy waits its turn.
        int blocksAtOnce = Math.Max(1, context.Threads / 2);
        Task? turn = block.SharesWell ? _scoring.ElementAtOrDefault(^blocksAtOnce).Job : null;
        Cutoffs cutoffs = chooser.CutoffsOf(block);
        Task<ScoredBlock> job = context.StartPairs(
            within => ScoredBlock.Of(block, operation.Scorer, cutoffs, within), block.Count, cells, turn);
        _scoring.Enqueue((job, block.Count));
        _pairsScoring += block.Count;
    }

    private void Wait()
    {
        // A scored block is of no use while the one before still has pairs to queue.
        Task? scoring = _chosen is null && _scoring.Count > 0 ? _scoring.Peek().Job : null;
        Task[] jobs = [.. new[] { scoring, _results.Head }.OfType<Task>()];
        Task.WaitAny(jobs, WorkScope.PulseMilliseconds, context.Cancellation);
    }
}
