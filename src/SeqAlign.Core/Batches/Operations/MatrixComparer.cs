using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Tables;
using SeqAlign.Threading;

namespace SeqAlign.Batches.Operations;

/// <summary>The filled table of each pair, whole or cell by cell.</summary>
internal sealed class MatrixComparer(AlignmentOptions options, GapCostTable? gaps, bool asCells) : TableComparer(options, gaps)
{
    public const int MostCells = 1_000_000;

    public override bool ResultsHoldTables => true;

    public override object Complete(PreparedSequence query, PreparedSequence target, PairScore? score, WorkContext context)
    {
        PreparedPair pair = Pose(query, target, score?.Strand ?? Strand);
        PairProblem problem = pair.Problem;
        if (problem.Cells > MostCells)
        {
            throw new SeqAlignException(
                "PairTooLarge",
                $"{problem.Rows} x {problem.Columns} letters are more than the 1,000,000 cells that a table may have. Take shorter stretches, or Invoke-{pair.Setting.Mode}Alignment for the alignment alone.");
        }

        // The marked path is the one that the Invoke cmdlets give.
        RowRecurrence recurrence = RecurrenceFor(problem);
        var table = new ScoreTable(recurrence, context, wholeCells: long.MaxValue);
        EditPath path = Gaps is null ? PairSolver.Align(problem, context, GapPlacement, table.Optimum) : FirstPath(table, context);
        var matrix = new AlignmentMatrix(pair, table, path, ToResult(pair, recurrence, path));
        return asCells ? matrix.GetCells() : matrix;
    }
}
