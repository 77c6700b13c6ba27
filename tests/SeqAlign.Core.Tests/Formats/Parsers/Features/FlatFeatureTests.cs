using static SeqAlign.Tests.Formats.FeatureFiles;

namespace SeqAlign.Tests.Formats;

public class FlatFeatureTests
{
    [Theory]
    [InlineData("2..4", "2..4", "Forward 2 4 GAT")]
    [InlineData("7", "7", "Forward 7 7 C")]
    [InlineData("complement(<2..4)", "complement(<2..4)", "Reverse 2 4 ATC")]
    [InlineData("join(complement(7..9), complement(1..2))", "complement(join(1..2,7..9))", "Reverse 1 9 CGGCA")]
    [InlineData("join(1..4,4..6)", "join(1..4,4..6)", "Forward 1 6 TGATTAA")]
    [InlineData("join(28..30,1..2)", "join(28..30,1..2)", "Forward 28 2 AAATG")]
    [InlineData("complement(28..2)", "complement(join(28..30,1..2))", "Reverse 28 2 CATTT")]
    [InlineData("join(complement(7..9),1..2)", "join(complement(7..9),1..2)", "Both 1 9 CGGTG")]
    [InlineData("order(1..2,7..8)", "order(1..2,7..8)", "Forward 1 8 TGCC")]
    [InlineData("join(X1.1:5..8,p:7..9)", "join(X1.1:5..8,7..9)", "Forward 7 9 NNNNCCG")]
    [InlineData("4^5", "4^5", "Forward 4 5 ")]
    [InlineData("30^1", "30^1", "Forward 30 1 ")]
    [InlineData("(1.2)..3", "<1..3", "Forward 1 3 TGA")]
    public void ALocationGivesItsLetters(string location, string notation, string expected)
    {
        SequenceFeature feature = Only(WithCds(location));
        Assert.Equal(notation, feature.Location);
        Assert.Equal(expected, $"{feature.Strand} {feature.Start} {feature.End} {feature.Sequence}");
    }

    [Theory]
    [InlineData("join(1..2", "", "InvalidFeature")]
    [InlineData("0..2", "", "InvalidFeature")]
    [InlineData("1..99999999999", "", "InvalidFeature")]
    [InlineData("X1:1..999999999", "", "InvalidFeature")]
    [InlineData("1..6", "/codon_start=4", "InvalidFeature")]
    [InlineData("1..6", "/transl_table=7", "InvalidFeature")]
    [InlineData("1..31", "", "AnnotationMismatch")]
    public void ABadFeatureIsAnErrorOnlyOnceAskedFor(string location, string qualifier, string errorId)
    {
        SequenceRecord record = WithCds(location, qualifier);
        Assert.Equal(Letters, record.Sequence);
        SeqAlignException fault = Assert.Throws<SeqAlignException>(() => record.Features);
        Assert.Equal(errorId, fault.ErrorId);
        Assert.StartsWith("p.gb, line 3: ", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void WrappedQualifiersAreJoinedHoweverTheFileWasSaved() => Assert.All(
        SampleFiles.SavedForms(SampleFiles.AnnotatedGenBank).Select(file => Read(file)[0]),
        feature => Assert.Equal(
            ("café \"au lait\"", "a wrapped note with a /slash and a #hash", 2, "complement(join(<2..7,11..>20))"),
            (feature.Id, feature.GetQualifier("note"), feature.Feature.CodonStart, feature.Location)));

    [Fact]
    public void OnALineOnlyTheShorterWayGoesRound()
    {
        string text = SampleFiles.AnnotatedGenBank.Replace("circular", "linear", StringComparison.Ordinal);
        IReadOnlyList<SequenceFeature> With(string range) =>
            Read(SampleFiles.Utf8(text.Replace("join(25..30,1..6)", range, StringComparison.Ordinal)));
        Assert.Equal("join(25..30,1..6)", With("25..6")[1].Location);
        Assert.Throws<SeqAlignException>(() => With("12..6"));
    }

    [Fact]
    public void ALargeTableLosesNothing()
    {
        string notes = string.Concat(Enumerable.Range(0, 5000).Select(number => $"/note=\"number {number}\"|"));
        var feature = WithCds("1..9", notes + "/codon_start=3").Features.Single();
        Assert.Equal(
            (5001, "number 4999", 3), (feature.Qualifiers.Count, feature.Qualifiers[^2].Value, feature.CodonStart));
    }

    [Fact]
    public void AnUnclosedQuoteDoesNotHideTheFrame() =>
        Assert.Equal(3, WithCds("1..9", "/note=\"open|/codon_start=3").Features.Single().CodonStart);

    [Fact]
    public void WhatFollowsARemotePartStaysInFrame()
    {
        var local = WithCds("join(X1.1:5..8,7..14)").Features.Single();
        Assert.Equal(("<7..14", 3), (local.Location.ToString(), local.CodonStart));
    }

    [Theory]
    [InlineData("CDS             join(1..2,\nFT                   5..6)\nFT                   /gene=\"g\"", "g=TGAA")]
    [InlineData("CHAIN         2      4       A chain\nFT                        (By similarity).", "CHAIN_2=GAT")]
    [InlineData("DOMAIN          ?..3", "DOMAIN_3=A")]
    public void EmblAndUniProtHaveTablesToo(string lines, string expected)
    {
        string text = $"ID   p; linear; DNA; 30 BP.\nFH   Key\nFT   {lines}\nSQ   Sequence\n     {Letters}\n//\n";
        SequenceFeature feature = Read(SampleFiles.Utf8(text)).Single();
        Assert.Equal(expected, $"{feature.Id}={feature.Sequence}");
    }
}
