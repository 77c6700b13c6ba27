namespace SeqAlign.Batches;

/// <summary>
/// One of several processes that see the same items in the same order. Each item goes to whichever has the least
/// work so far, so all agree on the split without talking, and their loads differ by at most one item.
/// </summary>
internal sealed class Shard(int number, int count)
{
    private readonly PriorityQueue<int, (double Load, int Number)> _loads = new(Enumerable.Range(1, count).Select(shard => (shard, (0.0, shard))));

    public int Count => count;

    public bool Takes(double work)
    {
        if (count == 1)
        {
            return true;
        }

        _loads.TryDequeue(out int lightest, out (double Load, int) priority);
        _loads.Enqueue(lightest, (priority.Load + work + 1, lightest));
        return lightest == number;
    }
}
