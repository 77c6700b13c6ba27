using SeqAlign.Results;
using SeqAlign.Tables;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>Every optimal alignment. Only the table is filled ahead; a path is walked when it is asked for.</summary>
internal sealed class AllOptimalOperation(AlignmentScorer scorer) : IPairOperation<Alignment>
{
    public IPairScorer Scorer => scorer;

    public Completion Completion => Completion.HoldsTable;

    public bool ScoresFirst => scorer.Decides;

    public IEnumerable<Alignment> Complete(ScoredPair pair, WorkContext context)
    {
        PreparedPair prepared = scorer.Pairs.Prepare(pair);
        ScoreTable table = WholeTables.Fill(prepared, context);
        int? circle = scorer.Pairs.IsCircular ? prepared.Target.Length / 2 : null;

        // On a circle that is written twice, a path that starts in the second lap repeats one of the first.
        return new OptimalPaths(table).All()
            .Where(path => circle is null or 0 || path.TargetStart < circle)
            .Select(path => WholeTables.ToResult(prepared, table.Recurrence, path));
    }
}
