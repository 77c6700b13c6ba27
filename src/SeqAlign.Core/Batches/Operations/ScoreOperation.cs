using System.Runtime.CompilerServices;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>The score of each pair's best alignment.</summary>
internal sealed class ScoreOperation(AlignmentScorer scorer) : IPairOperation<AlignmentScore>
{
    public IPairScorer Scorer => scorer;

    public Completion Completion => Completion.Immediate;

    public bool ScoresFirst => true;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IEnumerable<AlignmentScore> Complete(ScoredPair pair, WorkContext context) =>
        [scorer.Pairs.Prepare(pair).ToResult(pair.Rank)];
}
