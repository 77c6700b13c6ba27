using static SeqAlign.Tests.Formats.FeatureFiles;

namespace SeqAlign.Tests.Formats;

public class SnapGeneFeatureTests
{
    [Fact]
    public void SegmentsAreJoinedRoundTheOriginAndWithoutGaps()
    {
        SequenceFeature feature = Read(SampleFiles.SnapGene).Single();
        Assert.Equal(
            ("round", "complement(join(25..30,1..4,9..10))", 25, 10, "a & b", 2),
            (feature.Id, feature.Location, feature.Start, feature.End, feature.Product, feature.Feature.GeneticCode));
    }

    [Fact]
    public void ACutOffGzipIsRefused() => Assert.Equal(
        "InvalidGzip",
        Assert.Throws<SeqAlignException>(() => Read(SampleFiles.Gzip(SampleFiles.SnapGene)[..^3])).ErrorId);

    [Fact]
    public void DamagedFeaturesLeaveTheLettersReadable()
    {
        const string Entity = "<!DOCTYPE a [<!ENTITY b 'c'>]><Features>&b;</Features>";
        byte[][] files = [SampleFiles.SnapGene[..^5], SampleFiles.SnapGeneWith("<"), SampleFiles.SnapGeneWith(Entity)];
        Assert.All(files.Select(file => SequenceFile.ReadStream(new MemoryStream(file), "p.dna").Single()), record =>
        {
            Assert.Equal((30, true), (record.Length, record.IsCircular));
            Assert.Equal("InvalidFeature", Assert.Throws<SeqAlignException>(() => record.Features).ErrorId);
        });
    }
}
