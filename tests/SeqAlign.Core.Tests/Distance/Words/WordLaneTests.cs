using SeqAlign.Distance;
using SeqAlign.Distance.Words;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Results.Columns;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests;

/// <summary>The reference is one word against one text, which EditDistanceTests holds to the textbook table.</summary>
public class WordLaneTests
{
    private static readonly int[] Lengths = [1, 2, 7, 15, 16, 17, 23, 32, 33, 63, 64];

    [Theory]
    [InlineData("ACGT", false)]
    [InlineData("ACGTacgtN", false)]
    [InlineData("ACGTacgtN`{", true)]
    public void PiecesFindTheFirstBestFit(string alphabet, bool caseSensitive)
    {
        var random = new Random(alphabet.Length);
        foreach (int length in new[] { 2048, 2049, 5000, 40_000 })
        {
            string text = random.Letters(alphabet, length);
            int[] starts = [0, 1000, length / 2, random.Next(length - 64)];
            string[] sites =
            [
                .. Lengths.SelectMany(
                    size => starts.Append(length - size).Select(start => text.Substring(start, size))),
            ];
            WordPattern[] words =
                [.. sites.Select(site => random.Mutate(site, alphabet + "é", random.Pick([0, 0.1, 0.5])))
                .Where(word => word.Length is > 0 and <= 64).Select(word => new WordPattern(word, caseSensitive))];
            (int, int)[] expected = [.. words.Select(word =>
            {
                int edits = word.Distance(text, EditDistanceMode.Fitting, default);
                return (edits, word.EndOfFirstFit(text, 0, edits));
            })];
            Assert.All(RandomInput.Widths.Skip(1), width =>
                Assert.Equal(expected, new WordSearch(words, text, caseSensitive, new(2) { Width = width }).Find()));
        }
    }

    [Theory]
    [InlineData(Strand.Forward, null)]
    [InlineData(Strand.Both, 3.0)]
    public void APrimerIsAlignedInItsWindowAsInTheWholeTable(Strand strand, double? maximum)
    {
        var random = new Random(1);
        string half = random.Letters(RandomInput.Dna, 1500);
        SequenceRecord[] targets =
            [new("long", half + half), new("short", half[..200]), new("wide", "é" + half + half)];
        SequenceRecord[] primers =
            [new("first", half[..20]), new("absent", "NNNN"), .. Enumerable.Range(0, 40).Select(index =>
            new SequenceRecord(
                $"p{index}", random.Mutate(half.Substring(random.Next(1400), 10 + index), RandomInput.Dna, 0.15)))];
        var options = new EditDistanceOptions { Mode = EditDistanceMode.Fitting };
        var solver = new EditDistanceSolver(options);
        var plain = new WorkContext(1) { Width = VectorWidth.Scalar };

        PairResult<EditDistanceAlignment>[] hits =
            [.. PairBatch.AlignEdits(options, new() { MaximumDistance = maximum }, strand).Run(primers, targets)];

        Assert.InRange(
            hits.Length, maximum is null ? primers.Length * targets.Length : 10, primers.Length * targets.Length);
        Assert.All(hits, hit =>
        {
            string query = Sequences.PreparedSequence.From(hit.Query).On(hit.Value.Strand).Letters;
            var (path, problem, distance) = solver.Align(query, hit.Target.Sequence, distance: null, plain);
            AlignedColumns columns = ColumnWriter.Describe(path, problem, query, hit.Target.Sequence);
            int? start = path.TargetEnd > path.TargetStart ? path.TargetStart + 1 : null;
            Assert.Equal(
                (distance, start, columns.Runs.Cigar, columns.AlignedTarget),
                (hit.Value.Distance, hit.Value.TargetStart, hit.Value.Cigar, hit.Value.AlignedTarget));
        });
    }

    [Theory]
    [InlineData(1, long.MaxValue)]
    [InlineData(3, 4)]
    [InlineData(null, 2)]
    [InlineData(null, 0)]
    public void WordsInLanesKeepJustTheNearestTexts(int? top, long mostEdits)
    {
        var random = new Random(2);
        string[] queries =
            [.. Lengths.Concat(Enumerable.Repeat(6, 40)).Select(length => random.Letters("abcAé", length))];
        WordPattern[] words = [.. queries.Select(query => new WordPattern(query, caseSensitive: false))];
        string[] texts = ["", .. Enumerable.Range(0, 300).Select(_ => random.Mutate(random.Pick(queries), "abC", 0.3))
            .Select((text, index) => index % 4 == 0 ? text : text.Replace('é', 'a'))];
        foreach (EditDistanceMode mode in Enum.GetValues<EditDistanceMode>())
        {
            NearPair[] expected = [.. words.SelectMany((word, index) => texts
                .Select((text, place) => new NearPair(index, place, word.Distance(text, mode, default)))
                .Where(pair => pair.Edits <= mostEdits).OrderBy(pair => pair.Edits).Take(top ?? texts.Length))];
            Assert.NotEmpty(expected);
            Assert.All(RandomInput.Widths.Skip(1), width => Assert.Equal(
                expected,
                new NearestWords(
                    words,
                    new PackedTexts(texts),
                    new ShortlistRules(mode, new Nearness(mostEdits, null, false), top, Scoring.ScoreUnit.One),
                    new(2) { Width = width }).Find()
                    .OrderBy(pair => (pair.Word, pair.Edits, pair.Text))));
        }
    }

    [Theory]
    [InlineData(2, null, true)]
    [InlineData(2, 1.0, false)]
    [InlineData(null, 0.5, true)]
    [InlineData(null, 1.2, false)]
    public void AShortlistGivesTheResultsOfAFullRankingInTheirOrder(int? top, double? maximum, bool streamsQueries)
    {
        var random = new Random(3);
        SequenceRecord[] Words(string stem, int count) =>
            [.. Enumerable.Range(0, count)
                .Select(index => new SequenceRecord(stem + index, random.Letters("abc", random.Next(1, 8))))];
        SequenceRecord[] queries = Words("q", 90), targets = Words("t", 200);
        var options = new EditDistanceOptions { Costs = new() { Insertion = 0.5, Deletion = 0.5, Substitution = 0.5 } };
        EditDistance[] Run(BatchOptions batch)
        {
            PairBatch<EditDistance> work = PairBatch.MeasureDistance(options, batch);
            using PairFeed<EditDistance> feed = streamsQueries ? work.FeedQueries(targets) : work.FeedTargets(queries);
            Array.ForEach(streamsQueries ? queries : targets, feed.Add);
            return [.. feed.Finish().Select(result => result.Value)];
        }

        IEnumerable<EditDistance> expected = Run(new()).Where(pair => !(pair.Distance > maximum));
        expected = top is null
            ? expected
            : expected.GroupBy(pair => pair.QueryId).OrderBy(pairs => int.Parse(pairs.Key[1..], null))
            .SelectMany(pairs => pairs.OrderBy(pair => pair.Distance).Take(top.Value));

        static (string, string, double) Show(EditDistance pair) => (pair.QueryId, pair.TargetId, pair.Distance);
        List<string> notes = [];
        EditDistance[] actual = Run(new() { Top = top, MaximumDistance = maximum, OnAlgorithm = notes.Add });
        Assert.Equal(expected.Select(Show), actual.Select(Show));
        Assert.Equal(VectorWidths.Widest != VectorWidth.Scalar, notes.Any(note => note.Contains("one query in each")));
    }
}
