using SeqAlign.Kernels.Splicing;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Splicing;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests.Kernels.Splicing;

public class SpliceKernelTests
{
    [Fact]
    public void EveryCellIsThatOfThePlainRecurrenceAtEveryWidth()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            (string query, string target, SpliceModel model) = RandomGenes.SmallPair(seed);
            SpliceProblem problem = model.ProblemOf(query, model.Read(target));
            long[] expected = [.. PlainSplicing.Fill(problem).Cast<long>()];
            foreach (VectorWidth width in RandomInput.Widths)
            {
                using SpliceSweep sweep = SpliceSweep.Start(problem, width, heldColumns: target.Length);
                sweep.AdvanceTo(target.Length, CancellationToken.None);
                long[] cells = [.. from row in Enumerable.Range(0, query.Length + 1)
                                   from column in Enumerable.Range(0, target.Length + 1)
                                   select (long)sweep[row, column]];
                Assert.True(expected.AsSpan().SequenceEqual(cells), $"Seed {seed}, {width}");
                Assert.Equal(expected.Max(), sweep.Best);
            }
        }
    }

    [Fact]
    public void TheLimitsKeepScoresWithinTheLanes()
    {
        foreach (SpliceModel model in new[] { SpliceModel.ForTranscripts, SpliceModel.ForProteins })
        {
            SpliceProblem problem = model.ProblemOf(model.IsProtein ? "WWW" : "GGG", model.Read(""));
            int[] best = problem.Scores.MaxBy(scores => scores[1])!;
            long letters = model.IsProtein ? SpliceLimits.LongestProtein : SpliceLimits.LongestTranscript;
            long score = (letters * best[1]) + best[0] + best[2];
            long charge = (long)SpliceLimits.LongestLocus * model.Costs.Short.PerBase;
            Assert.InRange(score + charge, 0, int.MaxValue);
            Assert.InRange(charge, 0, 1 << 30);
            Assert.InRange(score, 0, 3L << 29);
        }
    }
}
