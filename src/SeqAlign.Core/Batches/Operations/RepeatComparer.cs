using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Repeats;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Batches.Operations;

/// <summary>
/// The repeated matches of each pair; a pair's rank is their total. Both strands compete for the same target letters in one search.
/// </summary>
internal sealed class RepeatComparer(ScoringOptions scoring, Strand strand, RepeatMode mode, double threshold, GapPlacement placement)
    : ScoredComparer(
        scoring with { AlsoExact = ScoreUnit.Check(threshold, "-Threshold") },
        strand,
        mode == RepeatMode.Local ? Boundary.Local : Boundary.Overlap,
        mode.ToString())
{
    public override bool ScoreIsResult => false;

    public override bool ScoresFirst => false;

    public override PairScore[] Score(IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context) =>
        Array.ConvertAll(Rank(queries, targets, context), rank => new PairScore(rank, Strand));

    public override object Complete(PreparedSequence query, PreparedSequence target, PairScore? score, WorkContext context)
    {
        (RepeatSearch search, PreparedPair[] pairs) = Search(query, target, context);
        double total = pairs[0].Scheme.Unit.ToScore(search.Total);
        return search.Matches().Select((match, index) => Describe(pairs[match.Strand], match.Path, index + 1, total, context))
            .Where(match => !(match.Score < MinimumScore)).ToList();
    }

    protected override double[] Rank(IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context) =>
        RankEach(queries, targets, context, (query, target) =>
            Search(query, target, context) is ({ Total: > 0 } search, var pairs) ? pairs[0].Scheme.Unit.ToScore(search.Total) : Dropped);

    private (RepeatSearch Search, PreparedPair[] Pairs) Search(PreparedSequence query, PreparedSequence target, WorkContext context)
    {
        PreparedPair[] pairs = [.. Strands.Select(one => Pose(query, target, one))];
        ScoringScheme scheme = pairs[0].Scheme;
        ushort[][] strands = [.. pairs.Select(pair => pair.Query.Encode(scheme.Encoding))];
        return (new RepeatSearch(strands, target.Encode(scheme.Encoding), scheme, mode, scheme.Unit.ToSteps(threshold), context), pairs);
    }

    private RepeatedMatch Describe(PreparedPair pair, EditPath path, int number, double total, WorkContext context)
    {
        int length = pair.Query.Length, copies = (path.QueryEnd + length - 1) / length;
        PreparedPair unrolled = copies == 1
            ? pair
            : pair with { Query = new PreparedSequence(pair.Query.Record, string.Concat(Enumerable.Repeat(pair.Query.Letters, copies))) };
        PairProblem problem = unrolled.Problem;
        if (placement == GapPlacement.Right)
        {
            path = PairSolver.WithGapsRight(problem, path, context);
        }

        // Several copies use the query more than once, so no one stretch of it describes them.
        AlignmentFacts facts = unrolled.Describe(path, problem);
        return new RepeatedMatch(
            copies == 1 ? facts : facts with { QuerySpan = new AlignedSpan(1, length, length), Origin = null }, number, copies, total);
    }
}
