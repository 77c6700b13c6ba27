using static SeqAlign.Tests.Formats.TextFiles;

namespace SeqAlign.Tests.Formats;

public class PhylipTests
{
    private const string Expected = "one=ACGTACGTTTGA two=ACGAACGTTTCA";
    private const string Rows = "one\nACGTAC\nGTTTGA\ntwo\nACGAAC\nGTTTCA\n";

    [Theory]
    [InlineData("2 12\none ACGTAC 6\ntwo ACGAAC 6\n\nGTTTGA 12\nGTTTCA 12\n")]
    [InlineData("2 12 I\none\ntwo\n1\nACG TAC\nACG AAC\n7\nGTT TGA\nGTT TCA\n")]
    [InlineData($"2 12 GC\n{Rows}")]
    [InlineData($"2 12 G\nG 2\n121212\n121212\n{Rows}")]
    [InlineData($"2 12 G\nG2 6 6\n{Rows}")]
    [InlineData("2 12\n>\none\nACGTACGTTTGA\n>two\nACGAACGTTTCA\n")]
    [InlineData($"2 12\n{Rows}1\n(one,two);\n")]
    [InlineData($"2 12\n{Rows}// end of file\nThe genes, for another run:\n2 12 G\nG 2 6 6\n")]
    [InlineData($"2 12\n{Rows}2 12 G\nG 2 6 6\n[for another run]\n")]
    public void LayoutsOfPamlAreRead(string text) => AssertReads(text, Expected);

    [Theory]
    [InlineData($"2 12\n{Rows}(one,two);\n1 2\nx AC\n", $"{Expected} x=AC")]
    [InlineData("2 4\nHomo sapiens sapiens  ACGT\nPan paniscus  ACGA\n", "Homo sapiens sapiens=ACGT Pan paniscus=ACGA")]
    [InlineData("2 4\n1\nACGT\n2\nACGA\n", "1=ACGT 2=ACGA")]
    [InlineData("2 8\nA_B1 MKVI\nFLEF\nC_D2 MAHA\nFARF\n", "A_B1=MKVIFLEF C_D2=MAHAFARF")]
    public void TheSizesChooseTheLayout(string text, string expected) => AssertReads(text, expected);

    [Fact]
    public void RowsBeyondTheSizesAreToldOf() =>
        AssertReads($"2 12\n{Rows}three ACGAACGTTTCA\n", Expected, "line 8: letters beyond the 2 rows of 12");

    [Fact]
    public void ColumnsBeyondTheSizesAreToldOf() =>
        AssertReads("2 4\nbrown rat\nMKVL*\ncat\nMKIL*\n", "brown rat=MKVL cat=MKIL", "line 3: letters beyond");

    [Theory]
    [InlineData($"2 12\n{Rows}2 12\none\nACGTAC\n", "line 8: the PHYLIP file states 2 rows of 12 columns")]
    [InlineData($"2 12\n{Rows}(one,two);\n2 12\none\nACGTAC\n", "line 9: the PHYLIP file states")]
    [InlineData("2 4\none ACGTA\ntwo ACGAA\n", "states 2 rows of 4 columns")]
    [InlineData("2 2 P\none AC\ntwo AG\n5 7\n", "counts of site patterns")]
    public void AFaultIsNamed(string text, string message) => AssertRefuses(text, message);
}
