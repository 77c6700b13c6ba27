using SeqAlign.Sequences;

namespace SeqAlign.Batches;

/// <summary>A filter that depends on the size of the whole search, so that pairs wait for the last target.</summary>
internal interface IHitFilter
{
    /// <summary>False only where the pair is sure to fail, however many targets are still to come.</summary>
    bool MayKeep(PreparedSequence query, PreparedSequence target, double score);
}
