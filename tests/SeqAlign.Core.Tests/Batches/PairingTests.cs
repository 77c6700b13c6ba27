using SeqAlign.Batches.Pairing;
using SeqAlign.Sequences;

namespace SeqAlign.Tests.Batches;

public class PairingTests
{
    private readonly TestClock _clock = new();

    [Theory]
    [InlineData(true, new[] { 1, 8, 64, 512, 4096, 4096 })]
    [InlineData(false, new[] { 1, 8, 64, 256, 256, 256 })]
    public void BlocksOfQuickInputGrowToACeiling(bool scoresFirst, int[] sizes)
    {
        var pace = new BlockPace(_clock, scoresFirst, isRanked: false);
        Assert.Equal(sizes, sizes.Select(_ => NextBlock(pace, millisecondsApart: 0)));
        Assert.Equal(TimeSpan.Zero, pace.Patience);
    }

    [Fact]
    public void ATrickleIsAnsweredItemByItemUnlessItIsRanked()
    {
        var pace = new BlockPace(_clock, scoresFirst: true, isRanked: false);
        Assert.All(Enumerable.Range(0, 5), _ => Assert.Equal(1, NextBlock(pace, millisecondsApart: 41)));
        Assert.Equal(BlockPace.Trickle, pace.Patience);

        var ranked = new BlockPace(_clock, scoresFirst: true, isRanked: true);
        Assert.Equal([1, 8, 8], Enumerable.Range(0, 3).Select(_ => NextBlock(ranked, millisecondsApart: 41)));
    }

    [Fact]
    public void APoolStartsWorkEarlyAndThenGathersManyTargets()
    {
        var pace = new BlockPace(_clock, scoresFirst: true, isRanked: true);
        pace.Pool();
        Assert.Equal([512, 32_768], Enumerable.Range(0, 2).Select(_ => NextBlock(pace, millisecondsApart: 0)));
        Assert.Equal(7, NextBlock(pace, millisecondsApart: 1000));
        Assert.Equal(4, NextBlock(pace, millisecondsApart: 0, letters: 4_000_000));
    }

    [Fact]
    public void PooledTargetsMeetEveryQueryInBlocksOfBoundedSize()
    {
        PreparedSequence[] queries = [.. Sequences(300)], targets = [.. Sequences(20_000)];
        var pairing = new CrossPairing(queries, streamsQueries: false, isRanked: true, new Shard(1, 1), new())
        {
            PoolsTargets = true,
        };
        Array.ForEach(targets, target => pairing.Add(target));
        Assert.False(pairing.IsFull);

        PairBlock[] blocks = [.. pairing.TakeBlocks(isLast: false)];

        Assert.Equal(queries, blocks.SelectMany(block => block.Queries));
        Assert.All(blocks, block => Assert.Equal(targets, block.Targets));
        Assert.All(blocks, block => Assert.InRange(block.Count, 1, PairBlock.MostPairs));
    }

    [Fact]
    public void TimeSpentOnResultsIsNoTrickle()
    {
        var pace = new BlockPace(_clock, scoresFirst: true, isRanked: false);
        NextBlock(pace, millisecondsApart: 0);
        _clock.Advance(1000);
        pace.Resume();
        Assert.Equal(8, NextBlock(pace, millisecondsApart: 0));
    }

    [Fact]
    public void ABlockGoesWhenItHasWaitedOrHoldsManyLetters()
    {
        var pace = new BlockPace(_clock, scoresFirst: true, isRanked: false);
        Assert.Equal([1, 8, 27], Enumerable.Range(0, 3).Select(_ => NextBlock(pace, millisecondsApart: 10)));
        Assert.Equal(3, NextBlock(pace, millisecondsApart: 0, letters: 3_000_000));
    }

    [Theory]
    [InlineData(3, 3, false, true)]
    [InlineData(100, 3, true, true)]
    [InlineData(3, 100, false, true)]
    [InlineData(1, 100, false, false)]
    [InlineData(3, 100, true, false)]
    [InlineData(30, 100, true, false)]
    [InlineData(100, 30, true, true)]
    public void TargetsStreamOnlyWhereTheOrderAllows(int queries, int targets, bool isRanked, bool streamsQueries)
    {
        using var sides = new SideChoice(Sequences(queries), Sequences(targets), isRanked, smallSide: 1000);
        Assert.Equal(streamsQueries, sides.StreamsQueries);
        Assert.Equal(streamsQueries ? targets : queries, sides.Held.Count);
        Assert.Equal(
            Sequences(streamsQueries ? queries : targets).Select(one => one.Id), sides.Streamed.Select(one => one.Id));
    }

    [Fact]
    public void AnEndlessSideIsNotReadAhead()
    {
        using var sides = new SideChoice(Sequences(2), Sequences(int.MaxValue), isRanked: true, smallSide: 1000);
        Assert.Null(sides.StreamedLetters);
        Assert.Equal("499", sides.Streamed.ElementAt(499).Id);
    }

    [Fact]
    public void ShardsTakeEachItemOnceAndShareTheLoad()
    {
        var random = new Random(1);
        Shard[] shards = [new(1, 3), new(2, 3), new(3, 3)];
        double[] loads = new double[3];
        for (int item = 0; item < 300; item++)
        {
            int work = random.Next(100);
            loads[Assert.Single(Enumerable.Range(0, 3).Where(shard => shards[shard].Takes(work)).ToList())] += work + 1;
        }

        Assert.InRange(loads.Max() - loads.Min(), 0, 100);
    }

    [Fact]
    public void OnlyTheLastSliceOfAQueryEndsItsRanking()
    {
        PreparedSequence chromosome = PreparedSequence.From(new SequenceRecord("long", new string('A', 120_000)));
        PairBlock[] blocks =
            [.. PairBlock.Slice(chromosome, new[] { chromosome, chromosome, chromosome }, oneIsQuery: true)];
        Assert.Equal([(2, false), (1, true)], blocks.Select(block => (block.Count, block.EndsItsQueries)));
    }

    private static IEnumerable<PreparedSequence> Sequences(int count) =>
        Enumerable.Range(0, count).Select(number => PreparedSequence.From(new SequenceRecord($"{number}", "ACGT")));

    private int NextBlock(BlockPace pace, int millisecondsApart, int letters = 1)
    {
        for (int items = 1; ; items++)
        {
            _clock.Advance(millisecondsApart);
            if (pace.Add(letters))
            {
                pace.StartBlock();
                return items;
            }
        }
    }
}
