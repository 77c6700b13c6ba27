using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Repeats;
using SeqAlign.Scoring;
using SeqAlign.Tables;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests;

public class RepeatTests
{
    [Theory]
    [InlineData(RepeatMode.Local)]
    [InlineData(RepeatMode.Overlap)]
    [InlineData(RepeatMode.Tandem)]
    public void RepeatedMatchesAgreeWithTryingEverySegment(RepeatMode mode)
    {
        var random = new Random((int)mode);
        for (int trial = 0; trial < 400; trial++)
        {
            (string alphabet, ScoringScheme scheme) = random.Pick(RandomInput.Schemes);
            string[] strands = [.. Enumerable.Repeat(random.Next(1, 6), random.Next(1, 3))
                .Select(length => random.Letters(alphabet, length))];
            string target = random.Mutate(
                string.Concat(Enumerable.Range(0, 4).Select(_ => random.Pick(strands)))[random.Next(3)..],
                alphabet,
                0.3);
            long threshold = random.Next(4) * Math.Max(0, scheme.Scores.Highest);
            var search = new RepeatSearch(
                [.. strands.Select(scheme.Encoding.Encode)],
                scheme.Encoding.Encode(target),
                scheme,
                mode,
                threshold,
                new WorkContext(1));

            long[] totals = new long[target.Length + 1];
            for (int end = 1; end <= target.Length; end++)
            {
                totals[end] = Enumerable.Range(0, end).Max(
                    start => totals[start] + Math.Max(
                        0, strands.Max(query => SegmentScore(query, target, start, end, scheme, mode)) - threshold));
            }

            Assert.Equal(totals[^1], search.Total);
            List<RepeatPath> matches = search.Matches();
            Assert.Equal(search.Total, matches.Sum(match => match.Path.Score - threshold));
            Assert.All(
                matches.Zip(matches.Skip(1)),
                pair => Assert.True(pair.First.Path.TargetEnd <= pair.Second.Path.TargetStart));
            Assert.All(matches, match =>
            {
                string query =
                    string.Concat(Enumerable.Repeat(strands[match.Strand], mode == RepeatMode.Tandem ? 40 : 1));
                Assert.Equal(
                    match.Path.Score,
                    Reference.Rescore(RandomInput.Problem(query, target, scheme, Boundary.Local), match.Path));
                Assert.True(mode == RepeatMode.Local || match.Path.QueryStart == 0 || match.Path.TargetStart == 0);
                Assert.True(
                    mode == RepeatMode.Local || match.Path.QueryEnd % strands[0].Length == 0
                        || match.Path.TargetEnd == target.Length);
            });
        }
    }

    [Fact]
    public void EachFurtherHitIsTheBestOfAllPathsThatAvoidEarlierPairs()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 150; trial++)
        {
            PairProblem problem = random.Problem(longest: 3) with { Boundary = Boundary.Local };
            List<EditPath> left = [.. Reference.AllPaths(problem)];
            foreach (EditPath hit in NearOptimalSearch.Hits(problem, (GapPlacement)(trial % 2), new WorkContext(1)))
            {
                Assert.Equal(left.Max(path => path.Score), hit.Score);
                Assert.Contains(Reference.Show(hit), left.Select(Reference.Show));
                left.RemoveAll(path => path.Pairs().Intersect(hit.Pairs()).Any());
            }

            Assert.Equal(0, left.Max(path => path.Score));
        }
    }

    [Fact]
    public void RefillingOnlyTouchedTilesGivesWhatRefillingEverythingDoes()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 40; trial++)
        {
            PairProblem problem = random.Problem(longest: 400) with { Boundary = Boundary.Local };
            var context = new WorkContext(2) { Width = RandomInput.Widths[trial % 4] };
            var whole = new AffineRecurrence(problem);
            foreach (EditPath hit in NearOptimalSearch.Hits(problem, GapPlacement.Left, context).Take(5))
            {
                if (whole.Barred.Count == 0)
                {
                    Assert.Equal(Reference.Show(PairSolver.Align(problem, context)), Reference.Show(hit));
                }

                Assert.Equal(new ScoreTable(whole, context).Optimum, hit.Score);
                Reference.AssertValid(problem, hit);
                foreach ((int row, int column) in hit.Pairs())
                {
                    whole.Barred.TryAdd(row, []);
                    Assert.True(whole.Barred[row].Add(column));
                }
            }
        }
    }

    private static long SegmentScore(
        string query, string target, int start, int end, ScoringScheme scheme, RepeatMode mode)
    {
        Boundary boundary = mode == RepeatMode.Local
            ? Boundary.Local
            : new((start == 0 ? FreeEnds.QueryStart : 0) | (end == target.Length ? FreeEnds.QueryEnd : 0));
        return Enumerable.Range(1, mode == RepeatMode.Tandem ? end - start + 1 : 1)
            .Max(copies =>
            Reference.Score(
                RandomInput.Problem(
                    string.Concat(Enumerable.Repeat(query, copies)), target[start..end], scheme, boundary)));
    }
}
