using SeqAlign.Sequences;

namespace SeqAlign.Batches;

/// <summary>Pairs each streamed sequence with every held one.</summary>
internal sealed class CrossFeeder : SequenceFeeder
{
    // With this many for each shard, the held side can be split evenly however short the stream is.
    private const int ManyForEachShard = 64;

    private readonly PreparedSequence[] _held;
    private readonly bool _streamsQueries;
    private readonly long _heldLetters;
    private readonly Shard? _streamShard;
    private List<PreparedSequence> _streamed = [];
    private long _streamedLetters;

    public CrossFeeder(PairStream stream, IReadOnlyList<PreparedSequence> held, bool streamsQueries, Shard shard)
        : base(stream)
    {
        // A ranking needs all of its query's targets in one shard.
        bool shardsHeld = stream.IsRanked ? !streamsQueries : held.Count >= (long)ManyForEachShard * shard.Count;
        _held = [.. held.Where(sequence => !shardsHeld || shard.Takes(sequence.Length))];
        _heldLetters = _held.Sum(sequence => (long)sequence.Length);
        _streamShard = shardsHeld ? null : shard;
        _streamsQueries = streamsQueries;
        foreach (PreparedSequence target in streamsQueries ? held : [])
        {
            stream.AddTarget(target, isStreamed: false);
        }

        stream.Targets.IsComplete = streamsQueries;
    }

    /// <summary>Announces the whole stream, for progress.</summary>
    public void Expect(long letters) => Stream.Expect(_heldLetters * letters / (_streamShard?.Count ?? 1));

    public override void Add(PreparedSequence sequence)
    {
        if (!_streamsQueries)
        {
            Stream.AddTarget(sequence, isStreamed: true);
        }

        if (_held.Length > 0 && _streamShard?.Takes(sequence.Length) != false)
        {
            _streamed.Add(sequence);
            _streamedLetters += sequence.Length;
            Gathered(sequence.Length, IsLarge((long)_streamed.Count * _held.Length, (double)_streamedLetters * _heldLetters));
        }
    }

    protected override void SubmitBlock()
    {
        List<PreparedSequence> streamed = _streamed;
        (_streamed, _streamedLetters) = ([], 0);
        if (streamed is [PreparedSequence one])
        {
            AddSliced(one, _held, _streamsQueries);
        }
        else
        {
            Stream.Add(
                _streamsQueries
                    ? new PairBlock(streamed, _held, PairOrder.ByQuery) { EndsItsQueries = true }
                    : new PairBlock(_held, streamed, PairOrder.ByTarget));
        }
    }
}
