using SeqAlign.Batches.Pairing;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>What completing a pair takes, which tells how far work may run ahead of the results.</summary>
internal enum Completion
{
    /// <summary>No more than its score, so it is done on the calling thread.</summary>
    Immediate,

    /// <summary>Work on another thread.</summary>
    Worked,

    /// <summary>Work whose result keeps a whole table alive, so that only few should wait.</summary>
    HoldsTable,
}

/// <summary>What a batch does to each pair. The batching, ranking and ordering are the same for all.</summary>
internal interface IPairOperation<out TResult>
{
    IPairScorer Scorer { get; }

    Completion Completion { get; }

    /// <summary>Whether to score whole blocks first, since a filter or the strand follows from the scores.</summary>
    bool ScoresFirst { get; }

    /// <summary>Whether the pairs of such a block are completed sooner if they are scored first.</summary>
    bool GainsFromScores(PairBlock block, VectorWidth width) => false;

    /// <summary>A pair's results, which may be lazy. It runs on any thread.</summary>
    IEnumerable<TResult> Complete(ScoredPair pair, WorkContext context);
}
