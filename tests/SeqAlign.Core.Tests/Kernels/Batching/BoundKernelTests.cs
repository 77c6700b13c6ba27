using SeqAlign.Kernels.Batching;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests.Kernels;

public class BoundKernelTests
{
    private static readonly ScoringScheme Blosum62 = new ScoringRules(new()).For(Alphabet.Protein);

    private static IEnumerable<VectorWidth> Widths => RandomInput.Widths.Skip(1);

    [Fact]
    public void NoBoundIsTooLowUnderTheUsualScorings()
    {
        var random = new Random(1);
        var accepted = RandomInput.Schemes.Where(scoring => BoundScores.CanRelax(scoring.Scheme)).ToList();
        Assert.InRange(accepted.Count, 10, RandomInput.Schemes.Length - 1);
        foreach ((string alphabet, ScoringScheme scheme) in accepted)
        {
            AssertBoundsRelatives(random, alphabet, scheme);
        }
    }

    [Fact]
    public void NoBoundIsTooLowUnderRandomAsymmetricMatricesAndGaps()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 150; trial++)
        {
            int highest = random.Pick([1, 3, 11, BoundScores.HighestScore]);
            int lowest = random.Pick([0, -1, -4, -24, -25, -128]);
            var scores = new double[4, 4];
            for (int cell = 0; cell < 16; cell++)
            {
                scores[cell / 4, cell % 4] = cell % 5 == 0 ? random.Next(1, highest + 1) : random.Next(lowest, 2);
            }

            int extend = random.Pick([0, 1, 2, 4, 5, 30]);
            var options = new ScoringOptions
            {
                Matrix = new SubstitutionMatrix("random", RandomInput.Dna, scores),
                GapOpen = extend + random.Pick([0, 0, 1, 5, 40, 41, 300]),
                GapExtend = extend,
            };
            AssertBoundsRelatives(random, RandomInput.Dna, new ScoringRules(options).For(nucleotide: true));
        }
    }

    [Fact]
    public void RepeatsOfWCrossTheEdgeOfAByteWithoutWrapping()
    {
        for (int offset = 0; offset < BoundScores.PassColumns; offset++)
        {
            string[] members =
                [.. Enumerable.Range(14, 16).Select(count => new string('D', offset) + new string('W', count))];
            int[] bounds = AssertBounds([new string('W', 70)], members, Blosum62);
            Assert.Contains(IBoundKernel.Unbounded, bounds);
            Assert.Contains(bounds, bound => bound is > 200 and < IBoundKernel.Unbounded);
        }
    }

    [Fact]
    public void ALoneRunOfMatchesIsBoundedAtEveryTiltAndWithNothingToSpareAtTheWorst()
    {
        ScoringScheme scheme = new ScoringRules(new() { Match = 12, Mismatch = -9, GapOpen = 20 }).For(true);
        var random = new Random(5);
        int leastSpare = int.MaxValue;
        for (int length = 6; length < 14; length++)
        {
            string run = random.Letters("ABCDEFGHIKLM", length);
            string[] members = [.. Enumerable.Range(0, 16).Select(offset => new string('P', offset) + run + "PP")];
            string[] shared = [.. Enumerable.Range(0, 4).Select(offset => new string('Q', offset) + run + "QQ")];
            leastSpare = Math.Min(leastSpare, AssertBounds(shared, members, scheme).Min() - (12 * length));
        }

        Assert.Equal(0, leastSpare);
    }

    [Fact]
    public void AHitIsBoundedWhereverAChunkOfRowsEnds()
    {
        var random = new Random(3);
        string genome = random.Letters(RandomInput.Protein, 8400);
        string[] members = [.. Enumerable.Range(0, 16).Select(index =>
            genome.Substring((index % 2 == 0 ? 4038 : 8134) + (2 * index), 36).Remove(18, index % 5))];
        AssertBounds([random.Letters(RandomInput.Protein, 20), "", genome, genome[4050..4150]], members, Blosum62);
    }

    [Fact]
    public void UnrelatedProteinsStayFarBelowASignificantScore()
    {
        var random = new Random(4);
        string[] members = [.. Enumerable.Range(0, 16).Select(_ => random.Letters(RandomInput.Protein, 300))];
        int[] bounds = AssertBounds([random.Letters(RandomInput.Protein, 300)], members, Blosum62);
        Assert.InRange(bounds.Average(), 30, 80);
    }

    private static void AssertBoundsRelatives(Random random, string alphabet, ScoringScheme scheme)
    {
        string seed = random.Letters(alphabet, random.Pick([3, 12, 40, 130]));
        string WithGap() => seed.Remove(seed.Length / 2, random.Next(seed.Length / 2));
        string Relative() =>
            random.Letters(alphabet, random.Next(1, 10)) + random.Mutate(WithGap(), alphabet, random.NextDouble() / 3);
        string[] members = [seed, .. Enumerable.Range(0, random.Next(16)).Select(_ => Relative())];
        AssertBounds([seed, Relative(), seed[..1]], members, scheme);
    }

    /// <summary>Checks both bounds at every width, and gives the tight ones.</summary>
    private static int[] AssertBounds(string[] shared, string[] members, ScoringScheme scheme)
    {
        members = [.. members.OrderByDescending(member => member.Length)];
        ReadOnlyMemory<ushort>[] Encode(string[] texts) => [.. texts.Select(text => scheme.Encoding.Encode(text))];
        long[] scores = [.. shared.SelectMany(
            _ => members, (one, other) => Reference.Score(RandomInput.Problem(one, other, scheme, Boundary.Local)))];
        int[] bounds = new int[scores.Length];
        foreach (VectorWidth width in Widths)
        {
            using Workspace workspace = new WorkContext(1) { Width = width }.RentWorkspace();
            workspace.BoundKernel.Load(Encode(members));
            foreach (bool isTight in new[] { false, true })
            {
                workspace.BoundKernel.Bound(Encode(shared), new BoundScores(scheme), isTight, bounds, default);
                Assert.All(bounds.Zip(scores), pair => Assert.InRange(pair.First, pair.Second, long.MaxValue));
            }
        }

        return bounds;
    }
}
