using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Tests.Support;
using SeqAlign.Tiles;
using SeqAlign.Work;

namespace SeqAlign.Tests;

public class PairSolverTests
{
    private static readonly ScoringScheme Blast = RandomInput.Schemes[0].Scheme;

    [Fact]
    public void TheReferenceAgreesWithBruteForce()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 300; trial++)
        {
            PairProblem problem = random.Problem(longest: 3);
            Assert.Equal(Reference.AllPaths(problem).Max(path => path.Score), Reference.Score(problem));
        }
    }

    [Theory]
    [InlineData(12, 3000)]
    [InlineData(200, 600)]
    [InlineData(900, 150)]
    public void EveryWidthAndTilingGivesTheOptimumAndTheSamePath(int longest, int trials)
    {
        var random = new Random(longest);
        var plain = new WorkContext(1) { Width = VectorWidth.Scalar };
        WorkContext[] contexts = [new(1), .. RandomInput.Widths.Select(width => RandomInput.SmallTiles(width)),
            RandomInput.SmallTiles(VectorWidths.Widest, threads: 3, keptEdges: 40)];
        for (int trial = 0; trial < trials; trial++)
        {
            PairProblem problem = random.Problem(longest);
            EditPath expected = PairSolver.Align(problem, plain);
            Assert.Equal(Reference.Score(problem), expected.Score);
            Reference.AssertValid(problem, expected);
            foreach (WorkContext context in contexts)
            {
                Assert.Equal(expected.Score, PairSolver.Score(problem, context));
                long? knownScore = trial % 2 == 0 ? null : expected.Score;
                EditPath actual = PairSolver.Align(problem, context, knownScore: knownScore);
                Assert.Equal(Reference.Show(expected), Reference.Show(actual));
            }
        }
    }

    [Fact]
    public void AMinimumDropsExactlyThePairsBelowIt()
    {
        var random = new Random(2);
        WorkContext context = RandomInput.SmallTiles(VectorWidths.Widest);
        for (int trial = 0; trial < 300; trial++)
        {
            PairProblem problem = random.Problem(longest: 500);
            long score = Reference.Score(problem);
            Assert.Equal(score, PairSolver.Score(problem, context, minimum: score));
            Assert.Equal(Cell.Impossible, PairSolver.Score(problem, context, minimum: score + 1));
        }
    }

    [Theory]
    [InlineData(GapPlacement.Left)]
    [InlineData(GapPlacement.Right)]
    public void NoGapCanSlideFurther(GapPlacement placement)
    {
        var random = new Random(3);
        var context = new WorkContext(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            PairProblem problem = random.Problem(longest: 30);
            EditPath path = PairSolver.Align(problem, context, placement);
            Reference.AssertValid(problem, path);
            Assert.Equal(Reference.Score(problem), path.Score);
            EditOperation[] columns = [.. path.Runs.SelectMany(run => Enumerable.Repeat(run.Operation, run.Length))];
            int first = 0;
            foreach (EditRun run in path.Runs)
            {
                int last = first + run.Length - 1;
                int pair = placement == GapPlacement.Left ? first - 1 : last + 1;
                int farEnd = placement == GapPlacement.Left ? last : first;
                first += run.Length;
                bool hasPairBeside = pair >= 0 && pair < columns.Length && columns[pair] == EditOperation.Pair;
                if (run.Operation != EditOperation.Pair && hasPairBeside)
                {
                    EditOperation[] slid = [.. columns];
                    (slid[pair], slid[farEnd]) = (slid[farEnd], slid[pair]);
                    var runs = new EditRuns();
                    Array.ForEach([.. slid.AsEnumerable().Reverse()], operation => runs.Prepend(operation));
                    long slidScore = Reference.Rescore(problem, path with { Runs = runs.ToArray() });
                    Assert.True(slidScore < path.Score, Reference.Show(path));
                }
            }
        }
    }

    [Theory]
    [InlineData(1, 128)]
    [InlineData(1, 32_768)]
    [InlineData(1_000_003, 2_148)]
    public void ScoresPassEachIntegerLimit(int match, int length)
    {
        ScoringScheme scheme = new ScoringRules(new() { Match = match }).For(nucleotide: true);
        string letters = new Random(4).Letters(RandomInput.Dna, length);
        foreach (AlignmentMode mode in Enum.GetValues<AlignmentMode>())
        {
            PairProblem problem = RandomInput.Problem(letters, letters, scheme, Boundary.Of(mode));
            EditPath path = PairSolver.Align(problem, new WorkContext(2));
            Assert.Equal($"{(long)match * length} at 0,0 {length}P", Reference.Show(path));
        }
    }

    [Theory]
    [InlineData("TTTTACGT", "ACGT", "14 at 0,0 4I4P")]
    [InlineData("", "ACG", "-5 at 0,0 3D")]
    [InlineData("AAACAAA", "AAAGAAA", "24 at 0,0 3P1D1I3P")]
    public void KeepsLeadingAndAdjacentGaps(string query, string target, string expected)
    {
        var options = new ScoringOptions { Match = 5, Mismatch = -20, GapOpen = 3, GapExtend = 1 };
        ScoringScheme scheme = new ScoringRules(options).For(nucleotide: true);
        PairProblem problem = RandomInput.Problem(query, target, scheme, Boundary.Global);
        Assert.Equal(expected, Reference.Show(PairSolver.Align(problem, new WorkContext(1))));
    }

    [Fact]
    public void NoPathGainsMoreThanItsBound()
    {
        var random = new Random(7);
        int tighterThanMatches = 0;
        for (int trial = 0; trial < 3000; trial++)
        {
            PairProblem problem =
                random.Problem(longest: 90) with { Boundary = random.Pick([Boundary.Global, Boundary.Prefix]) };
            int row = random.Next(problem.Rows + 1), column = random.Next(Math.Min(row + 5, problem.Columns) + 1);
            if (problem.Cells == 0 || SeedBound.Of(problem) is not { } seeds)
            {
                continue;
            }

            PairProblem rest = problem with { Query = problem.Query[row..], Target = problem.Target[column..] };
            int deletions = problem.Boundary.EndsInLastRow ? 0 : Math.Max(0, rest.Columns - rest.Rows);
            long loss = seeds.Loss(row, problem.Rows, Math.Max(0, rest.Rows - rest.Columns), deletions);

            // The bound allows for a gap that is already open.
            long best = Reference.Score(rest) + problem.Scheme.Insertion.Existence;
            Assert.InRange(best, long.MinValue, (rest.Rows * problem.Scheme.Scores.Match) - loss);
            tighterThanMatches += loss > 0 ? 1 : 0;
        }

        Assert.InRange(tighterThanMatches, 300, 3000);
    }

    [Fact]
    public void ASimilarLongPairFillsASmallPartOfItsTable()
    {
        var random = new Random(5);
        string letters = random.Letters(RandomInput.Dna, 60_000);

        // Too many edits for wavefronts.
        string similar = random.Mutate(letters, RandomInput.Dna, 0.03);
        PairProblem problem = RandomInput.Problem(letters, similar, Blast, Boundary.Global);
        List<string> notes = [];
        var context = new WorkContext(2) { Note = notes.Add };
        context.Plan(problem.Cells);
        Reference.AssertValid(problem, PairSolver.Align(problem, context));
        Assert.Matches(@"band .* 1?\d(\.\d)?% of the table", Assert.Single(notes));
        Assert.Equal(1, context.Progress);
    }

    [Fact(Timeout = 120_000)]
    public async Task CancellingStopsALongPair()
    {
        var random = new Random(6);
        string query = random.Letters(RandomInput.Dna, 2_000_000);
        string target = random.Letters(RandomInput.Dna, 2_000_000);
        PairProblem problem = RandomInput.Problem(query, target, Blast, Boundary.Local);
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        var context = new WorkContext(2, cancellation.Token);
        await Assert.ThrowsAsync<OperationCanceledException>(() => Task.Run(() => PairSolver.Align(problem, context)));
    }
}
