using SeqAlign.Sequences;

namespace SeqAlign.Batches;

/// <summary>One query's best targets so far. Of equal ones, the earlier stays.</summary>
internal sealed class Ranking(int size)
{
    // The worst is at the head: the lowest rank, and of those the latest.
    private readonly PriorityQueue<(PreparedSequence Target, PairScore Score), (double Rank, long Earliness)> _kept = new();
    private double _toBeat = PairComparer.Dropped;
    private long _earliness;

    public IEnumerable<(PreparedSequence Target, PairScore Score)> BestFirst =>
        _kept.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element);

    public void Offer(PreparedSequence target, PairScore score)
    {
        if (score.Rank <= _toBeat)
        {
            return;
        }

        _kept.Enqueue((target, score), (score.Rank, _earliness--));
        if (_kept.Count > size)
        {
            _kept.Dequeue();
        }

        _toBeat = _kept.Count == size ? _kept.Peek().Score.Rank : _toBeat;
    }
}
