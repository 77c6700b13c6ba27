using SeqAlign.Batches.Operations;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Statistics;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests.Statistics;

public class SignificantScoresTests
{
    [Theory]
    [InlineData(false, 4)]
    [InlineData(true, 16)]
    public void EveryLowerScoreFailsHoweverTheSearchGrows(bool nucleotide, int mostStepsLost)
    {
        var random = new Random(1);
        ScoringScheme scheme = new ScoringRules(new()).For(nucleotide);
        KarlinParameters parameters = new ChanceModel(scheme, gaps: null).LocalParameters!;
        static LengthClass ClassOf(int length) =>
            LengthClass.Of(PreparedSequence.From(new("", new string('A', length))));
        for (int trial = 0; trial < 300; trial++)
        {
            double maximum = random.Pick([1e-10, 1e-5, 10, 1000]);
            int query = (int)Math.Pow(5000, random.NextDouble()), target = (int)Math.Pow(5000, random.NextDouble());
            long count = random.Next(1, 20_000), letters = target + (count * random.Next(1, 500));
            double least = new SignificantScores(parameters, scheme.Unit, maximum)
                .Least(ClassOf(query), ClassOf(target), letters, count);

            long added = random.Pick([0, 1, 100_000]);
            var grown = new SearchSpace(query, target, letters + (added * random.Pick([0, 1, 400])), count + added);
            for (int score = 0; score < least; score++)
            {
                Assert.True(Math.Exp(parameters.LogEValue(score, grown)) > maximum, $"{score} in {grown}");
            }

            var now = new SearchSpace(query, target, letters, count);
            Assert.InRange(Math.Exp(parameters.LogEValue(least + mostStepsLost, now)), 0, maximum);
        }
    }
}
