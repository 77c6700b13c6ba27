using SeqAlign.Sequences;

namespace SeqAlign.Batches.Pairing;

/// <summary>
/// Takes ready-made pairs, such as the rows of a table. For a ranking, rows whose queries have the same id and letters
/// share a query.
/// </summary>
internal sealed class RowPairing(bool isRanked, Shard shard, TargetCatalog catalog) : IPairing
{
    // Null for a query that another shard has.
    private readonly Dictionary<(string Id, string Letters), PreparedSequence?> _rankedQueries = [];
    private List<PreparedSequence> _queries = [];
    private List<PreparedSequence> _targets = [];

    public bool IsFull => false;

    /// <summary>Returns whether the next block grew by it.</summary>
    public bool Add(PreparedSequence query, PreparedSequence target)
    {
        catalog.IsPaired = true;
        catalog.AddStreamed(target);
        if (!isRanked || !_rankedQueries.TryGetValue((query.Id, query.Letters), out PreparedSequence? taken))
        {
            taken = shard.Takes((double)query.Length * target.Length) ? query : null;
        }

        if (isRanked)
        {
            _rankedQueries[(query.Id, query.Letters)] = taken;
        }

        if (taken is not null)
        {
            _queries.Add(taken);
            _targets.Add(target);
        }

        return taken is not null;
    }

    public IEnumerable<PairBlock> TakeBlocks(bool isLast)
    {
        var block = new PairBlock(_queries, _targets, PairOrder.SideBySide);
        _queries = [];
        _targets = [];
        return block.Count == 0 ? [] : [block];
    }
}
