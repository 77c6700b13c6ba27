using System.Runtime.CompilerServices;
using SeqAlign.Batches.Pairing;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Sequences;
using SeqAlign.Tables;

namespace SeqAlign.Batches.Operations;

/// <summary>The best alignment of each pair.</summary>
internal sealed class AlignOperation(AlignmentScorer scorer) : IPairOperation<Alignment>
{
    public IPairScorer Scorer => scorer;

    public Completion Completion => Completion.Worked;

    public bool ScoresFirst => scorer.Decides;

    public bool GainsFromScores(PairBlock block, VectorWidth width) => scorer.FindsEnds(block, width);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IEnumerable<Alignment> Complete(ScoredPair pair, WorkContext context)
    {
        PreparedPair prepared = scorer.Pairs.Prepare(pair);
        if (prepared.Setting.Gaps is not null)
        {
            ScoreTable table = WholeTables.Fill(prepared, context);
            EditPath first = WholeTables.FirstPath(table, scorer.GapPlacement, context);
            return [WholeTables.ToResult(prepared, table.Recurrence, first)];
        }

        using CodeBuffer codes = prepared.BorrowCodes();
        PairProblem problem = prepared.ProblemIn(codes);
        long? knownScore = pair.Score is { } known ? prepared.Scheme.Unit.StepsToReach(known.Rank) : null;
        EditPath path = pair.Score is { End: > 0 and int end }
            ? HitWindow.Align(problem, context, scorer.GapPlacement, knownScore!.Value, end)
            : PairSolver.Align(problem, context, scorer.GapPlacement, knownScore);
        return [new Alignment(prepared.Describe(path, problem))];
    }
}
