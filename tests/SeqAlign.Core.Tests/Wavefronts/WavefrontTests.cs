using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Tests.Support;
using SeqAlign.Wavefronts;
using SeqAlign.Work;

namespace SeqAlign.Tests;

public class WavefrontTests
{
    private const int AmpleBudget = 1 << 24;

    private static readonly WorkContext Plain = new(1) { Width = VectorWidth.Scalar };
    private static readonly WorkContext[] Contexts =
        [.. RandomInput.Widths.Skip(1).Select(width => new WorkContext(1) { Width = width })];

    [Theory]
    [InlineData(6, 6000)]
    [InlineData(40, 3000)]
    [InlineData(400, 500)]
    public void EveryWidthGivesTheOptimumAndThePathOfTheTable(int longest, int trials)
    {
        var random = new Random(longest);
        int solved = 0;
        for (int trial = 0; trial < trials; trial++)
        {
            PairProblem problem = random.Problem(longest) with { Boundary = Boundary.Global };
            if (problem.Cells == 0 || !problem.Scheme.HasPlainGaps || PairCosts.Of(problem) is null)
            {
                continue;
            }

            // PairSolver turns the longer sequence down the rows, which settles ties.
            problem = problem.Columns > problem.Rows ? problem.Transpose() : problem;
            EditPath expected = PairSolver.Align(problem, Plain);
            Assert.Equal(Reference.Score(problem), expected.Score);
            foreach (WorkContext context in Contexts)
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

    [Theory]
    [InlineData(null, null, null)]
    [InlineData(2.0, -3.0, null)]
    [InlineData(0.0, -1.0, 1.0)]
    public void GenomesWithRunsOfNGetThePathOfTheTable(double? match, double? mismatch, double? gap)
    {
        var random = new Random(5);
        ScoringScheme scheme = new ScoringRules(new() { Match = match, Mismatch = mismatch, Gap = gap })
            .For(match is null ? Alphabet.Iupac : Alphabet.Nucleotide);
        string Sequenced(string genome)
        {
            int start = random.Next(genome.Length / 2), length = random.Next(200);
            string masked = genome.Remove(start, length).Insert(start, new string('N', length + random.Next(5)));
            return random.Mutate(masked, "ACGTRY", 0.004)[random.Next(30)..^random.Next(30)];
        }

        for (int trial = 0; trial < 8; trial++)
        {
            string genome = random.Letters(RandomInput.Dna, 2500);
            string other = trial % 2 == 0 ? genome : Sequenced(genome);
            PairProblem problem = RandomInput.Problem(Sequenced(genome), other, scheme, Boundary.Global);
            EditPath expected = PairSolver.Align(problem, Plain);
            Reference.AssertValid(problem, expected);
            Assert.All(Contexts, context =>
                Assert.Equal(Reference.Show(expected), Reference.Show(PairSolver.Align(problem, context))));
        }
    }

    [Fact]
    public void ASmallBudgetGivesTheOptimumOrNothing()
    {
        var random = new Random(6);
        HashSet<bool> outcomes = [];
        for (int trial = 0; trial < 400; trial++)
        {
            string text = random.Letters(RandomInput.Dna, 200);
            string copy = random.Mutate(text, "ACGTN", random.NextDouble() / 3);
            PairProblem problem =
                RandomInput.Problem(text, copy, RandomInput.Schemes[trial % 3].Scheme, Boundary.Global);
            long optimum = Reference.Score(problem);
            long? score = WavefrontSearch.Run(
                problem, random.Pick(Contexts), random.Next(30_000), optimum,
                isKnownToReach: false, needsPath: false)?.Score;
            Assert.Equal(optimum, score ?? optimum);
            outcomes.Add(score is null);
        }

        Assert.Equal(2, outcomes.Count);
    }
}
