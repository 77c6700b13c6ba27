using System.Runtime.CompilerServices;
using SeqAlign.Batches.Pairing;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Sequences;
using SeqAlign.Tables;
using SeqAlign.Work;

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

        long? knownScore = pair.Score is { } known ? prepared.Scheme.Unit.StepsToReach(known.Rank) : null;
        if (pair.Score is { End: > 0 and int end })
        {
            // The long sequence comes again with every read, so it keeps its codes.
            PairProblem scanned = prepared.Problem;
            EditPath hit = HitWindow.Align(scanned, context, scorer.GapPlacement, knownScore!.Value, end);
            return [new Alignment(prepared.Describe(hit, scanned))];
        }

        using CodeBuffer codes = prepared.BorrowCodes();
        PairProblem problem = prepared.ProblemIn(codes);
        EditPath path = PairSolver.Align(problem, context, scorer.GapPlacement, knownScore);
        return [new Alignment(prepared.Describe(path, problem))];
    }
}
