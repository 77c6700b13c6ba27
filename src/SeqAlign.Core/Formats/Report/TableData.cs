using SeqAlign.Model;
using SeqAlign.Tables;
using static SeqAlign.Formats.Report.ReportJson;

namespace SeqAlign.Formats.Report;

/// <summary>The filled table of a pair as the page reads it, with the sums that made each cell.</summary>
internal static class TableData
{
    /// <summary>A hundred letters each way; more is no longer a table to read.</summary>
    public const int MostCells = 101 * 101;

    public static Raw Of(AlignmentMatrix matrix) => Members(
        ("queryId", matrix.QueryId),
        ("targetId", matrix.TargetId),
        ("query", matrix.Pair.Query.Letters),
        ("target", matrix.Pair.Target.Letters),
        ("strand", matrix.Strand),
        ("mode", matrix.Mode),
        ("scoring", matrix.Scoring),
        ("score", matrix.Score),
        ("optimalCount", matrix.OptimalCount),
        ("hasLinearGaps", matrix.HasLinearGaps),
        ("cells", List(matrix.GetCells().Select(cell => CellOf(matrix, cell)))));

    private static Raw CellOf(AlignmentMatrix matrix, AlignmentCell cell) => Members(
        ("score", cell.Score),
        ("arrows", List(matrix.ArrowsAt(cell.Row, cell.Column).Select(last => (int)last))),
        ("isOnPath", cell.OnPath ? true : null),
        ("mayStart", matrix.Table.Problem.Boundary.CanStartAt(cell.Row, cell.Column) ? true : null),
        ("sums", List(RowRecurrence.Operations.Select(last => SumOf(matrix, new State(cell.Row, cell.Column, last))))));

    /// <summary>
    /// The best way into a cell by one kind of step: the row, column and score that it comes from, the kind of step
    /// before it, and the total. A pair of letters has its sum even where a fresh start beats it.
    /// </summary>
    private static Raw? SumOf(AlignmentMatrix matrix, State state)
    {
        ScoreTable table = matrix.Table;
        (int row, int column, EditOperation last) = state;
        if (last == EditOperation.Pair)
        {
            if (row == 0 || column == 0 || matrix.ToScore(table.CellAt(row - 1, column - 1).Best) is not { } before)
            {
                return null;
            }

            PairProblem problem = table.Problem;
            long steps = problem.Scheme.Scores[problem.Query.Span[row - 1], problem.Target.Span[column - 1]];
            return List<object?>([row - 1, column - 1, before, null, before + problem.Scheme.Unit.ToScore(steps)]);
        }

        if (matrix.ToScore(table.CellAt(row, column)[last]) is not { } total
            || table.Sources(state).Take(1).ToArray() is not [State source])
        {
            return null;
        }

        double? earlier = matrix.ToScore(table.CellAt(source.Row, source.Column)[source.Last]);
        return List<object?>([source.Row, source.Column, earlier, (int)source.Last, total]);
    }
}
