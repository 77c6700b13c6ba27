using System.Text;
using SeqAlign.Library;
using SeqAlign.Sequences;
using SeqAlign.Splicing;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests.Splicing;

public class SpliceOperationTests
{
    private static readonly bool[] Either = [false, true];

    private readonly Random _random = new(7);

    public static IEnumerable<object[]> Genes =>
    [
        .. from isProtein in Either
           from isReverse in Either
           from phase in Enumerable.Range(0, 3)
           select new object[] { isProtein, isReverse, phase },
    ];

    [Theory]
    [MemberData(nameof(Genes))]
    public void EachBaseOfAnExonFacesItsLetterAndNoBaseOfAnIntronDoes(bool isProtein, bool isReverse, int phase)
    {
        string coding = _random.Coding(60);
        int cut = 90 + phase;
        string locus = _random.Bases(20) + coding[..cut] + _random.Intron(100) + coding[cut..] + _random.Bases(30);
        string query = isProtein ? RandomGenes.Translate(coding) : coding;
        SplicedAlignment gene = Align(query, isReverse ? Nucleotides.OtherStrand(locus) : locus);
        Assert.Equal(
            isReverse ? $"31-{210 - cut}, {311 - cut}-310" : $"21-{20 + cut}, {121 + cut}-300", gene.Exons);
        Assert.Equal((1.0, isReverse ? "Reverse" : "Forward"), (gene.Identity, gene.Strand));
        Assert.Equal(gene.AlignedQuery, gene.AlignedTarget);

        int step = isProtein ? 3 : 1;
        int OnGene(int codingBase) => 21 + codingBase + (codingBase < cut ? 0 : 100);
        int PlaceOf(int codingBase) => isReverse ? locus.Length + 1 - OnGene(codingBase) : OnGene(codingBase);
        var expected = Enumerable.Range(0, coding.Length).ToDictionary(PlaceOf, index => (int?)(index / step) + 1);
        foreach (Alignment alignment in new[] { gene.GetAlignment(), Reopen(gene) })
        {
            Assert.All(
                AlignmentReading.ConvertPositions(alignment, Enumerable.Range(1, locus.Length)),
                found => Assert.Equal(expected.GetValueOrDefault(found.TargetPosition!.Value), found.QueryPosition));
            Assert.All(
                AlignmentReading.ConvertPositions(alignment, Enumerable.Range(1, query.Length), AlignmentSide.Query),
                found => Assert.Equal(PlaceOf((found.QueryPosition!.Value - 1) * step), found.TargetPosition));
        }
    }

    [Fact]
    public void AnyResultSpellsItsExonsAndReopensAsItWas()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            (string query, string target, _) = RandomGenes.SmallPair(seed);
            target = seed % 3 == 0 ? Nucleotides.OtherStrand(target) : target;
            query = seed % 4 == 1 ? Nucleotides.OtherStrand(query) : query;
            SplicedAlignment gene = Align(query, target);
            string exons = string.Concat(gene.GetExons().Select(exon => target[(exon.Start - 1)..exon.End]));
            string read = gene.GetStrand() == Strand.Reverse ? Nucleotides.OtherStrand(exons) : exons;
            if (gene.Frameshifts == 0)
            {
                string row = gene.GetAlignment().IsTranslated ? RandomGenes.Translate(read) : exons;
                Assert.Equal(row, gene.AlignedTarget.Replace("-", "", StringComparison.Ordinal));
            }

            Assert.Equal(Gff(gene.GetAlignment()), Gff(Reopen(gene)));
        }
    }

    [Theory]
    [InlineData("GCAAGT", "CAG")]
    [InlineData("ATATCC", "CAC")]
    public void RareSitesAreFound(string donor, string acceptor)
    {
        string coding = _random.Coding(60);
        string locus = coding[..88] + _random.Intron(300, donor, acceptor) + coding[88..];
        Assert.Equal("1-88, 389-480", Align(coding, locus).Exons);
        Assert.Equal("1-88, 389-480", Align(RandomGenes.Translate(coding), locus).Exons);
    }

    [Fact]
    public void AnAntisenseReadKeepsTheStrandOfItsGene()
    {
        string coding = _random.Coding(60);
        string locus = coding[..88] + _random.Intron(99) + coding[88..];
        SplicedAlignment read = Align(Nucleotides.OtherStrand(coding), locus);
        Assert.Equal((Strand.Reverse, Strand.Forward), (read.GetStrand(), read.GetGeneStrand()));
        Assert.Contains("\texon\t188\t279\t.\t+\t", Gff(Reopen(read)), StringComparison.Ordinal);
    }

    [Fact]
    public void APolyATailIsNoExon()
    {
        string coding = _random.Coding(60) + "CC";
        string tail = new('A', 40);
        Assert.Equal("1-182", Align(coding + tail, coding + _random.Intron(500) + tail).Exons);
    }

    [Fact]
    public void UnrelatedEndsGainNoExonsAndUnrelatedPairsStayBelowTheStatedScore()
    {
        for (int trial = 0; trial < 10; trial++)
        {
            string coding = _random.Coding(50);
            string locus = _random.Bases(10_000) + coding + _random.Bases(10_000);
            string longer = _random.Coding(40) + coding + _random.Coding(40);
            string unrelated = _random.Coding(100);
            foreach (Func<string, string> kind in new Func<string, string>[] { bases => bases, RandomGenes.Translate })
            {
                Assert.Equal(1, Align(kind(longer), locus).ExonCount);
                Assert.InRange(Align(kind(unrelated), locus).Score, 1, SpliceOperation.ChanceScore);
            }
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(4, 0)]
    public void TheGeneticCodeTellsWhatIsAStop(int code, int stops)
    {
        string coding = _random.Coding(40) + "TGA" + _random.Coding(40);
        SplicedAlignment gene = Align(
            RandomGenes.Translate(coding).Replace('*', 'W'), coding, new() { GeneticCode = code });
        Assert.Equal((stops, "1-243"), (gene.Stops, gene.Exons));
        Assert.Equal(code > 1, Gff(Reopen(gene)).Contains("transl_table=4", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("", "ACGT")]
    [InlineData("MKVLE", "")]
    [InlineData("MKVLE", "AC")]
    [InlineData("NNNN", "NNNN")]
    public void APairWithNothingInCommonIsEmpty(string query, string target)
    {
        SplicedAlignment none = Align(query, target);
        Assert.Equal((0.0, 0, "", null), (none.Score, none.ExonCount, none.Exons, none.TargetStart));
        Assert.Equal(0, Reopen(none).Length);
    }

    [Theory]
    [InlineData('A', 60_001, 10)]
    [InlineData('W', 20_001, 10)]
    [InlineData('W', 10, 10_000_001)]
    [InlineData('W', 20_000, 1_000_001)]
    public void APairPastALimitIsRefused(char letter, int letters, int bases) => Assert.Equal(
        "PairTooLarge",
        Assert.Throws<SeqAlignException>(() => Align(new string(letter, letters), new string('C', bases))).ErrorId);

    private static SplicedAlignment Align(string query, string target, SplicedAlignmentOptions? options = null) =>
        PairBatch.AlignSpliced(options).Run([new("q", query)], [new("t", target)]).Single().Value;

    private static Alignment Reopen(SplicedAlignment gene) => Alignment.FromRow(new PropertyRow(gene, source: null));

    private static string Gff(Alignment gene)
    {
        using var stream = new MemoryStream();
        using var writer = AlignmentFileWriter.ToStream(stream, AlignmentFormat.Gff3);
        writer.Write(gene);
        writer.Commit();
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
