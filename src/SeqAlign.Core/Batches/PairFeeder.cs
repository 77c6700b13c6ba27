using SeqAlign.Sequences;

namespace SeqAlign.Batches;

/// <summary>
/// Gathers streamed input into blocks. They start small, so that first results come at once, and grow until lanes and
/// cores are full. Input that only trickles in is answered item by item.
/// </summary>
internal abstract class PairFeeder(PairStream stream)
{
    private const int MostItems = 4096;
    private const long MostLetters = 8_000_000;
    private const int TrickleMilliseconds = 40;
    private const int PatienceMilliseconds = 250;

    private long _letters, _firstItemTime, _lastItemTime;
    private int _items, _itemLimit = 1;

    protected PairStream Stream { get; } = stream;

    /// <summary>Writes every result that the input so far has settled.</summary>
    public void Drain()
    {
        Submit();
        Stream.Drain();
    }

    public virtual void Finish()
    {
        Submit();
        Stream.Finish();
    }

    /// <summary>Hands what was gathered to the stream.</summary>
    protected abstract void SubmitBlock();

    /// <summary>Called after each item; <paramref name="fillsBlock"/> where the subclass's own limit is reached.</summary>
    protected void Gathered(int letters, bool fillsBlock = false)
    {
        long now = Environment.TickCount64;
        bool trickles = !Stream.IsRanked && now - _lastItemTime > TrickleMilliseconds;
        _firstItemTime = _items++ == 0 ? now : _firstItemTime;
        _letters += letters;
        if (fillsBlock || trickles || _items >= _itemLimit || _letters >= MostLetters || now - _firstItemTime > PatienceMilliseconds)
        {
            Submit();
            Stream.Drain(trickles ? TrickleMilliseconds : 0);
            now = Environment.TickCount64;
        }

        _lastItemTime = now;
    }

    private void Submit()
    {
        if (_items > 0)
        {
            (_items, _letters, _itemLimit) = (0, 0, Math.Min(Stream.ScoresFirst ? MostItems : MostItems / 16, 8 * _itemLimit));
            SubmitBlock();
        }
    }
}

/// <summary>A feeder that takes one sequence at a time.</summary>
internal abstract class SequenceFeeder(PairStream stream) : PairFeeder(stream)
{
    // Some tenths of a second of work.
    private const long SliceCells = 20_000_000_000;

    // So many pairs fill the lanes.
    private const int ManyPairs = 4096;

    public abstract void Add(PreparedSequence sequence);

    /// <summary>Whether a block is as large as is useful. A few long pairs go on at once, so that their results do not wait for each other.</summary>
    protected static bool IsLarge(long pairs, double cells) =>
        pairs >= PairStream.BlockPairs || (cells >= SliceCells && cells / pairs >= SliceCells / ManyPairs);

    /// <summary>Pairs one sequence with many, in as many blocks as that needs.</summary>
    protected void AddSliced(PreparedSequence one, ArraySegment<PreparedSequence> many, bool oneIsQuery)
    {
        long letters = 0;
        for (int first = 0, end = 1; end <= many.Count; end++)
        {
            letters += many[end - 1].Length;
            if (end == many.Count || IsLarge(end - first, (double)letters * one.Length))
            {
                Stream.Add(oneIsQuery
                    ? new PairBlock([one], many[first..end], PairOrder.ByQuery) { EndsItsQueries = end == many.Count }
                    : new PairBlock(many[first..end], [one], PairOrder.ByTarget));
                (first, letters) = (end, 0);
            }
        }
    }
}
