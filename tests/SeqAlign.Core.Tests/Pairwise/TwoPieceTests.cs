using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Repeats;
using SeqAlign.Scoring;
using SeqAlign.Tables;
using SeqAlign.Tests.Support;
using SeqAlign.Tiles;
using SeqAlign.Wavefronts;
using SeqAlign.Work;

namespace SeqAlign.Tests.Pairwise;

public class TwoPieceTests
{
    private static readonly WorkContext Plain = new(1) { Width = VectorWidth.Scalar, Tiles = new(Size: 2048, 0, 0) };

    [Fact]
    public void TheOracleAndTheTableAgreeWithAListOfEveryPath()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 400; trial++)
        {
            (string alphabet, ScoringScheme scheme) = random.TwoPieceScheme();
            string Draw() => random.Letters(alphabet, random.Next(6));
            PairProblem problem = RandomInput.Problem(Draw(), Draw(), scheme, random.Pick(RandomInput.Boundaries));
            long best = Reference.AllPaths(problem).Max(path => path.Score);
            Assert.Equal(best, Reference.Score(problem));
            Assert.Equal(best, new ScoreTable(new TwoPieceRecurrence(problem), Plain).Optimum);
        }
    }

    [Theory]
    [InlineData(12, 3000)]
    [InlineData(100, 1500)]
    [InlineData(700, 300)]
    public void EveryWidthAndTilingGivesTheOptimumAndOnePath(int longest, int trials)
    {
        var random = new Random(longest);
        WorkContext[] contexts =
        [
            .. RandomInput.Widths.Select(width => new WorkContext(1) { Width = width }),
            .. RandomInput.Widths.Select(width => RandomInput.SmallTiles(width)),
            RandomInput.SmallTiles(VectorWidths.Widest, threads: 2, keptEdges: 100),
        ];
        for (int trial = 0; trial < trials; trial++)
        {
            PairProblem problem = random.TwoPieceProblem(longest);
            Assert.True(problem.Scheme.HasLongGaps);
            EditPath expected = PairSolver.Align(problem, Plain);
            Assert.Equal(Reference.Score(problem), expected.Score);
            Reference.AssertValid(problem, expected);
            Reference.AssertValid(problem, PairSolver.Align(problem, random.Pick(contexts), GapPlacement.Right));
            foreach (WorkContext context in contexts)
            {
                long? known = random.Next(2) == 0 ? expected.Score : null;
                EditPath actual = PairSolver.Align(problem, context, knownScore: known);
                Assert.Equal(Reference.Show(expected), Reference.Show(actual));
                Assert.Equal(expected.Score, PairSolver.Score(problem, context, known ?? Cell.Impossible));
                Assert.Equal(Cell.Impossible, PairSolver.Score(problem, context, expected.Score + 1));
            }
        }
    }

    [Fact]
    public void StripsProveTheOptimumAndGiveThePathOfTheWholeTable()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 250; trial++)
        {
            PairProblem problem = GlobalProblem(random, longest: 700);
            if (problem.Cells == 0 || problem.Scheme.LargestStep > 100_000)
            {
                continue;
            }

            EditPath expected = PairSolver.Align(problem, Plain);
            foreach (VectorWidth width in RandomInput.Widths)
            {
                var table = new TiledTable(problem, RandomInput.SmallTiles(width, keptEdges: 100));
                StripSweep Sweep(long threshold) => new StripSweep(table, threshold, keepsRows: true).Run()!;

                Assert.InRange(Scout.Run(table).Score, Cell.Impossible + 1, expected.Score);
                Assert.InRange(Sweep(expected.Score + 1).Score, Cell.Impossible, expected.Score);
                EditPath actual = Sweep(expected.Score - random.Pick([0, 0, 1, 300])).Trace();
                Assert.Equal(Reference.Show(expected), Reference.Show(actual));
            }
        }
    }

    [Theory]
    [InlineData(8, 3000)]
    [InlineData(60, 2000)]
    [InlineData(300, 300)]
    public void WavefrontsGiveThePathOfTheWholeTable(int longest, int trials)
    {
        const int AmpleBudget = 1 << 25;
        var random = new Random(longest);
        WorkContext[] contexts = [.. RandomInput.Widths.Skip(1).Select(width => new WorkContext(1) { Width = width })];
        int solved = 0;
        for (int trial = 0; trial < trials; trial++)
        {
            PairProblem problem = GlobalProblem(random, longest);
            if (problem.Cells == 0 || PairCosts.Of(problem) is null)
            {
                continue;
            }

            EditPath expected = PairSolver.Align(problem, Plain);
            foreach (WorkContext context in contexts)
            {
                (long Score, EditPath? Path) Run(long minimum, bool isKnown) =>
                    WavefrontSearch.Run(problem, context, AmpleBudget, minimum, isKnown, needsPath: true)!.Value;
                Assert.Equal(Reference.Show(expected), Reference.Show(Run(Cell.Impossible, isKnown: false).Path!));
                Assert.Equal(Reference.Show(expected), Reference.Show(Run(expected.Score, isKnown: true).Path!));
                Assert.Equal(Cell.Impossible, Run(expected.Score + 1, isKnown: false).Score);
            }

            solved++;
        }

        Assert.InRange(solved, trials / 4, trials);
    }

    [Fact]
    public void FullSizedTilesStayInTheRangeOfTheirLanes()
    {
        var random = new Random(3);
        WorkContext[] contexts = [.. RandomInput.Widths.Select(width => new WorkContext(1) { Width = width })];
        for (int trial = 0; trial < 16; trial++)
        {
            PairProblem problem = random.TwoPieceProblem(longest: 5000);
            EditPath[] paths = Array.ConvertAll(contexts, context => PairSolver.Align(problem, context));
            Assert.Single(paths.Select(Reference.Show).Distinct());
            Assert.Equal(Reference.Score(problem), paths[0].Score);
            Reference.AssertValid(problem, paths[0]);
        }
    }

    [Theory]
    [InlineData(0.002, AlignmentMode.Global, "wavefronts")]
    [InlineData(0.15, AlignmentMode.Global, "a band")]
    [InlineData(0.01, AlignmentMode.Local, "a band")]
    public void ALongPairThatIsAlikeNeedsNoWholeTable(double rate, AlignmentMode mode, string algorithm)
    {
        var random = new Random(4);
        string genome = random.Letters(RandomInput.Dna, 20_000);
        string copy = random.Mutate(genome.Remove(9000, 400), RandomInput.Dna, rate);
        ScoringScheme scheme = TwoPieceInput.SchemeOf(TwoPieceInput.Usual);
        PairProblem problem = RandomInput.Problem(copy, genome, scheme, Boundary.Of(mode));
        List<string> notes = [];
        EditPath path = PairSolver.Align(problem, new WorkContext(1) { Width = VectorWidth.Bits128, Note = notes.Add });
        Assert.Contains(algorithm, Assert.Single(notes), StringComparison.Ordinal);
        Assert.Contains(path.Runs, run => run is { Operation: EditOperation.Deletion, Length: > 380 });
        Reference.AssertValid(problem, path);
    }

    [Fact]
    public void EachFurtherHitIsTheBestOfThePairsThatAreLeft()
    {
        var random = new Random(5);
        for (int trial = 0; trial < 80; trial++)
        {
            PairProblem problem = random.TwoPieceProblem(longest: 300) with { Boundary = Boundary.Local };
            GapPlacement placement = random.Pick([GapPlacement.Left, GapPlacement.Right]);
            EditPath[][] byWidth = Array.ConvertAll(RandomInput.Widths, width =>
                NearOptimalSearch.Hits(problem, placement, new WorkContext(1) { Width = width }).Take(4).ToArray());
            Assert.Single(byWidth.Select(hits => string.Join(';', hits.Select(Reference.Show))).Distinct());
            var recurrence = new TwoPieceRecurrence(problem);
            foreach (EditPath hit in byWidth[0])
            {
                Reference.AssertValid(problem, hit);
                Assert.Equal(new ScoreTable(recurrence, Plain).Optimum, hit.Score);
                foreach ((int row, int column) in hit.Pairs())
                {
                    recurrence.Barred.TryAdd(row, []);
                    Assert.True(recurrence.Barred[row].Add(column));
                }
            }
        }
    }

    [Fact]
    public void ABatchLosesNoScoreThatReachesItsThreshold()
    {
        var random = new Random(6);
        for (int trial = 0; trial < 60; trial++)
        {
            (string alphabet, ScoringScheme scheme) = random.TwoPieceScheme();
            Boundary boundary = random.Pick([Boundary.Local, Boundary.Local, Boundary.Global, Boundary.Fitting]);
            string text = random.Letters(alphabet, random.Next(20, 100));
            ReadOnlyMemory<ushort>[] Copies(int count) => [.. Enumerable.Range(0, count)
                .Select(_ => random.Mutate(text, alphabet, random.Pick([0, 0.1, 0.8])))
                .Select(copy => scheme.Encoding.Encode(random.WithLongGaps(copy, alphabet, longest: 80)))];
            ReadOnlyMemory<ushort>[] queries = Copies(2), targets = Copies(70);
            long[] all = [.. queries.SelectMany(
                _ => targets, (query, target) => Reference.Score(new(query, target, scheme, boundary)))];
            long[] least = [random.Pick(all), all.Max()];
            foreach (VectorWidth width in RandomInput.Widths)
            {
                var thresholds = new Thresholds([[least[0]], [least[1]]], new int[targets.Length], new BoundChoice());
                var context = new WorkContext(1) { Width = width };
                Assert.Equal(all, BatchScorer.Score(queries, targets, scheme, boundary, context));
                Assert.Equal(
                    all.Select((score, pair) => score >= least[pair / targets.Length] ? score : Cell.Impossible),
                    BatchScorer.ScoreWithEnds(queries, targets, scheme, boundary, context, thresholds).Scores);
            }
        }
    }

    [Fact]
    public void ATableGivesTheOptimalPathsOfGapCostsByLength()
    {
        var random = new Random(7);
        var byLength = new GapCostTable(function: null, maximumLength: null);
        for (int trial = 0; trial < 500; trial++)
        {
            PairProblem problem = random.TwoPieceProblem(longest: 50);
            if (problem.Scheme.LargestStep > 100_000)
            {
                continue;
            }

            var expected = new OptimalPaths(new ScoreTable(new GeneralGapRecurrence(problem, byLength), Plain));
            var actual = new OptimalPaths(new ScoreTable(new TwoPieceRecurrence(problem), Plain, wholeCells: 0));
            static IEnumerable<string> Shown(OptimalPaths paths) =>
                paths.All().Take(10).Select(path => Reference.Show(path with { Score = 0 }));
            Assert.Equal(expected.Count(), actual.Count());
            Assert.Equal(Shown(expected), Shown(actual));
            Assert.Equal(Reference.Score(problem), Reference.Rescore(problem, actual.All().First()));
        }
    }

    /// <summary>With the longer sequence down the rows, where PairSolver puts it, which settles ties.</summary>
    private static PairProblem GlobalProblem(Random random, int longest)
    {
        PairProblem problem = random.TwoPieceProblem(longest) with { Boundary = Boundary.Global };
        return problem.Columns > problem.Rows ? problem.Transpose() : problem;
    }
}
