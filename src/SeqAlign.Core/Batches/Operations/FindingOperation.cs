using System.Collections.Concurrent;
using SeqAlign.Kernels;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Batches.Operations;

/// <summary>
/// Finds any number of things for each pair. All queries search a target at once, a pair ranks by its nearest find,
/// and one without any is dropped.
/// </summary>
/// <param name="isRanked">Whether only some pairs will be completed.</param>
internal abstract class FindingOperation<TFound, TResult>(bool isRanked) : IPairOperation<TResult>, IPairScorer
{
    // What scoring found, until its pair is completed. Under a ranking most never are, so the winners search again.
    private readonly ConcurrentDictionary<(PreparedSequence Query, PreparedSequence Target), TFound[]> _found = [];

    public IPairScorer Scorer => this;

    public Completion Completion => Completion.Worked;

    public bool ScoresFirst => true;

    /// <summary>Each find has its own strand.</summary>
    public Strand Strand => Strand.Both;

    public virtual ScoringRules? Rules => null;

    public virtual string? Advice => null;

    public abstract PreparedSequence Prepare(SequenceRecord record, bool isQuery);

    public PairScore[] Score(
        IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context)
    {
        var scores = new PairScore[queries.Count * targets.Count];
        context.For(targets.Count, target =>
        {
            foreach ((int query, TFound[] found) in Find(queries, targets[target], context).Index())
            {
                double rank = found.Length > 0 ? -found.Min(DistanceOf) : PairScore.Dropped;
                scores[(query * targets.Count) + target] = new PairScore(rank, Strand.Forward);
                if (found.Length > 0 && !isRanked)
                {
                    _found[(queries[query], targets[target])] = found;
                }
            }
        });
        return scores;
    }

    public IEnumerable<TResult> Complete(ScoredPair pair, WorkContext context)
    {
        bool isKept = _found.TryRemove((pair.Query, pair.Target), out TFound[]? kept);
        context.Advance(isKept ? (long)pair.Query.Length * pair.Target.Length : 0);
        return (kept ?? Find([pair.Query], pair.Target, context)[0]).Select(found => ToResult(pair, found));
    }

    /// <summary>For each query, what it finds in the target, in order.</summary>
    protected abstract TFound[][] Find(
        IReadOnlyList<PreparedSequence> queries, PreparedSequence target, WorkContext context);

    protected abstract int DistanceOf(TFound found);

    protected abstract TResult ToResult(ScoredPair pair, TFound found);
}
