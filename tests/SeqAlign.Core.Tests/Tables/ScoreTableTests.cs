using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Tables;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests;

public class ScoreTableTests
{
    private static readonly Func<int, double>[] GapFunctions =
        [k => 3 + (2 * Math.Log(k)), k => k * k, k => k % 3 == 0 ? 2 : 9 + k, _ => 0];

    private readonly WorkContext _context = new(1);

    [Fact]
    public void EveryOptimalAlignmentComesOnceAndIsCounted()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 1500; trial++)
        {
            PairProblem problem = SmallProblem(random);
            AssertOptima(Reference.AllPaths(problem), new ScoreTable(new AffineRecurrence(problem), _context));
        }
    }

    [Fact]
    public void GapFunctionsAgreeWithBruteForce()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 600; trial++)
        {
            PairProblem problem = SmallProblem(random);
            (Func<int, double> function, int? bound) = (random.Pick(GapFunctions), random.Pick<int?>([null, 0, 1, 2]));
            var gaps = new GapCostTable(function, bound);
            gaps.Evaluate(10);
            long Score(EditPath path) =>
                (path.Pairs()
                    .Sum(pair => problem.Scheme.Scores[problem.Query.Span[pair.Row - 1],
                    problem.Target.Span[pair.Column - 1]]) * GapCostTable.StepSize(problem.Scheme))
                - path.Runs.Where(run => run.Operation != EditOperation.Pair).Sum(
                    run => (long)Math.Round(function(run.Length) * 1e9));
            List<EditPath> allowed = [.. Reference.AllPaths(problem)
                .Where(path => !path.Runs.Any(run => run.Operation != EditOperation.Pair && run.Length > bound))];
            ScoreTable Fill() => new(new GeneralGapRecurrence(problem, gaps), _context);
            if (allowed.Count == 0)
            {
                Assert.Equal("NoAlignment", Assert.Throws<SeqAlignException>(Fill).ErrorId);
                continue;
            }

            AssertOptima(allowed.Select(path => path with { Score = Score(path) }), Fill());
        }
    }

    [Fact]
    public void ATableInBlocksGivesWhatAWholeOneDoes()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 100; trial++)
        {
            (string query, string target) = random.Pair(RandomInput.Dna, 150);
            PairProblem problem = RandomInput.Problem(
                query, target, RandomInput.Schemes[0].Scheme,
                random.Pick([Boundary.Local, Boundary.Overlap, Boundary.Extension]));
            foreach (RowRecurrence recurrence in new RowRecurrence[] { new AffineRecurrence(problem),
                new GeneralGapRecurrence(problem, new GapCostTable(null, 3)) })
            {
                Assert.Equal(
                    FirstPaths(new ScoreTable(recurrence, _context)),
                    FirstPaths(new ScoreTable(recurrence, _context, wholeCells: 0)));
            }
        }
    }

    [Fact]
    public void AnAffineGapFunctionGivesTheAffineOptimum()
    {
        var random = new Random(4);
        var gaps = new GapCostTable(length => 5 + (2 * length), null);
        gaps.Evaluate(400);
        for (int trial = 0; trial < 60; trial++)
        {
            (string query, string target) = random.Pair(RandomInput.Dna, 150);
            PairProblem problem =
                RandomInput.Problem(query, target, RandomInput.Schemes[0].Scheme, random.Pick(RandomInput.Boundaries));
            Assert.Equal(
                Reference.Score(problem),
                GapCostTable.ToScore(new ScoreTable(new GeneralGapRecurrence(problem, gaps), _context).Optimum));
        }
    }

    [Fact]
    public void CountsPastSixtyFourBits()
    {
        // Any 50 of the 100 letters can stand against gaps.
        PairProblem problem = RandomInput.Problem(
            new string('A', 100), new string('A', 50), RandomInput.Schemes[1].Scheme, Boundary.Global);
        Assert.Equal(
            "100891344545564193334812497256",
            $"{new OptimalPaths(new ScoreTable(new AffineRecurrence(problem), _context)).Count()}");
    }

    private static string[] FirstPaths(ScoreTable table) =>
        [.. new OptimalPaths(table).All().Take(5).Select(Reference.Show)];

    private static PairProblem SmallProblem(Random random)
    {
        (string alphabet, ScoringScheme scheme) =
            random.Pick(RandomInput.Schemes.Where(scoring => scoring.Scheme.LargestStep < 1_000_000).ToList());
        return RandomInput.Problem(
            random.Letters(alphabet[..2], random.Next(5)), random.Letters(alphabet[..2], random.Next(4)), scheme,
            random.Pick(RandomInput.Boundaries));
    }

    /// <summary>What a user sees of a path: a sequence with no aligned letter has no position.</summary>
    private static string AsSeen(EditPath path) =>
        Reference.Show(
            path with
            {
                QueryStart = path.QueryEnd > path.QueryStart ? path.QueryStart : 0,
                TargetStart = path.TargetEnd > path.TargetStart ? path.TargetStart : 0
            });

    private static void AssertOptima(IEnumerable<EditPath> all, ScoreTable table)
    {
        List<EditPath> best = [.. all.GroupBy(path => path.Score).MaxBy(group => group.Key)!];
        string[] expected =
            [.. (best.Any(path => path.Runs.Length == 0) ? best.Where(path => path.Runs.Length == 0) : best)
            .Select(AsSeen).Distinct()
            .Order()];
        var paths = new OptimalPaths(table);
        Assert.Equal(expected, paths.All().Select(AsSeen).Order());
        Assert.Equal(expected.Length, paths.Count());
    }
}
