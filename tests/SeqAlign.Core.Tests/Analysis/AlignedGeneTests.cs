namespace SeqAlign.Tests;

public class AlignedGeneTests
{
    [Theory]
    [InlineData("----CCAAATTTGGGCCCTAA", 1, "KFGP*", false)]
    [InlineData("-----CAAATTTGGGCCC---", 1, "KFGP", false)]
    [InlineData("---GCC---TTTGGGCCCTAA", 1, "AFGP*", false)]
    [InlineData("-----CCAAATTTGGGCCC", 2, "KFGP", false)]
    [InlineData("TTAGGGCCCAAATTTGG----", -1, "KFGP*", false)]
    [InlineData("----ATGGCCAAATTTTAA--", 1, "MAKF*", false)]
    [InlineData("----ATGGCTAAATTTGGG--", 1, "MAKFG", false)]
    [InlineData("ATGG--CCAAATTTTAA", 1, "MAKF*", false)]
    [InlineData("ATGTAA---AAATTT", 1, "M*KF", false)]
    [InlineData("ATGGC-CTAAATTTGGG", 1, "MA*IW", true)]
    [InlineData("--CTAAGGGCCC", 1, "*GP", true)]
    public void AnAlignedRowIsTranslatedInFrame(string row, int frame, string protein, bool warns)
    {
        List<string> warnings = [];
        var translator = new Translator(frames: [frame]) { OnWarning = warnings.Add };
        Assert.Equal(protein, Assert.Single(translator.Translate(new("row", row))).Sequence);
        Assert.Equal(warns ? 1 : 0, warnings.Count);
    }
}
