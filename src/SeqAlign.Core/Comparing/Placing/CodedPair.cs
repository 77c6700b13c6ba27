using SeqAlign.Comparing.Anchoring;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Work;

namespace SeqAlign.Comparing.Placing;

/// <summary>One strand of a query and a reference, as codes under a scoring.</summary>
internal sealed record CodedPair(
    ushort[] Query, ushort[] Target, WordAlphabet Alphabet, JumpScoring Scoring, WorkContext Context)
{
    public ReadOnlySpan<ushort> QueryOf(Box box) => Query.AsSpan(box.QueryStart, box.Rows);

    public ReadOnlySpan<ushort> TargetOf(Box box) => Target.AsSpan(box.TargetStart, box.Columns);

    public PathBuilder StartPath(int query, int target) => new(Query, Target, query, target);

    public EditPath Scored(PathBuilder builder)
    {
        EditPath path = builder.ToPath();
        return path with { Score = Scoring.ScoreOf(path, Query, Target) };
    }

    /// <summary>The optimum in a box without jumps, on the vector kernels. It counts from the box's corner.</summary>
    public EditPath Solve(Box box, Boundary boundary, bool backwards = false)
    {
        var problem = new PairProblem(
            Query.AsMemory(box.QueryStart, box.Rows),
            Target.AsMemory(box.TargetStart, box.Columns),
            Scoring.Scheme,
            boundary);
        Context.Plan(problem.Cells);
        return PairSolver.Align(backwards ? problem.Reverse() : problem, Context);
    }
}
