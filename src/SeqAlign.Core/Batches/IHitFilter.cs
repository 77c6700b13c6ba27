using SeqAlign.Batches.Operations;

namespace SeqAlign.Batches;

/// <summary>A filter that depends on the size of the whole search, so pairs may wait for the last target.</summary>
internal interface IHitFilter
{
    /// <summary>True where the pair goes on now. Otherwise it is dropped, or held back.</summary>
    bool Admits(ScoredPair pair);

    /// <summary>The scores below which pairs are sure to be dropped, for any thread to ask.</summary>
    LeastSignificantScore LeastScoresSoFar();

    /// <summary>The pairs that were held back and pass, in their order, once all targets are counted.</summary>
    IEnumerable<ScoredPair> Release();
}
