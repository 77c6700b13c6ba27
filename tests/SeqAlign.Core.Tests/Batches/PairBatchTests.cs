using SeqAlign.Tests.Support;

namespace SeqAlign.Tests.Batches;

public class PairBatchTests
{
    private const int TimeLimit = 120_000;

    private static readonly AlignmentOptions Local = new() { Mode = AlignmentMode.Local, Strand = Strand.Both };
    private static readonly SequenceRecord[] Queries = Records("q", 7, seed: 1);
    private static readonly SequenceRecord[] Targets = Records("t", 150, seed: 2);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void EveryWayToRunGivesWhatAnAlignerGivesPairByPair(int threads)
    {
        var aligner = new Aligner(Local);
        Alignment[] alone =
            [.. Queries.SelectMany(query => Targets.Select(target => aligner.AlignRecords(query, target)))];
        PairBatch<Alignment> batch = PairBatch.Align(Local, new() { Threads = threads });
        Assert.Equal(alone.Select(Show), batch.Run(Queries, Targets).Select(Show));
        Assert.Equal(alone.Select(Show), Feed(batch.FeedQueries(Targets), Queries).Select(Show));
        Assert.Equal(
            alone.Select(Show),
            batch.RunPairs(Queries.SelectMany(query => Targets.Select(target => (query, target)))).Select(Show));
        Assert.Equal(
            alone.Index().OrderBy(pair => pair.Index % Targets.Length).Select(pair => Show(pair.Item)),
            Feed(batch.FeedTargets(Queries), Targets).Select(Show));
        Assert.Equal(
            alone.Select(hit => (hit.Score, hit.Strand)),
            aligner.Score(Queries, Targets).Select(hit => (hit.Score, hit.Strand)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(9)]
    [InlineData(100)]
    public void RankingsDoNotDependOnThePaceOfTheInput(int millisecondsApart)
    {
        var clock = new TestClock();
        IEnumerable<string> expected = PairBatch.Align(Local).Run(Queries, Targets).GroupBy(hit => hit.Query)
            .SelectMany(hits => hits.OrderByDescending(hit => hit.Value.Score).Take(4)).Select(Show);
        PairBatch<Alignment> batch = PairBatch.Align(Local, new() { Top = 4, Clock = clock });
        Assert.Equal(
            expected, Feed(batch.FeedTargets(Queries), Targets, () => clock.Advance(millisecondsApart)).Select(Show));
    }

    [Fact(Timeout = TimeLimit)]
    public Task ATrickleGetsEachResultBeforeTheNextItem() => Task.Run(() =>
    {
        var clock = new TestClock();
        using PairFeed<Alignment> feed =
            PairBatch.Align(Local, new() { Clock = clock, Threads = 4 }).FeedQueries([Targets[0]]);
        foreach (SequenceRecord query in Queries)
        {
            clock.Advance(1000);
            feed.Add(query);
            Assert.Same(query, Assert.Single(feed.TakeReady()).Query);
        }
    });

    [Theory]
    [InlineData(1e-3, null)]
    [InlineData(30.0, 3)]
    [InlineData(1e4, 2)]
    public void StreamedTargetsGiveTheBestHitsThatPassTheEValue(double maximum, int? top)
    {
        var random = new Random(3);
        SequenceRecord Protein(int number) => new(
            $"{number}", random.Letters(RandomInput.Protein, (int)Math.Pow(400, random.NextDouble()) + 8));
        SequenceRecord[] database = [.. Enumerable.Range(0, 1500).Select(Protein)];
        SequenceRecord[] queries = [.. database.Where(record => record.Length > 100).Take(4)];
        var options = new AlignmentOptions { Mode = AlignmentMode.Local };
        var test = new SignificanceTest(
            new() { DatabaseCount = database.Length, DatabaseLength = database.Sum(record => record.Length) });
        IEnumerable<(string, double)> expected =
            PairBatch.Score(options).Run(queries, database).GroupBy(hit => hit.Query)
            .SelectMany(hits => hits.Where(hit => test.MeasureScore(hit.Value).EValue <= maximum)
                .OrderByDescending(hit => hit.Value.Score).Take(top ?? int.MaxValue))
            .Select(hit => ($"{hit.Value}", test.MeasureScore(hit.Value).EValue));

        PairBatch<AlignmentScore> search = PairBatch.Score(options, new() { Top = top, MaximumEValue = maximum });
        foreach (IEnumerable<PairResult<AlignmentScore>> hits
            in new[] { Feed(search.FeedTargets(queries), database), search.Run(queries, database) })
        {
            Assert.Equal(expected.Order(), hits.Select(hit => ($"{hit.Value}", hit.Significance!.EValue)).Order());
        }

        Assert.NotEmpty(expected);
    }

    [Fact]
    public void ABadRecordThrowsAfterTheResultsBeforeIt()
    {
        List<string> seen = [];
        IEnumerable<(SequenceRecord, SequenceRecord)> pairs =
            Targets.Append(new("bad", "A?")).Select(target => (Queries[0], target));
        SeqAlignException fault = Assert.Throws<SeqAlignException>(
            () => seen.AddRange(PairBatch.Align().RunPairs(pairs).Select(hit => hit.Target.Id)));
        Assert.Equal("InvalidCharacter", fault.ErrorId);
        Assert.Equal(Targets.Select(target => target.Id), seen);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(5)]
    public void ARefusedPairIsReportedAndTheRestGoOn(int? top)
    {
        List<string> refused = [];
        var scoring = new ScoringOptions { MaximumGapLength = 1 };
        var batch = new BatchOptions
        {
            Top = top,
            OnError = error => refused.Add($"{error.Query} {error.Target} {error.Exception.ErrorId}"),
        };
        SequenceRecord[] targets = [new("near", "AA"), new("far", "AAAAAAAAAAAA"), new("close", "AAA")];
        Assert.Equal(
            ["near", "close"],
            PairBatch.Score(new() { Scoring = scoring }, batch)
                .Run([new("q", "AA")], targets)
                .Select(hit => hit.Target.Id));
        Assert.Equal(["q far NoAlignment"], refused);
    }

    [Fact(Timeout = TimeLimit)]
    public Task EndlessInputIsReadOnlyAsResultsAreTaken() => Task.Run(() =>
    {
        long read = 0;
        IEnumerable<(SequenceRecord, SequenceRecord)> Endless()
        {
            for (; ; read++)
            {
                yield return (Queries[0], Targets[0]);
            }
        }

        Assert.Equal(1000, PairBatch.Align(batch: new() { Threads = 2 }).RunPairs(Endless()).Take(1000).Count());
        Assert.InRange(read, 999, 10_000);
    });

    [Fact(Timeout = TimeLimit)]
    public Task ALongPairReportsProgressOnTheCallingThreadAndStopsWhenCancelled() => Task.Run(() =>
    {
        using var cancellation = new CancellationTokenSource();
        int caller = Environment.CurrentManagedThreadId;
        void Watch(BatchProgress progress)
        {
            Assert.Equal(caller, Environment.CurrentManagedThreadId);
            if (progress is { Share: > 0 and < 1, IsTotalKnown: true, PairsDone: 0 })
            {
                cancellation.Cancel();
            }
        }

        var random = new Random(4);
        SequenceRecord[] Genome() => [new("genome", random.Letters(RandomInput.Dna, 3_000_000))];
        PairBatch<AlignmentScore> batch =
            PairBatch.Score(new() { Mode = AlignmentMode.Local }, new() { OnProgress = Watch });
        Assert.ThrowsAny<OperationCanceledException>(() => batch.Run(Genome(), Genome(), cancellation.Token).Count());
    });

    [Fact]
    public void OptionsThatDoNotApplyAreRefused()
    {
        Action[] calls =
        [
            () => PairBatch.Align(batch: new() { MaximumEValue = 1 }),
            () => PairBatch.Align(batch: new() { MaximumDistance = 1 }),
            () => PairBatch.Align(batch: new() { MinimumScore = double.NaN }),
            () => PairBatch.MeasureDistance(batch: new() { MinimumScore = 1 }),
            () => PairBatch.FindRepeats(1, RepeatMode.Local, new() { Scoring = new() { MaximumGapLength = 3 } }),
            () => MultipleAligner.Align(Queries, new() { Scoring = new() { MaximumGapLength = 3 } }),
            () => _ = new Aligner(new() { Scoring = new() { MaximumGapLength = -1 } }),
        ];
        Assert.All(calls, call => Assert.Throws<SeqAlignException>(call));
        Assert.Throws<ArgumentOutOfRangeException>(() => PairBatch.Align(batch: new() { Shard = 3, ShardCount = 2 }));
        using PairFeed<Alignment> rows = PairBatch.Align().FeedPairs();
        Assert.Throws<InvalidOperationException>(() => rows.Add(Queries[0]));
    }

    private static SequenceRecord[] Records(string stem, int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count)
            .Select(number => new SequenceRecord(stem + number, random.Letters("ACGTACGTACGTN", random.Next(60))))];
    }

    private static string Show(Alignment hit) => $"{hit} {hit.Strand} {hit.TargetStart} {hit.Cigar} {hit.Scoring}";

    private static string Show(PairResult<Alignment> hit) => Show(hit.Value);

    private static List<PairResult<T>> Feed<T>(
        PairFeed<T> feed, IEnumerable<SequenceRecord> records, Action? between = null)
    {
        using (feed)
        {
            List<PairResult<T>> results = [];
            foreach (SequenceRecord record in records)
            {
                between?.Invoke();
                feed.Add(record);
                results.AddRange(feed.TakeReady());
            }

            return [.. results, .. feed.Finish()];
        }
    }
}
