using SeqAlign.Batches.Pairing;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>
/// Checks sequences and ranks pairs. Scoring runs on any thread, and advances the context by each pair's cells once.
/// </summary>
internal interface IPairScorer
{
    /// <summary>The strands of the query to try.</summary>
    Strand Strand { get; }

    /// <summary>Null where the letters are not scored by their alphabet.</summary>
    ScoringRules? Rules { get; }

    /// <summary>A warning about the whole run, which is read when that has ended.</summary>
    Message? Advice => null;

    /// <summary>Checks a record, so that a fault is reported once and not for each pair that it is in.</summary>
    PreparedSequence Prepare(SequenceRecord record, bool isQuery);

    /// <summary>Sees each block on the calling thread, before any worker does.</summary>
    void Admit(PairBlock block)
    {
    }

    /// <summary>
    /// In the block's order, some pairs among which are all that pass the filter and are among their query's
    /// <paramref name="top"/>. Null where that is no quicker than ranking every pair.
    /// </summary>
    ShortlistedPair[]? Shortlist(PairBlock block, int? top, WorkContext context) => null;

    /// <summary>As the ranks of all pairs, except that those which miss a cutoff may be dropped.</summary>
    PairScore[] Score(PairBlock block, Cutoffs cutoffs, WorkContext context) =>
        Score(block.Queries, block.Targets, context);

    /// <summary>The rank and better strand of every pair, query by query.</summary>
    PairScore[] Score(
        IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context);
}
