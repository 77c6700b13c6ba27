namespace SeqAlign.Tests;

public class AlignmentTests
{
    private static readonly SequenceRecord[] Reads = [new("read", "TTGTAATCGG")];
    private static readonly SequenceRecord[] Genes = [new("gene", "AACCGATTACAATT")];

    [Fact]
    public void StrandAndModeAreGivenAsEnumsThatTheirTextNames()
    {
        foreach (AlignmentMode mode in Enum.GetValues<AlignmentMode>())
        {
            var options = new AlignmentOptions { Mode = mode, Strand = Strand.Reverse };
            Alignment hit = PairBatch.Align(options).Run(Reads, Genes).Single().Value;
            AlignmentScore score = PairBatch.Score(options).Run(Reads, Genes).Single().Value;
            AlignmentMatrix table = PairBatch.FillMatrix(options).Run(Reads, Genes).Single().Value;
            Assert.Equal((Strand.Reverse, mode), (hit.GetStrand(), hit.GetMode()));
            Assert.Equal((Strand.Reverse, mode), (score.GetStrand(), score.GetMode()));
            Assert.Equal((Strand.Reverse, mode), (table.GetStrand(), table.GetMode()));
            Assert.Equal(("Reverse", $"{mode}", $"{mode}"), (hit.Strand, hit.Mode, score.Mode));
        }
    }

    [Theory]
    [InlineData(RepeatMode.Local, AlignmentMode.Local)]
    [InlineData(RepeatMode.Overlap, AlignmentMode.Overlap)]
    [InlineData(RepeatMode.Tandem, null)]
    public void ARepeatHasTheModeOfItsSearch(RepeatMode mode, AlignmentMode? alike)
    {
        RepeatedMatch match = PairBatch.FindRepeats(2, mode).Run(Genes, Genes).Single().Value;
        Assert.Equal((mode, alike, $"{mode}"), (match.GetRepeatMode(), match.GetMode(), match.Mode));
    }

    [Fact]
    public void ASiteHasAStrandButNoMode()
    {
        SequenceMatch site = PairBatch.FindMatches().Run(Reads, Genes).Single().Value;
        Assert.Equal(Strand.Reverse, site.GetStrand());
        Assert.Equal((null, ""), (site.GetAlignment().GetMode(), site.GetAlignment().Mode));
    }

    [Fact]
    public void AVariantGivesItsTypeAsAnEnum()
    {
        Alignment pair = new Aligner().Measure(new("read", "GCTT-CAGTNA"), new("gene", "GATTACA-TCA"));
        Assert.Equal(
            [VariantType.Substitution, VariantType.Deletion, VariantType.Insertion, VariantType.Unknown],
            AlignmentReading.GetVariants(pair, includeUnknown: true).Select(variant => variant.GetVariantType()));
    }
}
