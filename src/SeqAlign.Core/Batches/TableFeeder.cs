using SeqAlign.Sequences;

namespace SeqAlign.Batches;

/// <summary>Takes ready-made pairs, such as the rows of a table. For a ranking, rows with the same query id and letters share a query.</summary>
internal sealed class TableFeeder(PairStream stream, Shard shard) : PairFeeder(stream)
{
    // Null for a query that another shard has.
    private readonly Dictionary<(string Id, string Letters), PreparedSequence?> _rankedQueries = [];
    private List<PreparedSequence> _queries = [], _targets = [];

    public void Add(PreparedSequence query, PreparedSequence target)
    {
        Stream.Targets.IsPaired = true;
        Stream.AddTarget(target, isStreamed: true);
        PreparedSequence? taken = null;
        if (!Stream.IsRanked || !_rankedQueries.TryGetValue((query.Id, query.Letters), out taken))
        {
            taken = shard.Takes((double)query.Length * target.Length) ? query : null;
        }

        if (Stream.IsRanked)
        {
            _rankedQueries[(query.Id, query.Letters)] = taken;
        }

        if (taken is not null)
        {
            _queries.Add(taken);
            _targets.Add(target);
            Gathered(query.Length + target.Length);
        }
    }

    protected override void SubmitBlock()
    {
        var block = new PairBlock(_queries, _targets, PairOrder.SideBySide);
        (_queries, _targets) = ([], []);
        Stream.Add(block);
    }
}
