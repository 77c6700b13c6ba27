using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Repeats;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Statistics;
using SeqAlign.Tables;
using SeqAlign.Threading;

namespace SeqAlign.Batches.Operations;

/// <summary>Up to <paramref name="count"/> local alignments of each pair, best first. On both strands, their hits are merged.</summary>
internal sealed class NearOptimalComparer(AlignmentOptions options, GapCostTable? gaps, int count, bool scoreOnly) : TableComparer(options, gaps)
{
    public override bool ScoresFirst => MinimumScore is not null;

    public override object Complete(PreparedSequence query, PreparedSequence target, PairScore? score, WorkContext context)
    {
        context.Plan((Strands.Length - 1L) * query.Length * target.Length);
        List<(PreparedPair Pair, Alignment Hit)> hits = [.. Strands.Select(strand => Pose(query, target, strand))
            .SelectMany(pair => Hits(pair, context).TakeWhile(hit => !(hit.Score < MinimumScore)).Take(count), (pair, hit) => (pair, hit))
            .OrderByDescending(found => found.hit.Score).Take(count)];

        // Every pair gives a result unless it is filtered, as without -Count.
        if (hits.Count == 0 && !(MinimumScore > 0))
        {
            PreparedPair pair = Pose(query, target, Strands[0]);
            hits.Add((pair, new Alignment(pair.Describe(new EditPath(0, 0, 0, []), pair.Problem))));
        }

        return hits.ConvertAll<object>(found => scoreOnly ? found.Pair.ToResult(found.Hit.Score) : found.Hit);
    }

    private IEnumerable<Alignment> Hits(PreparedPair pair, WorkContext context)
    {
        RowRecurrence recurrence = RecurrenceFor(pair.Problem);
        IEnumerable<EditPath> paths = Gaps is null
            ? NearOptimalSearch.Hits(recurrence.Problem, GapPlacement, context)
            : HitsByRefilling(recurrence, context);
        return paths.Select(path => ToResult(pair, recurrence, path));
    }

    /// <summary>Under costs by length any cell may depend on any other in its row and column, so the whole table is filled for each hit.</summary>
    private IEnumerable<EditPath> HitsByRefilling(RowRecurrence recurrence, WorkContext context)
    {
        while (new ScoreTable(recurrence, context) is { Optimum: > 0 } table)
        {
            EditPath path = FirstPath(table, context);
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
