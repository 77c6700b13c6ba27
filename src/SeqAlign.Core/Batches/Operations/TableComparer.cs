using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Tables;
using SeqAlign.Threading;

namespace SeqAlign.Batches.Operations;

/// <summary>A comparer whose results come from a <see cref="ScoreTable"/>, under the scheme's gap costs or under costs by length.</summary>
internal abstract class TableComparer(AlignmentOptions options, GapCostTable? gaps, bool scoreOnly = false) : AlignmentComparer(options, scoreOnly)
{
    public override GapCostTable? Gaps => gaps;

    /// <summary>Runs the gap function here, on the feeding thread, but not for pairs that will be refused.</summary>
    public override void Admit(PairBlock block)
    {
        if (gaps is null)
        {
            return;
        }

        int longest = 0;
        for (int pair = 0; pair < block.Count; pair++)
        {
            (int query, int target, _) = block[pair];
            (int rows, int columns) = (block.Queries[query].Length, block.Targets[target].Length);
            longest = GeneralGapRecurrence.IsAffordable(rows, columns, gaps) ? Math.Max(longest, Math.Max(rows, columns)) : longest;
        }

        gaps.Evaluate(longest);
    }

    protected static Alignment ToResult(PreparedPair pair, RowRecurrence recurrence, EditPath path) =>
        new(pair.Describe(path, recurrence.Problem) with { Score = recurrence.ToScore(path.Score) });

    /// <summary>The first optimal path, with its gaps where <see cref="AlignmentComparer.GapPlacement"/> wants them.</summary>
    protected EditPath FirstPath(ScoreTable table, WorkContext context)
    {
        EditPath path = new OptimalPaths(table).All().First();
        return GapPlacement == GapPlacement.Left ? path : path.WithGapsRight(table.Problem, backwards =>
        {
            RowRecurrence recurrence = table.Recurrence.For(backwards);
            foreach ((int row, HashSet<int> columns) in table.Recurrence.Barred)
            {
                recurrence.Barred[path.QueryEnd + 1 - row] = [.. columns.Select(column => path.TargetEnd + 1 - column)];
            }

            context.Plan(backwards.Cells);
            return new OptimalPaths(new ScoreTable(recurrence, context)).All().First();
        });
    }

    protected RowRecurrence RecurrenceFor(PairProblem problem) =>
        gaps is null ? new AffineRecurrence(problem) : new GeneralGapRecurrence(problem, gaps);

    protected override double[] Rank(IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context) =>
        gaps is null
        ? base.Rank(queries, targets, context)
        : RankEach(queries, targets, context, (query, target) =>
        {
            var table = new ScoreTable(RecurrenceFor(Pose(query, target, Strand.Forward).Problem), context);
            return Filter(table.Recurrence.ToScore(table.Optimum));
        });
}
