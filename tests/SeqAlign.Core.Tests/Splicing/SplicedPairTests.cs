using SeqAlign.Kernels.Vectors;
using SeqAlign.Splicing;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests.Splicing;

public class SplicedPairTests
{
    [Fact]
    public void ThePathHasTheBestScoreAndIsTheSameAtEveryWidthAndBlockSize()
    {
        HashSet<(bool IsProtein, CigarOperation Move)> seen = [];
        for (int seed = 1000; seed < 1300; seed++)
        {
            (string query, string target, SpliceModel model) = RandomGenes.SmallPair(seed);
            var pair = new SplicedPair(query, target, model);
            SpliceEnd end = pair.FindEnd(new WorkContext(threads: 1));
            SplicePath whole = pair.Trace(end.Orientation, end.Column, new WorkContext(threads: 1));
            Assert.Equal(PlainSplicing.Fill(pair.ProblemOf(end.Orientation)).Cast<long>().Max(), whole.Score);
            Assert.Equal(end.Score, whole.Rescore(pair.ProblemOf(end.Orientation)));
            foreach (VectorWidth width in RandomInput.Widths)
            {
                var context = new WorkContext(threads: 1) { Width = width };
                Assert.Equal(end, pair.FindEnd(context));
                Assert.Equal(whole.Moves, pair.Trace(end.Orientation, end.Column, context, blockBytes: 1).Moves);
            }

            seen.UnionWith(whole.Moves.Select(move => (model.IsProtein, move.Run.Operation)));
        }

        // Pairs, two kinds of gap and introns for both kinds of query, and frameshifts for proteins.
        Assert.Equal(9, seen.Count);
    }

    [Fact]
    public void ALongIntronIsTracedThroughSeveralLevelsOfCheckpoints()
    {
        var random = new Random(1);
        string coding = random.Coding(60);
        string target = coding[..91] + random.Intron(200_000) + coding[91..];
        var pair = new SplicedPair(RandomGenes.Translate(coding), target, SpliceModel.ForProteins);
        var context = new WorkContext(threads: 1);
        SpliceEnd end = pair.FindEnd(context);
        SpliceMove intron = pair.Trace(end.Orientation, end.Column, context, blockBytes: 1).Moves
            .Single(move => !move.Run.IsPair);
        Assert.Equal((91, "200000N"), (intron.Column, intron.Run.ToString()));
    }
}
