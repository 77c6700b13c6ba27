using SeqAlign.Batches.Operations;

namespace SeqAlign.Batches;

/// <summary>One query's best targets so far. Of equal ones, the earlier stays.</summary>
internal sealed class Ranking(int size)
{
    // The worst is at the head: the lowest rank, and of those the latest.
    private readonly PriorityQueue<ScoredPair, (double Rank, long Earliness)> _kept = new();
    private long _earliness;

    /// <summary>Only a higher rank than this gets in.</summary>
    public double RankToBeat { get; private set; } = PairScore.Dropped;

    public IEnumerable<ScoredPair> BestFirst =>
        _kept.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element);

    public void Offer(ScoredPair pair)
    {
        if (pair.Rank <= RankToBeat)
        {
            return;
        }

        _kept.Enqueue(pair, (pair.Rank, _earliness--));
        if (_kept.Count > size)
        {
            _kept.Dequeue();
        }

        if (_kept.Count == size)
        {
            RankToBeat = _kept.Peek().Rank;
        }
    }
}
