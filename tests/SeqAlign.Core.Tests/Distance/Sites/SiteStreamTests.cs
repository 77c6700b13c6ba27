using SeqAlign.Distance.Sites;
using SeqAlign.Sequences;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests;

/// <summary>Sites and products are sought part by part, which must change nothing but the memory.</summary>
public class SiteStreamTests
{
    private readonly Random _random = new(22);

    [Fact]
    public void SitesDoNotDependOnWhereATargetIsCut()
    {
        for (int trial = 0; trial < 300; trial++)
        {
            string letters = _random.Letters(_random.Pick(["ACGT", "AC", "AAAAAAAC"]), _random.Pick([4, 9, 20]));
            string Repeat() => string.Concat(Enumerable.Repeat(letters[.._random.Next(1, 4)], _random.Next(150)));
            string Part() =>
                Repeat() + _random.Mutate(letters, "ACGT", 0.1) + _random.Letters("ACGT", _random.Next(300));
            string target = string.Concat(Enumerable.Range(0, 12).Select(_ => Part())) + "GTGT";
            var finder = new SiteFinder(_random.Next(3), allowsGaps: trial % 3 > 0, isCircular: trial % 2 == 0);
            Motif[] motif = [new(letters, MatchTable.Of(nucleotide: true, caseSensitive: false))];
            IEnumerable<(int, int, int)> Find(Range starts) => finder.Find(motif, target, starts, new WorkContext(1))[0]
                .Select(site => (site.Start, site.Length, site.Distance));

            int[] cuts = [0, .. Enumerable.Range(0, 9).Select(_ => _random.Next(target.Length)).Order(), target.Length];
            Assert.Equal(Find(..), cuts.Zip(cuts[1..], (from, to) => from..to).SelectMany(Find));
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData(1)]
    public void MoreSitesThanAreHeldComeWholeAndInOrder(int? top)
    {
        string target = _random.Letters(RandomInput.Dna, 1_200_000);
        IEnumerable<int> expected = target.Index().Where(at => at.Item is 'A' or 'T').Select(at => at.Index + 1);
        IEnumerable<int> starts = PairBatch.FindMatches(batch: new() { Top = top })
            .Run([new("q", "A")], [new("t", target)]).Select(hit => hit.Value.TargetStart);
        Assert.True(expected.SequenceEqual(starts));
    }

    [Fact]
    public void TheFirstProductDoesNotWaitForBillionsOfOthers()
    {
        string target = string.Concat(Enumerable.Repeat("AAAACCCC", 100_000));
        Amplicon first = PairBatch.FindAmplicons(new() { MaximumLength = int.MaxValue })
            .Run([new PrimerPair("AAAA", "GGGG").ToRecord()], [new("t", target)]).First().Value;
        Assert.Equal("AAAACCCC", first.Sequence);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ProductsAreFoundAcrossTheCutsOfALongTarget(bool isCircular)
    {
        const int Longest = 3000;
        string target = _random.Letters(RandomInput.Dna, 200_000);
        string text = isCircular ? target + target[..Longest] : target;
        int[] Starts(string site) =>
            [.. Enumerable.Range(0, text.Length).Where(at => text.AsSpan(at).StartsWith(site))];
        IEnumerable<(int Start, int)> Products(string left, int[] rights) =>
            from start in Starts(left)
            from right in rights
            where start < target.Length && right >= start && right + 5 - start <= Longest
            select (start + 1, right + 5 - start);

        Assert.Equal(
            Products("GATTA", Starts("TGACC")).Concat(Products("GGTCA", Starts("TAATC"))).OrderBy(found => found.Start),
            PairBatch.FindAmplicons(new() { MaximumLength = Longest, Circular = isCircular })
                .Run([new PrimerPair("GATTA", "GGTCA").ToRecord()], [new("t", target)])
                .Select(hit => (hit.Value.TargetStart, hit.Value.Length)));
    }

    [Theory]
    [InlineData(-30, 30, "400")]
    [InlineData(-20, 30, "410")]
    [InlineData(0, 30, "30 430")]
    [InlineData(5, 20, "425")]
    public void PrimersThatOverlapAtTheirStartsCopyTheWholeCircle(int offset, int length, string expected)
    {
        string circle = _random.Letters(RandomInput.Dna, 400);
        foreach (int start in (int[])[0, 3, 200, 385, 398])
        {
            string forward = Site.LettersAround(circle, start, 30);
            string reverse = Nucleotides.OtherStrand(Site.LettersAround(circle, start + offset, length));
            Amplicon[] products = [.. PairBatch.FindAmplicons(new() { Circular = true })
                .Run([new PrimerPair(forward, reverse).ToRecord()], [new("p", circle)]).Select(hit => hit.Value)];
            Assert.Equal(expected, string.Join(' ', products.Select(product => product.Length)));
            Assert.Equal(Site.LettersAround(circle, start, products[^1].Length), products[^1].Sequence);
        }
    }
}
