using SeqAlign.Model;
using SeqAlign.Repeats;
using SeqAlign.Results;
using SeqAlign.Tables;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>Several local alignments of each pair, best first. The hits of all strands or frames are merged.</summary>
/// <param name="scorer">The scoring.</param>
/// <param name="count">The most hits of a pair.</param>
/// <param name="toResult">What to give for a hit.</param>
internal sealed class NearOptimalOperation<TResult>(
    AlignmentScorer scorer, int count, Func<PreparedPair, Alignment, TResult> toResult)
    : IPairOperation<TResult>
{
    public IPairScorer Scorer => scorer;

    public Completion Completion => Completion.Worked;

    public bool ScoresFirst => scorer.MinimumScore is not null;

    public IEnumerable<TResult> Complete(ScoredPair pair, WorkContext context)
    {
        PreparedPair[] strands = scorer.Pairs.PrepareAll(pair);
        context.Plan((strands.Length - 1L) * pair.Query.Length * pair.Target.Length);
        HashSet<(bool, int, int)> paired = [];
        TResult[] results = [.. strands
            .SelectMany(strand => Hits(strand, context), (strand, hit) => (Strand: strand, Hit: hit))
            .OrderByDescending(found => found.Hit.Score)
            .Where(found => IsNew(found.Hit, paired))
            .Take(count)
            .Select(found => toResult(found.Strand, found.Hit))];
        if (results.Length > 0 || scorer.MinimumScore > 0)
        {
            return results;
        }

        // Every pair gives a result unless it is filtered, as where only the best hit is wanted.
        PreparedPair first = strands[0];
        return [toResult(first, new Alignment(first.Describe(new EditPath(0, 0, 0, []), first.Problem)))];
    }

    private IEnumerable<Alignment> Hits(PreparedPair pair, WorkContext context)
    {
        RowRecurrence recurrence = WholeTables.RecurrenceFor(pair);
        IEnumerable<EditPath> paths = pair.Setting.Gaps is null
            ? NearOptimalSearch.Hits(recurrence.Problem, scorer.GapPlacement, context)
            : HitsByRefilling(recurrence, context);
        HashSet<(bool, int, int)> paired = [];
        return paths.Select(path => WholeTables.ToResult(pair, recurrence, path))
            .TakeWhile(hit => !(hit.Score < scorer.MinimumScore))
            .Where(hit => IsNew(hit, paired))
            .Take(count);
    }

    /// <summary>
    /// A circle that is written twice gives each hit again, whole or in part, and in another frame too. This tells
    /// those by the positions that they pair, and records the positions of a new one.
    /// </summary>
    private bool IsNew(Alignment hit, HashSet<(bool IsReverse, int Query, int Target)> paired)
    {
        if (!scorer.Pairs.IsCircular)
        {
            return true;
        }

        (RowPositions query, RowPositions target) = (hit.QueryRow.Positions, hit.TargetRow.Positions);
        (bool, int, int)[] pairs = [.. PairedLetters.Of(hit)
            .Select(pair => (hit.Facts.IsReverse, query.At(pair.QueryOffset), target.At(pair.TargetOffset)))];
        bool isNew = !paired.Overlaps(pairs);
        paired.UnionWith(isNew ? pairs : []);
        return isNew;
    }

    /// <summary>
    /// Under costs by length any cell may depend on any other in its row and column, so the whole table is filled
    /// for each hit.
    /// </summary>
    private IEnumerable<EditPath> HitsByRefilling(RowRecurrence recurrence, WorkContext context)
    {
        while (new ScoreTable(recurrence, context) is { Optimum: > 0 } table)
        {
            EditPath path = WholeTables.FirstPath(table, scorer.GapPlacement, context);
            yield return path;
            context.Plan(recurrence.Problem.Cells);
            foreach ((int row, int column) in path.Pairs())
            {
                recurrence.Barred.TryAdd(row, []);
                recurrence.Barred[row].Add(column);
            }
        }
    }
}
