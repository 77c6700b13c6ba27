using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Tests.Support;
using SeqAlign.Tiles;
using SeqAlign.Work;

namespace SeqAlign.Tests.Tiles;

public class StripSweepTests
{
    [Fact]
    public void EveryWidthProvesTheOptimumAndGivesThePathOfTheWholeTable()
    {
        var random = new Random(1);
        var plain = new WorkContext(1) { Width = VectorWidth.Scalar, Tiles = new(Size: 4096, 0, 0) };
        var schemes = RandomInput.Schemes
            .Where(one => one.Scheme is { HasPlainGaps: true, LargestStep: < 100_000 })
            .ToList();
        for (int trial = 0; trial < 200; trial++)
        {
            (string alphabet, ScoringScheme scheme) = trial % 3 == 0 ? RandomInput.Schemes[0] : random.Pick(schemes);
            (string query, string target) = random.Pair(alphabet, longest: 700);
            PairProblem problem =
                RandomInput.Problem(query + alphabet[0], target + alphabet[^1], scheme, Boundary.Global);
            problem = problem.Columns > problem.Rows ? problem.Transpose() : problem;
            EditPath expected = PairSolver.Align(problem, plain);
            foreach (VectorWidth width in RandomInput.Widths)
            {
                var table = new TiledTable(problem, RandomInput.SmallTiles(width, keptEdges: 100));
                StripSweep Sweep(long threshold) => new StripSweep(table, threshold, keepsRows: true).Run()!;

                long lowest = -(problem.Rows + problem.Columns) * scheme.LargestStep;
                Assert.InRange(Scout.Run(table).Score, lowest, expected.Score);
                Assert.InRange(Sweep(expected.Score + 1).Score, Cell.Impossible, expected.Score);
                EditPath actual = Sweep(expected.Score - random.Pick([0, 0, 1, 300])).Trace();
                Assert.Equal(Reference.Show(expected), Reference.Show(actual));
                Reference.AssertValid(problem, actual);
            }
        }
    }

    [Theory]
    [InlineData(2, -3, 7, 2)]
    [InlineData(0, -1, 1, 1)]
    public void AScoutFindsTheOptimumOfANoisyCopy(int match, int mismatch, int open, int extend)
    {
        var random = new Random(2);
        var options = new ScoringOptions { Match = match, Mismatch = mismatch, GapOpen = open, GapExtend = extend };
        string read = random.Letters(RandomInput.Dna, 8000);
        PairProblem problem = RandomInput.Problem(
            read, random.Mutate(read, RandomInput.Dna, 0.15), new ScoringRules(options).For(true), Boundary.Global);
        var context = new WorkContext(1);

        StripSweep scout = new StripSweep(new TiledTable(problem, context), threshold: null, keepsRows: false).Run()!;

        Assert.Equal(PairSolver.Score(problem, context), scout.Score);
        Assert.InRange(scout.CellsFilled, 1, problem.Cells / 5);
    }

    [Fact]
    public void LandmarksLeadAScoutAcrossIslandsInEitherGenome()
    {
        var random = new Random(4);
        string core = random.Letters(RandomInput.Dna, 30_000);
        string one = core.Insert(5000, random.Letters(RandomInput.Dna, 4000));
        string other = random.Mutate(core, RandomInput.Dna, 0.01).Insert(20_000, random.Letters(RandomInput.Dna, 3000));
        PairProblem problem = RandomInput.Problem(one, other, RandomInput.Schemes[0].Scheme, Boundary.Global);
        var context = new WorkContext(1);
        long optimum = PairSolver.Score(problem, context);

        Scout scout = Scout.Run(new TiledTable(problem, context));

        Assert.True(scout.IsSureOfItsWay);
        Assert.InRange(scout.Score, optimum - 100, optimum);
    }

    [Fact]
    public void ASweepWithNoRoomForItsRowsGivesUp()
    {
        string letters = new Random(3).Letters(RandomInput.Dna, 2000);
        PairProblem problem = RandomInput.Problem(letters, letters, RandomInput.Schemes[0].Scheme, Boundary.Global);
        var table = new TiledTable(problem, RandomInput.SmallTiles(VectorWidths.Widest, keptEdges: 1));
        Assert.Null(new StripSweep(table, threshold: 0, keepsRows: true).Run());
    }
}
