using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class SavedAlignmentTests
{
    private const string Rows = "Strand=Forward AlignedQuery=GATTACAGAT AlignedTarget=GATCACAGAT ";
    private const string Codons =
        "AlignedQuery=MEF AlignedTarget=MEF QueryStart=1 QueryEnd=3 TargetStart=11 TargetEnd=19 ";

    [Theory]
    [InlineData("1234", 1234)]
    [InlineData("1,234", 1234)]
    [InlineData("1.234", 1234)]
    [InlineData("1\u202F234", 1234)]
    [InlineData("1'234'567", 1234567)]
    [InlineData("12,34,567", 1234567)]
    [InlineData("1234.0", 1234)]
    [InlineData("1.234,00", 1234)]
    public void APositionMayHaveGroupedDigits(string text, int start) =>
        Assert.Equal(start, Restore($"TargetStart={text}").TargetStart);

    [Theory]
    [InlineData("12,5")]
    [InlineData("1,23")]
    [InlineData("3e10")]
    public void APositionMustBeWhole(string text) =>
        Assert.Equal("NotAnAlignment", Assert.Throws<SeqAlignException>(() => Restore($"TargetStart={text}")).ErrorId);

    [Theory]
    [InlineData("Score=1,234 Identity=0.9", 1234)]
    [InlineData("Score=1,234 Identity=0,9", 1.234)]
    [InlineData("Score=1.234 Identity=0,9", 1234)]
    [InlineData("Score=1.234 Identity=0.9", 1.234)]
    [InlineData("Score=-1,234.5", -1234.5)]
    [InlineData("Score=1.234", 1.234)]
    public void TheRowTellsHowToReadAScore(string columns, double score) => Assert.Equal(score, Restore(columns).Score);

    [Theory]
    [InlineData("TargetStart=11 TargetEnd=19 TargetLength=50")]
    [InlineData("TargetStart=11 TargetEnd=21")]
    [InlineData("TargetStart=45 TargetEnd=54 TargetLength=50")]
    [InlineData("TargetStart=20 TargetEnd=11 TargetLength=50")]
    [InlineData("TargetStart=0 TargetEnd=9 TargetLength=50")]
    [InlineData("QueryStart=45 QueryEnd=4 QueryLength=50")]
    [InlineData("QueryStart=1 QueryEnd=10 QueryLength=9")]
    public void ASpanThatContradictsItsRowIsRefused(string columns) =>
        Assert.Equal("InconsistentPositions", Assert.Throws<SeqAlignException>(() => Restore(columns)).ErrorId);

    [Theory]
    [InlineData("TargetStart=45 TargetEnd=4 TargetLength=50")]
    [InlineData("TargetStart=45 TargetEnd=4")]
    [InlineData("TargetStart=3 TargetEnd=4 TargetLength=8")]
    [InlineData("TargetEnd=4 TargetLength=50")]
    [InlineData("TargetStart=1 TargetEnd=4 TargetLength=6 QueryStart=1 QueryEnd=5 QueryLength=5 Mode=Tandem")]
    public void ASpanMayGoRoundACircle(string columns) => Assert.Equal(4, Restore(columns).TargetEnd);

    [Theory]
    [InlineData("Frame=-2 Strand=Reverse TargetLength=50", -2)]
    [InlineData("Frame=-2 TargetLength=50", -2)]
    [InlineData("Frame=-2", -2)]
    [InlineData("Strand=Reverse TargetLength=50", -2)]
    [InlineData("Frame=mine Strand=Forward TargetLength=50", 2)]
    public void TheFrameColumnGivesTheFrameAndTheStrand(string columns, int frame)
    {
        Alignment hit = Alignment.FromRow(new SavedRow(Codons + columns));
        Assert.Equal((frame, frame < 0 ? Strand.Reverse : Strand.Forward), (hit.GetFrame(), hit.GetStrand()));
        Assert.True(hit.TargetRow.IsTranslated);
    }

    [Fact]
    public void ATranslatedHitWithNeitherFrameNorStrandHasNoPlace()
    {
        Alignment hit = Alignment.FromRow(new SavedRow(Codons + "QueryId=a TargetId=b TargetLength=50"));
        var fault = Assert.Throws<SeqAlignException>(() => AlignmentReading.ConvertPositions(hit, [11]));
        Assert.Contains("lacks Strand", fault.Message);
    }

    [Fact]
    public void ATranslatedHitMayGoMoreThanOnceRoundItsCircle()
    {
        const string Columns = "AlignedQuery=MEF AlignedTarget=MEF Frame=2 TargetStart=2 TargetEnd=3 TargetLength=7";
        Assert.Equal(2, Alignment.FromRow(new SavedRow(Columns)).GetFrame());
    }

    [Fact]
    public void AFrameColumnOfTheUsersOwnTranslatesNothing() =>
        Assert.Null(Restore("Frame=2 TargetStart=1 TargetEnd=10 TargetLength=10").GetFrame());

    [Theory]
    [InlineData("local", AlignmentMode.Local)]
    [InlineData("blastn", null)]
    public void AModeKeepsItsText(string text, AlignmentMode? mode) =>
        Assert.Equal((text, mode), (Restore($"Mode={text}").Mode, Restore($"Mode={text}").GetMode()));

    private static Alignment Restore(string columns) => Alignment.FromRow(new SavedRow(Rows + columns));
}
