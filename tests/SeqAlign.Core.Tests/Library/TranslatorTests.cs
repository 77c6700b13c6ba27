namespace SeqAlign.Tests;

public class TranslatorTests
{
    [Theory]
    [InlineData("ATGGCNTARAAYTGAuuuGC", 1, 1, "MA*N*F")]
    [InlineData("ATRMGRYTRRAYNNN", 1, 1, "XRLXX")]
    [InlineData("ATATGAAGA", 1, 2, "MW*")]
    [InlineData("CATTTACC", -2, 11, "VN")]
    [InlineData("AT", 3, 1, "")]
    public void CodonsAreTranslatedAsFarAsTheyAreCertain(string bases, int frame, int code, string protein) =>
        Assert.Equal(protein, new Translator(code, [frame]).Translate(new("a", bases))[0].Sequence);
}
