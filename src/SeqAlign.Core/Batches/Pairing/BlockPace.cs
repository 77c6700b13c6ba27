namespace SeqAlign.Batches.Pairing;

/// <summary>
/// Says when streamed input has made a block. Blocks start small, so that first results come at once, and grow until
/// lanes and cores are full. Input that only trickles in is answered item by item.
/// </summary>
/// <param name="clock">Tells the time.</param>
/// <param name="scoresFirst">Whether blocks are scored in lanes, which wants them large.</param>
/// <param name="isRanked">Whether results wait for a ranking, so that haste gains nothing.</param>
internal sealed class BlockPace(TimeProvider clock, bool scoresFirst, bool isRanked)
{
    public const int MostScoredItems = 4096;
    public const int MostAlignedItems = 256;
    public const long MostLetters = 8_000_000;
    public const int GrowthFactor = 8;

    /// <summary>Items further apart than this are a trickle.</summary>
    public static readonly TimeSpan Trickle = TimeSpan.FromMilliseconds(40);

    /// <summary>No item waits longer than this for its block to fill, as long as others follow it.</summary>
    public static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(250);

    // A pool's first block gives the cores work while the rest is read.
    private const int FirstPooledItems = 512;
    private const int MostPooledItems = 32_768;
    private const long MostPooledLetters = 16_000_000;
    private static readonly TimeSpan LongestWaitInPool = TimeSpan.FromSeconds(5);

    private bool _pools;
    private long _firstItemTime;
    private long? _lastItemTime;
    private long _letters;
    private int _items;
    private int _itemLimit = 1;

    /// <summary>How long to wait for a block's results before taking more input.</summary>
    public TimeSpan Patience { get; private set; }

    /// <summary>
    /// Makes blocks far larger, for input that settles no result before it ends. The more sequences are sorted
    /// together, the less a lane waits for a longer one beside it.
    /// </summary>
    public void Pool()
    {
        _pools = true;
        _itemLimit = FirstPooledItems;
    }

    /// <summary>Counts an item, and tells whether the block should now go.</summary>
    public bool Add(int letters)
    {
        long now = clock.GetTimestamp();
        bool trickles = !isRanked && (_lastItemTime is not { } last || clock.GetElapsedTime(last, now) > Trickle);
        Patience = trickles ? Trickle : TimeSpan.Zero;
        _lastItemTime = now;
        if (_items++ == 0)
        {
            _firstItemTime = now;
        }

        _letters += letters;
        return trickles
            || _items >= _itemLimit
            || _letters >= (_pools ? MostPooledLetters : MostLetters)
            || clock.GetElapsedTime(_firstItemTime, now) > (_pools ? LongestWaitInPool : LongestWait);
    }

    public void StartBlock()
    {
        int ceiling = scoresFirst ? MostScoredItems : MostAlignedItems;
        _itemLimit = _pools ? MostPooledItems : Math.Min(ceiling, GrowthFactor * _itemLimit);
        _items = 0;
        _letters = 0;
    }

    /// <summary>The time that went into results was no pause of the input's.</summary>
    public void Resume() => _lastItemTime = clock.GetTimestamp();
}
