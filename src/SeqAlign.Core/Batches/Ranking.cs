using SeqAlign.Batches.Operations;

namespace SeqAlign.Batches;

/// <summary>One query's best targets so far. Of equal ones, the earlier stays.</summary>
internal sealed class Ranking(int size)
{
    // The worst is at the head: the lowest rank, and of those the latest.
    private readonly PriorityQueue<ScoredPair, (double Rank, long Earliness)> _kept = new();
    private long _earliness;
    private double _rankToBeat = PairScore.Dropped;

    /// <summary>Only a higher rank than this gets in. Workers read it while it rises.</summary>
    public double RankToBeat => Volatile.Read(ref _rankToBeat);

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
            Volatile.Write(ref _rankToBeat, _kept.Peek().Rank);
        }
    }
}
