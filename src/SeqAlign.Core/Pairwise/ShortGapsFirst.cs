using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Pairwise;

/// <summary>
/// Scores a local batch under two-piece costs, mostly on the affine lanes. A best local path scores at least the cost
/// of its first long gap before it comes to that gap, or it would start after it. So a pair that scores less than any
/// long gap costs, under the short piece alone, has that score under both. Only the others are solved again.
/// </summary>
internal static class ShortGapsFirst
{
    /// <summary>The scores, query by query, which are <see cref="Cell.Impossible"/> below their thresholds.</summary>
    public static long[] Score(
        ReadOnlyMemory<ushort>[] queries,
        ReadOnlyMemory<ushort>[] targets,
        ScoringScheme scheme,
        WorkContext context,
        Thresholds? thresholds)
    {
        long cheapestLongGap = scheme.Insertion.OfLength(scheme.Insertion.LongestShortGap + 1);
        Thresholds? lowered = thresholds?.AtMost(cheapestLongGap);
        long[] scores =
            BatchScorer.ScoreWithEnds(queries, targets, scheme.WithShortGaps, Boundary.Local, context, lowered).Scores;

        PairProblem ProblemAt(int pair) =>
            new(queries[pair / targets.Length], targets[pair % targets.Length], scheme, Boundary.Local);
        int[] unsettled = [.. Enumerable.Range(0, scores.Length).Where(pair => scores[pair] >= cheapestLongGap)];
        context.Plan(unsettled.Sum(pair => ProblemAt(pair).Cells));
        context.For(unsettled.Length, index =>
        {
            int pair = unsettled[index];
            long threshold = thresholds?[pair / targets.Length, pair % targets.Length] ?? Cell.Impossible;
            scores[pair] = PairSolver.Score(ProblemAt(pair), context, Math.Max(threshold, scores[pair]));
        });
        return scores;
    }
}
