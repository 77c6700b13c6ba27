namespace SeqAlign.Tests;

public class OptionErrorsTests
{
    [Fact]
    public void OneFilterTakesEveryBadOption()
    {
        Func<object>[] calls =
        [
            () => PairBatch.Align(batch: new() { Top = 0 }),
            () => PairBatch.Align(batch: new() { MinimumScore = double.NaN }),
            () => PairBatch.FindMatches(new() { MaximumDistance = -1 }),
            () => new Aligner(new() { Circular = true }),
            () => new Aligner(new() { Scoring = new() { Gap = double.NaN } }),
            () => new SignificanceTest(new() { Prior = 2 }),
            () => new LogOddsBuilder(new() { Scale = 0 }),
            () => MultipleAligner.Align([], new() { Threads = 0 }),
        ];
        Assert.All(calls, call => Assert.True(Assert.ThrowsAny<Exception>(call).IsBadOption()));
    }

    [Theory]
    [InlineData("AC?T")]
    [InlineData(null)]
    public void BadInputIsNoBadOption(string? query) =>
        Assert.False(Assert.ThrowsAny<Exception>(() => new Aligner().Align(query!, "ACGT")).IsBadOption());
}
