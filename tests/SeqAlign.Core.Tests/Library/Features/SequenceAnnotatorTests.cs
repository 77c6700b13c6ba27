using SeqAlign.Tests.Formats;

namespace SeqAlign.Tests;

public class SequenceAnnotatorTests
{
    [Theory]
    [InlineData("x", "a", "a:x")]
    [InlineData("a b", "b.1 c a", "b.1:b c: a:a")]
    [InlineData("a.2", "c a", "c: a:a.2")]
    [InlineData("a.1 a.2", "a.2 a.1", "a.2:a.2 a.1:a.1")]
    public void FeaturesGoToTheSequenceOfTheirId(string hosts, string ids, string expected) => Assert.Equal(
        expected,
        string.Join(' ', Annotator(hosts).AnnotateAll(Records(ids)).Select(
            record => $"{record.Id}:{record.Features.SingleOrDefault()?.Id}")));

    [Theory]
    [InlineData("x", "a b", "'x' fit no sequence")]
    [InlineData("a b", "a", "'b' fit no sequence")]
    [InlineData("a.1", "a.2 b", "'a.1' fit no sequence")]
    [InlineData("a", "a.1 a.2", "could be for 'a.1' or for 'a.2'")]
    public void FeaturesWithoutTheirSequenceAreAnError(string hosts, string ids, string message)
    {
        var fault = Assert.Throws<SeqAlignException>(() => Annotator(hosts).AnnotateAll(Records(ids)));
        Assert.Equal("AnnotationMismatch", fault.ErrorId);
        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void PositionsCountLettersAndMustFit()
    {
        Assert.Equal("CGTA", FeatureFiles.Only(Annotator("a").Annotate(new("a", "A--CG TAC"))).Sequence);
        var fault = Assert.Throws<SeqAlignException>(() => Annotator("a").Annotate(new("a", "AC-GT")));
        Assert.Contains("position 5, beyond", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ASequenceOfAnotherLengthGetsAWarning()
    {
        List<string> warnings = [];
        var annotator = SequenceAnnotator.FromFeatures([FeatureFiles.Only(FeatureFiles.WithCds("1..6"))], warnings.Add);
        Assert.True(annotator.Annotate(new("q", FeatureFiles.Letters)).IsCircular);
        Assert.Empty(warnings);
        annotator.Annotate(new("q", "ACGTACGT"));
        Assert.Contains("has 8 letters", warnings.Single(), StringComparison.Ordinal);
    }

    [Fact]
    public void AFileWithoutFeaturesIsRefused() => TextFiles.WithPath("a.fa", path =>
    {
        File.WriteAllText(path, SampleFiles.Fasta);
        Assert.Equal("NoFeatures", Assert.Throws<SeqAlignException>(() => SequenceAnnotator.Read(path)).ErrorId);
    });

    private static SequenceAnnotator Annotator(string hosts) => SequenceAnnotator.FromFeatures(
        hosts.Split(' ').Select(host => SequenceFeature.Restore(host, host, "CDS", "2..5", "")));

    private static IEnumerable<SequenceRecord> Records(string ids) =>
        ids.Split(' ').Select(id => new SequenceRecord(id, "ACGTAC"));
}
