using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests;

public class BatchScorerTests
{
    [Fact]
    public void EveryWidthAgreesWithTheReferenceWithEitherSideInLanes()
    {
        var random = new Random(1);
        WorkContext[] contexts = [.. RandomInput.Widths.Select(width => new WorkContext(2) { Width = width })];
        foreach ((string alphabet, ScoringScheme scheme) in RandomInput.Schemes)
        {
            foreach (Boundary boundary in RandomInput.Boundaries)
            {
                string seed = random.Letters(alphabet, random.Next(1, 70));
                string[] few = [seed, random.Letters(alphabet, random.Next(9))];
                string[] many = [.. Enumerable.Range(0, random.Next(20, 70)).Select(index =>
                    index % 2 == 0 ? random.Mutate(seed, alphabet, 0.1) : random.Letters(alphabet, random.Next(50)))];
                (string[] queries, string[] targets) = random.Next(2) == 0 ? (few, many) : (many, few);
                AssertAgrees(queries, targets, scheme, boundary, contexts);
            }
        }
    }

    [Theory]
    [InlineData(1, 235, 260)]
    [InlineData(2, 112, 130)]
    [InlineData(127, 250, 265)]
    [InlineData(127, 510, 520)]
    public void LanesWidenAroundTheirLimits(int match, int shortest, int longest)
    {
        ScoringScheme scheme = new ScoringRules(new() { Match = match }).For(nucleotide: true);
        string query = new Random(2).Letters(RandomInput.Dna, longest);
        string[] targets = [.. Enumerable.Range(shortest, longest - shortest).Select(length => query[..length])];
        WorkContext[] contexts = [.. RandomInput.Widths.Where(width => width != VectorWidth.Scalar)
            .Select(width => new WorkContext(1) { Width = width })];
        AssertAgrees([query], targets, scheme, Boundary.Local, contexts);
        AssertAgrees([query], targets, scheme, Boundary.Global, contexts);
    }

    private static void AssertAgrees(
        string[] queries, string[] targets, ScoringScheme scheme, Boundary boundary, WorkContext[] contexts)
    {
        long[] expected = [.. queries.SelectMany(
            query => targets.Select(target => Reference.Score(RandomInput.Problem(query, target, scheme, boundary))))];
        ReadOnlyMemory<ushort>[] Encode(string[] texts) => [.. texts.Select(text => scheme.Encoding.Encode(text))];
        foreach (WorkContext context in contexts)
        {
            Assert.Equal(expected, BatchScorer.Score(Encode(queries), Encode(targets), scheme, boundary, context));
        }
    }
}
