using SeqAlign.Sequences;
using SeqAlign.Sequences.Oligos;

using static SeqAlign.Tests.Formats.TextFiles;

namespace SeqAlign.Tests;

public class OligoTests
{
    [Theory]
    [InlineData("5'-{F}-3'", "{F}")]
    [InlineData("5\u2032\u2013{F}\u20133\u2032", "{F}")]
    [InlineData("5' ACG TAC 3'", "ACGTAC")]
    [InlineData("5'-{F}", "{F}")]
    [InlineData("3'-AACG-5'", "GCAA")]
    [InlineData("/5Phos/{F}", "{F}")]
    [InlineData("/56-FAM/TACGCCCCT/ZEN/AGACAGTTC/3IABkFQ/", "{F}")]
    [InlineData("/5AmMC6/{F}/3InvdT/", "{F}")]
    [InlineData("AC/ideoxyI/G/iMe-dC/A/iBiodT/A/i2FU/G/idSp/A/3ddC/", "ACIGCATAUGNAC")]
    [InlineData("FAM-{F}-TAMRA", "{F}")]
    [InlineData("VIC-{F}-MGB", "{F}")]
    [InlineData("5'-6-FAM-{F}-BHQ-1-3'", "{F}")]
    [InlineData("FAM {F} MGB-NFQ", "{F}")]
    [InlineData("Quasar670-{F}-BHQ2", "{F}")]
    [InlineData("Biotin-TEG-{F}", "{F}")]
    [InlineData("[6FAM]{F}[BHQ1]", "{F}")]
    [InlineData("(Cy5){F}(BBQ)", "{F}")]
    [InlineData("T*A*C*GCCCCTAGACAGT*T*C", "{F}")]
    [InlineData("TAC+G+CCCCT[+A]GAC{A}GTTC", "{F}")]
    [InlineData("rArUrUrGrArGrCrArArCrC", "AUUGAGCAACC")]
    [InlineData("mA*mU*fUmGfArGrCrArArCrC", "AUUGAGCAACC")]
    [InlineData("GCAUGCAUGCAUdTdT", "GCAUGCAUGCAUTT")]
    [InlineData("r(GCAUGCAUGCAU)d(TT)", "GCAUGCAUGCAUTT")]
    [InlineData("{F}rGrG+G", "{F}GGG")]
    [InlineData("{F}rAGCTA/3SpC3/", "{F}AGCTA")]
    [InlineData("{F}(A/G)[CT]A", "{F}RYA")]
    [InlineData("{F}(T)4VN", "{F}TTTTVN")]
    [InlineData("5'-GTGyCAGCmGCCGCGGTAA-3'", "GTGyCAGCmGCCGCGGTAA")]
    public void NotationLeavesTheBases(string written, string bases)
    {
        Assert.Equal(Fill(bases), Letters.Clean(Fill(written), "p"));
        AssertReads($"Name\tSequence\np\t{written}\n", $"p={bases}");
    }

    [Theory]
    [InlineData("GTGyCAGCmGCCGCGGTAA")]
    [InlineData("acgtacgtrACGTACGTmACG")]
    [InlineData("{F}*")]
    [InlineData("MKV*LAAGIVLLLAQ*ESW")]
    [InlineData("FAM-GIVLLLAQESW-TAMRA")]
    [InlineData("MKL-AGGAGGAGGAGGAGGAGG-LLE")]
    [InlineData("GG-GGATCC-{F}")]
    [InlineData("MGB GAY TAC GCC CCT AGA")]
    [InlineData("--{F}-VIC")]
    [InlineData("ACGTEACGT-{F}")]
    [InlineData("name {F}")]
    [InlineData("1 {F} 18")]
    [InlineData("{F}-[barcode]-{R}")]
    [InlineData("(GGATCC){F}")]
    [InlineData("/data/{F}")]
    [InlineData("5'-{F}-5'")]
    public void OtherTextIsNoNotation(string text) => Assert.Null(Oligo.Read(Fill(text)));

    [Fact]
    public void AnUnknownModificationWithinIsRefusedAsOne()
    {
        var fault = Assert.Throws<SeqAlignException>(() => Letters.Clean(Fill("{F}/iNew7/{R}"), "p"));
        Assert.Contains("at position 19. If this is an oligo", fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(">p probe\nFAM-{F}-TAMRA\n", "probe FAM-{F}-TAMRA")]
    [InlineData("Name,Sequence\np,/5Phos/{F}\n", "/5Phos/{F}")]
    [InlineData("5'-{F}-3'\n", "")]
    public void AFileKeepsTheWrittenFormInTheDescription(string text, string description)
    {
        SequenceRecord record = SequenceFile.Parse(Fill(text), "x").Single();
        Assert.Equal((Fill("{F}"), Fill(description)), (record.Sequence, record.Description));
    }

    [Fact]
    public void AMultipleAlignmentTakesTheBasesToo() => Assert.All(
        MultipleAligner.Align([new("a", Fill("VIC-{F}-MGB")), new("b", Fill("/5Phos/{F}"))]).Sequences,
        row => Assert.Equal(Fill("{F}"), row.Sequence));
}
