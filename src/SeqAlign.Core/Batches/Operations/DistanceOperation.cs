using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>The edit distance of each pair.</summary>
internal sealed class DistanceOperation(DistanceScorer scorer) : IPairOperation<EditDistance>
{
    public IPairScorer Scorer => scorer;

    public Completion Completion => Completion.Immediate;

    public bool ScoresFirst => true;

    public IEnumerable<EditDistance> Complete(ScoredPair pair, WorkContext context) =>
        [scorer.ToResult(pair, scorer.DistanceOf(pair)!.Value)];
}
