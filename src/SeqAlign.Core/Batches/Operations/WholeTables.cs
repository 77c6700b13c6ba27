using SeqAlign.Model;
using SeqAlign.Results;
using SeqAlign.Tables;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>The way from a pair to a <see cref="ScoreTable"/>, and from its paths to results.</summary>
internal static class WholeTables
{
    public static RowRecurrence RecurrenceFor(PreparedPair pair) => pair.Setting switch
    {
        { Gaps: { } gaps } => new GeneralGapRecurrence(pair.Problem, gaps),
        { Scheme.HasLongGaps: true } => new TwoPieceRecurrence(pair.Problem),
        _ => new AffineRecurrence(pair.Problem),
    };

    public static ScoreTable Fill(PreparedPair pair, WorkContext context) => new(RecurrenceFor(pair), context);

    public static Alignment ToResult(PreparedPair pair, RowRecurrence recurrence, EditPath path) =>
        new(pair.Describe(path, recurrence.Problem) with { Score = recurrence.ToScore(path.Score) });

    /// <summary>The first optimal path, with its gaps where they are wanted.</summary>
    public static EditPath FirstPath(ScoreTable table, GapPlacement placement, WorkContext context)
    {
        EditPath path = new OptimalPaths(table).All().First();
        return placement == GapPlacement.Left ? path : path.WithGapsRight(table.Problem, backwards =>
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
}
