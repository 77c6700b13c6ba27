using SeqAlign.Batches.Operations;
using SeqAlign.Batches.Pairing;
using SeqAlign.Work;

namespace SeqAlign.Batches;

/// <summary>A block with its scores, query by query. Faults are null unless some pair was refused.</summary>
internal sealed record ScoredBlock(PairBlock Block, PairScore[] Scores, SeqAlignException?[]? Faults)
{
    /// <summary>Takes the place of the scores, where the scorer has kept only the pairs that may be chosen.</summary>
    public ShortlistedPair[]? Shortlist { get; private init; }

    /// <summary>Where the scorer refuses some pair, scores them one by one, so that only that pair is lost.</summary>
    public static ScoredBlock Of(PairBlock block, IPairScorer scorer, Cutoffs cutoffs, WorkContext context)
    {
        if (block.Order != PairOrder.SideBySide)
        {
            try
            {
                return scorer.Shortlist(block, cutoffs.Top, context) is { } shortlist
                    ? new ScoredBlock(block, Scores: [], Faults: null) { Shortlist = shortlist }
                    : new ScoredBlock(block, scorer.Score(block, cutoffs, context), Faults: null);
            }
            catch (SeqAlignException)
            {
                context.Plan(block.Cells);
            }
        }

        var scores = new PairScore[block.Count];
        var faults = new SeqAlignException?[block.Count];
        context.For(block.Count, pair =>
        {
            (int query, int target, int index) = block[pair];
            try
            {
                scores[index] = scorer.Score([block.Queries[query]], [block.Targets[target]], context)[0];
            }
            catch (SeqAlignException fault)
            {
                faults[index] = fault;
            }
        });
        return new ScoredBlock(block, scores, Array.Exists(faults, fault => fault is not null) ? faults : null);
    }
}

/// <summary>A pair that is to give results, or the fault that it gives in their place.</summary>
internal readonly record struct ChosenPair(ScoredPair Pair, SeqAlignException? Fault = null);
