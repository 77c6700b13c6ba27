using SeqAlign.Sequences.Qualities;

namespace SeqAlign.Tests;

public class QualityTrimTests
{
    [Theory]
    [InlineData("", 20, 0, 0)]
    [InlineData("&&&", 20, 0, 0)]
    [InlineData("&&III))", 20, 2, 5)]
    [InlineData("555", 20, 0, 3)]
    [InlineData("&5II5&", 20, 1, 5)]
    [InlineData("II!II", 20, 0, 2)]
    [InlineData("II!III", 20, 3, 6)]
    [InlineData("IIIIIIIIIIII+IIIIIIIIIIII", 20, 0, 25)]
    [InlineData("!!I!", 0, 0, 4)]
    public void KeepsTheBestStretch(string quality, int minimum, int start, int end) =>
        Assert.Equal(start..end, QualityTrim.BestStretch(quality, minimum));

    [Fact]
    public void NoOtherStretchEarnsMore()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 300; trial++)
        {
            string quality = random.GetString("!&+045?IIII~", random.Next(40));
            int minimum = random.Next(45);
            double Earned(Range stretch) =>
                quality[stretch].Sum(mark => Math.Pow(10, -minimum / 10.0) - Math.Pow(10, ('!' - mark) / 10.0));
            double best = (from end in Enumerable.Range(0, quality.Length + 1)
                           from start in Enumerable.Range(0, end + 1)
                           select Earned(start..end)).Max();
            Assert.Equal(best, Earned(QualityTrim.BestStretch(quality, minimum)), 1e-12);
        }
    }
}
