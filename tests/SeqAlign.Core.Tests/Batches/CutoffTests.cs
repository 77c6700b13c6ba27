using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests.Batches;

/// <summary>A search that rules pairs out gives what is left after scoring them all and filtering.</summary>
public class CutoffTests
{
    [Fact]
    public void EveryWidthDropsExactlyThePairsBelowTheirThresholds()
    {
        var random = new Random(1);
        foreach ((string alphabet, ScoringScheme scheme) in RandomInput.Schemes)
        {
            Boundary boundary = random.Next(3) == 0 ? random.Pick(RandomInput.Boundaries) : Boundary.Local;
            string[] few = [.. Enumerable.Range(0, 3).Select(_ => random.Letters(alphabet, random.Next(60)))];
            string[] many = [.. Enumerable.Range(0, 70).Select(_ => random.Mutate(random.Pick(few), alphabet, 0.2))];
            (string[] queries, string[] targets) = random.Next(2) == 0 ? (few, many) : (many, few);
            long[][] scores = [.. queries.Select(query => targets
                .Select(target => Reference.Score(RandomInput.Problem(query, target, scheme, boundary))).ToArray())];
            long[][] limits =
                [.. scores.Select(row => row.Select(score => score + random.Pick([0, 0, 1, 40])).ToArray())];
            IEnumerable<long> expected = scores.SelectMany(row => row)
                .Zip(limits.SelectMany(row => row), (score, limit) => score < limit ? Cell.Impossible : score);
            ReadOnlyMemory<ushort>[] Encode(string[] texts) => [.. texts.Select(text => scheme.Encoding.Encode(text))];
            foreach (VectorWidth width in RandomInput.Widths)
            {
                var thresholds = new Thresholds(limits, [.. Enumerable.Range(0, targets.Length)], new BoundChoice());
                var context = new WorkContext(2) { Width = width };
                context.Plan(queries.Sum(query => query.Length) * targets.Sum(target => target.Length));
                (long[] actual, _) =
                    BatchScorer.ScoreWithEnds(Encode(queries), Encode(targets), scheme, boundary, context, thresholds);
                Assert.Equal(expected, actual);
                Assert.Equal(1, context.Progress);
            }
        }
    }

    [Theory]
    [InlineData("protein", null, null, 1e-5)]
    [InlineData("protein", 3, null, 10.0)]
    [InlineData("protein", 3, null, null)]
    [InlineData("protein", null, 60.0, null)]
    [InlineData("both strands", 2, null, null)]
    [InlineData("both strands", null, null, 1e-3)]
    [InlineData("circle", 2, null, 1e-3)]
    [InlineData("fitting", 2, 40.0, null)]
    [InlineData("translated targets", 2, null, null)]
    [InlineData("translated targets", null, null, 1e-3)]
    [InlineData("translated queries", 2, null, 1e-3)]
    public void ASearchGivesTheSameHitsHeldOrPiped(string kind, int? top, double? minimumScore, double? maximumEValue)
    {
        (AlignmentOptions options, SequenceRecord[] queries, SequenceRecord[] targets) = Search(kind);

        // A limit that every hit meets leaves no threshold to work with.
        var all = new BatchOptions { MaximumEValue = maximumEValue is null ? null : double.MaxValue };
        string[] expected = [.. PairBatch.Score(options, all).Run(queries, targets)
            .Where(hit => !(hit.Value.Score < minimumScore) && !(hit.Significance?.EValue > maximumEValue))
            .GroupBy(hit => hit.Query)
            .SelectMany(hits => top is { } count ? hits.OrderByDescending(hit => hit.Value.Score).Take(count) : hits)
            .Select(Show)];
        List<string> notes = [];
        PairBatch<AlignmentScore> batch = PairBatch.Score(options, new()
        {
            Top = top,
            MinimumScore = minimumScore,
            MaximumEValue = maximumEValue,
            OnAlgorithm = notes.Add,
        });

        Assert.InRange(expected.Length, queries.Length, 1000);
        Assert.Equal(expected, batch.Run(queries, targets).Select(Show));
        Assert.Equal(expected, Piped(batch, queries, targets).OrderBy(hit => hit.Query.Id).Select(Show));
        Assert.Equal(VectorWidths.Widest != VectorWidth.Scalar, notes.Any(note => note.Contains("rules pairs out")));
    }

    private static string Show(PairResult<AlignmentScore> hit) =>
        $"{hit.Value} {hit.Value.Strand} {hit.Value.GetFrame()} {hit.Significance?.EValue}";

    private static List<PairResult<AlignmentScore>> Piped(
        PairBatch<AlignmentScore> batch, SequenceRecord[] queries, SequenceRecord[] targets)
    {
        using PairFeed<AlignmentScore> feed = batch.FeedTargets(queries);
        List<PairResult<AlignmentScore>> hits = [];
        foreach (SequenceRecord target in targets)
        {
            feed.Add(target);
            hits.AddRange(feed.TakeReady());
        }

        return [.. hits, .. feed.Finish()];
    }

    /// <summary>Mostly unrelated targets, among which relatives of every degree lie near any threshold.</summary>
    private static (AlignmentOptions, SequenceRecord[], SequenceRecord[]) Search(string kind)
    {
        var random = new Random(2);
        bool isTranslated = kind.StartsWith("translated", StringComparison.Ordinal);
        string alphabet = kind is "protein" or "fitting" ? RandomInput.Protein : RandomInput.Dna;
        int scale = isTranslated ? 3 : 1;
        string[] queries =
            [.. Enumerable.Range(0, 8).Select(_ => random.Letters(alphabet, scale * random.Next(40, 400)))];
        string Relative(string query)
        {
            string part = query[random.Next(query.Length / 2)..][..random.Next(10, query.Length / 2)];
            part = random.Mutate(kind == "fitting" ? query : part, alphabet, random.NextDouble() / 4 / scale);
            bool isTurned = kind == "both strands" && random.Next(2) == 0;
            return isTurned ? Sequences.Nucleotides.ReverseComplement(part, "") : part;
        }

        string[] targets = [.. Enumerable.Range(0, 900).Select(index =>
            (index % 6 == 0 ? Relative(random.Pick(queries)) : "")
            + random.Letters(alphabet, scale * random.Next(30, 300)))];
        string ToProtein(string bases) => Sequences.GeneticCode.Of(1).Translate(bases, 1, keepsCase: false);
        queries = kind == "translated targets" ? [.. queries.Select(ToProtein)] : queries;
        targets = kind == "translated queries" ? [.. targets.Select(ToProtein)] : targets;
        var options = new AlignmentOptions
        {
            Mode = kind == "fitting" ? AlignmentMode.Fitting : AlignmentMode.Local,
            Strand = kind == "both strands" ? Strand.Both : Strand.Forward,
            Circular = kind == "circle",
            Translate = isTranslated,
        };
        static SequenceRecord[] Records(string[] texts) =>
            [.. texts.Select((text, index) => new SequenceRecord($"{index}", text))];
        return (options, Records(queries), Records(targets));
    }
}
