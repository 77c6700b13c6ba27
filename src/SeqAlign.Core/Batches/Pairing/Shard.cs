namespace SeqAlign.Batches.Pairing;

/// <summary>
/// One of several processes that see the same items in the same order. Each item goes to whichever has the least
/// work so far, so all agree on the split without talking, and their loads differ by at most one item.
/// </summary>
internal sealed class Shard(int number, int count)
{
    public int Count => count;

    private PriorityQueue<int, (double Load, int Number)> Loads =>
        field ??= new(Enumerable.Range(1, count).Select(shard => (shard, (0.0, shard))));

    public bool Takes(double work)
    {
        if (count == 1)
        {
            return true;
        }

        Loads.TryDequeue(out int lightest, out (double Load, int) priority);
        Loads.Enqueue(lightest, (priority.Load + work + 1, lightest));
        return lightest == number;
    }
}
