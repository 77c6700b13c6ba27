using SeqAlign.Results.Saved;
using SeqAlign.Tests.Support;
using static SeqAlign.Tests.Formats.TextFiles;

namespace SeqAlign.Tests;

public class SavedNumberTests
{
    [Theory]
    [InlineData(typeof(RepeatedMatch))]
    [InlineData(typeof(EditDistanceAlignment))]
    [InlineData(typeof(SequenceMatch))]
    public void EveryNumberOfAResultIsANumericColumn(Type result) => Assert.All(
        result.GetProperties(),
        column => Assert.Equal(column.PropertyType != typeof(string), SavedNumber.IsNumeric(column.Name)));

    [Theory]
    [InlineData("Copies", "1,234", 1234.0)]
    [InlineData("Identity", "0,125", 0.125)]
    [InlineData("EValue", "1,5E-07", 1.5e-7)]
    [InlineData("Score", "", null)]
    [InlineData("Score", "high", "high")]
    [InlineData("Sample", "007", "007")]
    public void OnlyANumericColumnGetsItsNumberBack(string name, string text, object? value) =>
        Assert.Equal(value, ResultRows.ValueOf(name, text, _ => null));

    [Fact]
    public void BlastColumnsHoldTheStatisticsOfARowOfText() => WithPath("hits.m8", path =>
    {
        using var writer = new AlignmentFileWriter(path);
        writer.Write(new SavedRow(
            "QueryId=a TargetId=b AlignedQuery=MEF AlignedTarget=MEF QueryStart=1 TargetStart=1 "
            + "EValue=1,5E-07 BitScore=28,3"));
        writer.Commit();
        Assert.EndsWith("\t1.5e-07\t28.3\n", File.ReadAllText(path));
    });
}
