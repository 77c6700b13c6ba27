using SeqAlign.Distance.Sites;
using SeqAlign.Results;
using SeqAlign.Sequences;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class CircleTests
{
    private readonly Random _random = new(17);

    [Theory]
    [InlineData(AlignmentMode.Local, 60)]
    [InlineData(AlignmentMode.Fitting, 60)]
    [InlineData(AlignmentMode.Local, 2500)]
    public void ACircularHitIsTheOptimumAgainstTheTargetWrittenTwice(AlignmentMode mode, int length)
    {
        var options = new AlignmentOptions { Mode = mode, Strand = Strand.Both };
        string circle = _random.Letters(RandomInput.Dna, length);
        SequenceRecord[] reads = [.. Enumerable.Range(0, 80).Select(index =>
        {
            string read = _random.Mutate(
                Site.LettersAround(circle, _random.Next(-70, 20), _random.Next(25, 100)), RandomInput.Dna, 0.06);
            return new SequenceRecord($"{index}", index % 2 == 0 ? read : Nucleotides.OtherStrand(read));
        })];
        Assert.All(PairBatch.Align(options with { Circular = true }).Run(reads, [new("circle", circle)]), found =>
        {
            Alignment hit = found.Value;
            Alignment twice = new Aligner(options).Align(found.Query.Sequence, circle + circle);
            Assert.Equal(
                (twice.Score, twice.Cigar,
                    ((twice.TargetStart - 1) % length) + 1, ((twice.TargetEnd - 1) % length) + 1, length),
                (hit.Score, hit.Cigar, hit.TargetStart, hit.TargetEnd, hit.TargetLength));
            Assert.All(hit.SplitAtOrigin(), part =>
            {
                string query = found.Query.Sequence[(part.QueryStart!.Value - 1)..part.QueryEnd!.Value];
                Assert.Equal(
                    circle[(part.TargetStart!.Value - 1)..part.TargetEnd!.Value], part.AlignedTarget.Replace("-", ""));
                Assert.Equal(
                    hit.Strand == "Reverse" ? Nucleotides.OtherStrand(query) : query,
                    part.AlignedQuery.Replace("-", ""));
            });
            Assert.Equal(hit.Matches, hit.SplitAtOrigin().Sum(part => part.Matches));
        });
    }

    [Fact]
    public void TheSecondLapOfACircleAddsNoHits()
    {
        string site = _random.Letters(RandomInput.Dna, 40);
        SequenceRecord circle = new(
            "circle",
            site[15..] + _random.Letters(RandomInput.Dna, 50) + site + _random.Letters(
                RandomInput.Dna, 50) + site[..15]);
        var options = new AlignmentOptions { Mode = AlignmentMode.Local, Circular = true };
        var batch = new BatchOptions { MinimumScore = 28 };
        (int?, int?)[] expected = [(76, 115), (166, 25)];
        Assert.All([PairBatch.AlignNearOptimal(9, options, batch), PairBatch.AlignAllOptimal(options, batch)], hits =>
            Assert.Equal(
                expected,
                hits.Run([new("site", site)], [circle]).Select(hit => (hit.Value.TargetStart, hit.Value.TargetEnd))));
    }
}
