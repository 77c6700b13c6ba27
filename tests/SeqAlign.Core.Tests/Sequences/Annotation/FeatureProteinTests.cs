using static SeqAlign.Tests.Formats.FeatureFiles;

namespace SeqAlign.Tests;

public class FeatureProteinTests
{
    private const string Gene = "GTGTGAAGATA";

    [Theory]
    [InlineData("1..9", "", "V*R")]
    [InlineData("1..9", "/transl_table=2", "MW*")]
    [InlineData("<1..9", "/transl_table=2", "VW*")]
    [InlineData("1..9", "/transl_table=11|/translation=\"VUR\"", "V*R")]
    [InlineData("1..9", "/translation=\"MUR\"|/transl_except=(pos:4..6,|aa:Sec)", "MUR")]
    [InlineData("1..11", "/transl_except=(pos:10..11,aa:TERM)", "V*R*")]
    [InlineData("<1..11", "/codon_start=3", "VKI")]
    [InlineData("complement(1..>11)", "/codon_start=2|/transl_except=(pos:complement(5..7),aa:Pyl)", "IOT")]
    public void AFeatureIsTranslatedAsItsFileTells(string location, string qualifiers, string protein)
    {
        SequenceRecord record = WithCds(location, qualifiers, Gene);
        Assert.Equal(protein, Translate(record));
        Assert.Equal(protein, Translate(record.ReverseComplement()));
    }

    [Fact]
    public void ARecodedCodonMovesWithASlice() =>
        Assert.Equal("UR", Translate(WithCds("1..9", "/transl_except=(pos:4..6,aa:Sec)", Gene).Slice(1, 9)));

    [Fact]
    public void OptionsOverruleTheFile()
    {
        SequenceFeature feature = Only(WithCds("<1..11", "/codon_start=3|/transl_table=2", Gene));
        Assert.Equal("VKM", Translator.TranslateFeature(feature)[0].Sequence);
        Assert.Equal("VKI", Translator.TranslateFeature(feature, geneticCode: 1)[0].Sequence);
        Assert.Equal("VW*", Translator.TranslateFeature(feature, frames: [1])[0].Sequence);
    }

    [Theory]
    [InlineData("RNA editing", 1)]
    [InlineData("ribosomal slippage", 0)]
    public void AnExceptionThatTheLettersDoNotShowGetsAWarning(string exception, int count)
    {
        List<string> warnings = [];
        Translator.TranslateFeature(Only(WithCds("1..9", $"/exception=\"{exception}\"")), onWarning: warnings.Add);
        Assert.Equal(count, warnings.Count);
    }

    private static string Translate(SequenceRecord record) => Translator.TranslateFeature(Only(record))[0].Sequence;
}
