using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Multiple;

/// <summary>The multiple alignment of just two sequences, whose optimum is within reach under any gap costs.</summary>
internal static class PairLayout
{
    // An overlap must lead by so many gap openings or best matches, which chance seldom gives.
    private const int LeadInSteps = 3;

    /// <summary>
    /// The optimal global alignment. Where asked, it gives way to a plainly better overlap: paying for end gaps smears
    /// a fragment out along its partner.
    /// </summary>
    public static (Layout Layout, bool IsOptimal) Align(
        ushort[] query, ushort[] target, ScoringScheme scheme, bool mayOverlap, WorkContext context)
    {
        var problem = new PairProblem(query, target, scheme, Boundary.Global);
        scheme.CheckRange((long)problem.Rows + problem.Columns);
        context.Plan((mayOverlap ? 2 : 1) * problem.Cells);
        EditPath global = PairSolver.Align(problem, context);
        if (!mayOverlap)
        {
            return (Layout.Of(global.Runs), true);
        }

        EditPath overlap = PairSolver.Align(problem with { Boundary = Boundary.Overlap }, context);
        EditRun[] padded = WithEndGaps(overlap, problem);
        bool isOptimal = overlap.Score > 0 && overlap.Score - EndGapCost(padded, problem) == global.Score;
        long inner = global.Score + EndGapCost(global.Runs, problem);
        long lead = LeadInSteps * Math.Max(scheme.Insertion.Open, scheme.Scores.Highest);
        bool isBetter = overlap.Score > (isOptimal ? inner : Math.Max(0, inner) + lead);
        return isBetter ? (Layout.Of(padded), isOptimal) : (Layout.Of(global.Runs), true);
    }

    private static EditRun[] WithEndGaps(EditPath path, PairProblem problem)
    {
        EditRun[] runs =
        [
            new(EditOperation.Insertion, path.QueryStart),
            new(EditOperation.Deletion, path.TargetStart),
            .. path.Runs,
            new(EditOperation.Insertion, problem.Rows - path.QueryEnd),
            new(EditOperation.Deletion, problem.Columns - path.TargetEnd),
        ];
        return Array.FindAll(runs, run => run.Length > 0);
    }

    private static long EndGapCost(EditRun[] runs, PairProblem problem)
    {
        long CostOf(EditRun run, Range rows, Range columns) => run.Operation switch
        {
            EditOperation.Insertion => problem.Scheme.Insertion.Of(problem.Query.Span[rows]),
            EditOperation.Deletion => problem.Scheme.Deletion.Of(problem.Target.Span[columns]),
            _ => 0,
        };

        EditRun first = runs[0];
        EditRun last = runs[^1];
        return CostOf(first, ..first.Length, ..first.Length) + CostOf(last, ^last.Length.., ^last.Length..);
    }
}
