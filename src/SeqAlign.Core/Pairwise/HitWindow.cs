using SeqAlign.Kernels.Batching;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Pairwise;

/// <summary>
/// The stretch of a long sequence that holds every best alignment of a short one that ends at a known place. It is
/// longer than the short one, so ties in it fall as they would in the whole table.
/// </summary>
internal readonly record struct HitWindow(int Start, int Length)
{
    /// <summary>The window for an alignment that skips at most so many letters of the long sequence.</summary>
    public static HitWindow Before(int end, int shortLength, long mostSkipped)
    {
        int start = (int)Math.Max(0, end - ILaneKernel.EndSlack - shortLength - mostSkipped - 1);
        return new HitWindow(start, Math.Max(end - start, shortLength + 1));
    }

    /// <summary>The optimal path of a pair whose score and end a scan has found.</summary>
    public static EditPath Align(PairProblem problem, WorkContext context, GapPlacement placement, long score, int end)
    {
        int shortLength = Math.Min(problem.Rows, problem.Columns);
        HitWindow window = Before(end, shortLength, MostSkipped(problem.Scheme, shortLength, score) ?? end);
        bool isInQuery = problem.Rows > problem.Columns;
        PairProblem part = isInQuery
            ? problem with { Query = problem.Query.Slice(window.Start, window.Length) }
            : problem with { Target = problem.Target.Slice(window.Start, window.Length) };
        EditPath path = PairSolver.Align(part, context, placement, score);
        context.Advance(problem.Cells - part.Cells);
        return isInQuery
            ? path with { QueryStart = path.QueryStart + window.Start }
            : path with { TargetStart = path.TargetStart + window.Start };
    }

    /// <summary>The gap letters that the distance to a perfect score pays for; null where they are free.</summary>
    private static long? MostSkipped(ScoringScheme scheme, int shortLength, long score)
    {
        long lost = (shortLength * Math.Max(0, scheme.Scores.Highest)) - score;
        return scheme.Insertion.Extend == 0 ? null : lost / scheme.Insertion.Extend;
    }
}
