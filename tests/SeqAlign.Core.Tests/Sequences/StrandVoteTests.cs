using SeqAlign.Sequences;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class StrandVoteTests
{
    [Theory]
    [InlineData(20, 1500, 0)]
    [InlineData(150, 30_000, 0.05)]
    [InlineData(600, 600, 0.15)]
    [InlineData(20_000, 20_000, 0.1)]
    public void OnlyTheReversedCopyIsOpposite(int shorter, int longer, double divergence)
    {
        var random = new Random(shorter);
        for (int trial = 0; trial < 20; trial++)
        {
            string target = random.Letters(RandomInput.Dna, longer);
            string piece = target.Substring(random.Next(longer - shorter + 1), shorter);
            string query = random.Mutate(piece, RandomInput.Dna, divergence);
            Assert.True(StrandVote.AreOpposite(Nucleotides.ReverseComplement(query, "q"), target));
            Assert.False(StrandVote.AreOpposite(query, target));
        }
    }

    [Fact]
    public void UnrelatedSequencesAreNotOpposite()
    {
        var random = new Random(1);
        string Draw() => random.Letters(RandomInput.Dna, random.Next(1000));
        Assert.Equal(0, Enumerable.Range(0, 2000).Count(_ => StrandVote.AreOpposite(Draw(), Draw())));
        Assert.False(StrandVote.AreOpposite(new string('A', 500), new string('T', 500)));
    }

    /// <summary>Spelling out the N before each stop would take hours.</summary>
    [Fact]
    public void WordsThatHoldAStopAreSkipped()
    {
        string genome = new Random(3).Letters(RandomInput.Dna, 2_000_000);
        string runs = string.Concat(Enumerable.Repeat(new string('N', 20) + "*", 40));
        Assert.True(StrandVote.AreOpposite(Nucleotides.OtherStrand(genome[..180]) + runs, genome));
    }

    [Fact]
    public void ADegeneratePrimerIsFoundOnTheOtherStrand()
    {
        string gene = new Random(2).Letters(RandomInput.Dna, 1500).Insert(786, "ATTAGATACCCTGGTAGTCC");
        Assert.True(StrandVote.AreOpposite("GGACTACHVGGGTWTCTAAT", gene));
    }
}
