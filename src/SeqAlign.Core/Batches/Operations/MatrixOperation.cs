using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Tables;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>The filled table of each pair.</summary>
internal sealed class MatrixOperation(AlignmentScorer scorer) : IPairOperation<AlignmentMatrix>
{
    public IPairScorer Scorer => scorer;

    public Completion Completion => Completion.HoldsTable;

    public bool ScoresFirst => scorer.Decides;

    public IEnumerable<AlignmentMatrix> Complete(ScoredPair pair, WorkContext context)
    {
        const int MostCells = 1_000_000;
        PreparedPair prepared = scorer.Pairs.Prepare(pair);
        PairProblem problem = prepared.Problem;
        if (problem.Cells > MostCells)
        {
            throw new SeqAlignException(
                "PairTooLarge",
                $"{problem.Rows} x {problem.Columns} letters are more than the 1,000,000 cells that a table may have. "
                + $"Take shorter stretches, or {Term.AlignIn(prepared.Setting.Mode.ToText())} "
                + $"for the alignment alone.");
        }

        // The marked path is the one that aligning the pair gives.
        RowRecurrence recurrence = WholeTables.RecurrenceFor(prepared);
        var table = new ScoreTable(recurrence, context, wholeCells: long.MaxValue);
        EditPath path = prepared.Setting.Gaps is null
            ? PairSolver.Align(problem, context, scorer.GapPlacement, table.Optimum)
            : WholeTables.FirstPath(table, scorer.GapPlacement, context);
        return [new AlignmentMatrix(prepared, table, path, WholeTables.ToResult(prepared, recurrence, path))];
    }
}
