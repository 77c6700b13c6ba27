using SeqAlign.Sequences;

namespace SeqAlign.Batches.Pairing;

/// <summary>Pairs each streamed sequence with every held one.</summary>
internal sealed class CrossPairing : ISequencePairing
{
    // With this many for each shard, the held side can be split evenly however short the stream is.
    private const int ManyForEachShard = 64;

    // A block ends on a multiple of this many where it can, so that the streamed side fills whole vectors.
    private const int Lanes = 32;

    private readonly PreparedSequence[] _held;
    private readonly long _heldLetters;
    private readonly Shard? _streamShard;
    private readonly TargetCatalog _targets;
    private List<PreparedSequence> _streamed = [];
    private long _streamedLetters;

    public CrossPairing(
        IReadOnlyList<PreparedSequence> held, bool streamsQueries, bool isRanked, Shard shard, TargetCatalog targets)
    {
        // A ranking needs all of its query's targets in one shard.
        bool shardsHeld = isRanked ? !streamsQueries : held.Count >= (long)ManyForEachShard * shard.Count;
        _held = [.. held.Where(sequence => !shardsHeld || shard.Takes(sequence.Length))];
        _heldLetters = _held.Sum(sequence => (long)sequence.Length);
        _streamShard = shardsHeld ? null : shard;
        _targets = targets;
        TakesQueries = streamsQueries;
        if (streamsQueries)
        {
            targets.AddAll(held);
        }
    }

    public bool TakesQueries { get; }

    /// <summary>
    /// Whether any number of streamed targets may gather, to meet a few queries at a time. That changes the order of
    /// the pairs, so it is only for rankings.
    /// </summary>
    public bool PoolsTargets { get; init; }

    public bool IsFull => !PoolsTargets && FillsBlock;

    private bool FillsBlock =>
        PairBlock.IsFull((long)_streamed.Count * _held.Length, (double)_streamedLetters * _heldLetters)
        || (_streamed.Count % Lanes == 0 && (long)(_streamed.Count + Lanes) * _held.Length > PairBlock.MostPairs);

    /// <summary>This shard's cells, where the stream will have so many letters.</summary>
    public long CellsFor(long streamedLetters) => _heldLetters * streamedLetters / (_streamShard?.Count ?? 1);

    public bool Add(PreparedSequence sequence)
    {
        if (!TakesQueries)
        {
            _targets.AddStreamed(sequence);
        }

        if (_held.Length == 0 || _streamShard?.Takes(sequence.Length) == false)
        {
            return false;
        }

        _streamed.Add(sequence);
        _streamedLetters += sequence.Length;
        return true;
    }

    public IEnumerable<PairBlock> TakeBlocks(bool isLast)
    {
        List<PreparedSequence> streamed = _streamed;
        long cells = _streamedLetters * _heldLetters;
        _streamed = [];
        _streamedLetters = 0;
        return streamed switch
        {
            [] => [],
            [PreparedSequence one] => PairBlock.Slice(one, _held, oneIsQuery: TakesQueries),
            _ when TakesQueries =>
                [new PairBlock(streamed, _held, PairOrder.ByQuery) { EndsItsQueries = true, KnownCells = cells }],
            _ when PoolsTargets => _held
                .Chunk(Math.Max(1, PairBlock.MostPairs / streamed.Count))
                .Select(queries => new PairBlock(queries, streamed, PairOrder.ByTarget)),
            _ => [new PairBlock(_held, streamed, PairOrder.ByTarget) { KnownCells = cells }],
        };
    }
}
