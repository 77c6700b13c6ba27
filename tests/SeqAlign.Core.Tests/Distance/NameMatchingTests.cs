using SeqAlign.Distance;
using SeqAlign.Distance.Words;
using SeqAlign.Scoring;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests;

/// <summary>Edit distance with swaps, IUPAC codes, circles and similarity.</summary>
public class NameMatchingTests
{
    private readonly Random _random = new(16);

    [Fact]
    public void EveryOptionGivesThePlainTablesDistanceAndEditsThatMakeItUp()
    {
        for (int trial = 0; trial < 300; trial++)
        {
            EditDistanceMode mode = _random.Pick(Enum.GetValues<EditDistanceMode>());
            var options = new EditDistanceOptions
            {
                Mode = mode,
                Transposition = trial % 3 > 0,
                Iupac = trial % 2 == 0,
                Circular = mode == EditDistanceMode.Fitting && _random.Next(2) == 0,
                Costs = _random.Pick<EditCosts>([
                    new(),
                    new(),
                    new() { Insertion = 2, Deletion = 0.5 },
                    new() { Insertion = 2, Deletion = 2, Substitution = 2 }]),
            };
            string alphabet = options.Iupac ? "ACGTRYN" : "ACé";
            SequenceRecord[] Texts(int count, int[] lengths) =>
                [.. Enumerable.Range(0, count)
                    .Select(index => new SequenceRecord($"{index}", _random.Letters(alphabet, _random.Pick(lengths))))];
            SequenceRecord[] queries = Texts(_random.Pick([1, 5]), [0, 2, 9, 16, 17, 40, 64, 70]);
            SequenceRecord[] targets = Texts(_random.Pick([1, 6]), [0, 1, 8, 30, 66, trial % 10 == 0 ? 2100 : 3]);
            double[] expected =
            [
                .. queries.SelectMany(
                    query => targets.Select(target => Plain(query.Sequence, target.Sequence, options))),
            ];
            Assert.Equal(
                expected, PairBatch.MeasureDistance(options).Run(queries, targets).Select(hit => hit.Value.Distance));
            Assert.Equal(
                expected[0], new EditDistanceQuery(queries[0].Sequence, options).DistanceTo(targets[0].Sequence));
            Assert.All(PairBatch.AlignEdits(options).Run(queries, targets).Zip(expected), found =>
            {
                EditDistanceAlignment edits = found.First.Value;
                string covered = edits.AlignedTarget.Replace("-", "");
                string whole = found.First.Target.Sequence;
                Assert.Equal(found.Second, edits.Distance);
                Assert.StartsWith(covered, (whole + whole)[((edits.TargetStart ?? 1) - 1)..]);
                Assert.Equal(
                    found.Second,
                    Plain(found.First.Query.Sequence, covered, options with { Mode = default, Circular = false }));
                Assert.Equal(
                    edits.AlignedQuery.Zip(edits.AlignedTarget).Count(
                        pair => pair.First != '-' && pair.Second != '-' && Matches(pair.First, pair.Second, options)),
                    edits.GetAlignment().Matches);
            });
        }
    }

    [Fact]
    public void LanesKeepTheSameNamesAsRankingEveryPair()
    {
        for (int trial = 0; trial < 60; trial++)
        {
            var options = new EditDistanceOptions
            {
                Mode = _random.Pick(Enum.GetValues<EditDistanceMode>()),
                Transposition = trial % 2 == 0,
            };
            var nearness =
                new Nearness(_random.Pick<double?>([null, 6]), _random.Pick<double?>([null, 0.3, 0.7]), trial % 3 > 0);
            int? top = _random.Pick<int?>([1, 3, null]);
            string[] Names(int count) =>
            [
                .. Enumerable.Range(0, count).Select(
                    _ => _random.Letters(_random.Next(9) == 0 ? "abé" : "abc", _random.Pick([1, 5, 10, 10, 20, 40]))),
            ];
            (string[] words, string[] texts) = (Names(20), Names(40));
            IEnumerable<NearPair> Best(string word, int index) => texts
                .Select((text, other) => (
                    other,
                    Edits: Plain(word, text, options),
                    Length: options.Mode == default ? Math.Max(word.Length, text.Length) : word.Length))
                .Where(
                    pair => !(pair.Edits > nearness.MaximumDistance)
                        && !(1 - ((decimal)pair.Edits / pair.Length) < (decimal?)nearness.MinimumSimilarity))
                .OrderBy(pair => nearness.RanksBySimilarity ? pair.Edits / pair.Length : pair.Edits)
                .Take(top ?? int.MaxValue)
                .Select(pair => new NearPair(index, pair.other, (int)pair.Edits));
            NearPair[] expected = [.. words.SelectMany(Best).OrderBy(pair => (pair.Word, pair.Text))];
            var solver = new EditDistanceSolver(options);
            Assert.All(RandomInput.Widths.Skip(1), width =>
            {
                var context = new WorkContext(2) { Width = width };
                Assert.Equal(
                    expected,
                    solver.Nearest(solver.AsWords(words)!, new(texts), nearness, top, context).OrderBy(
                        pair => (pair.Word, pair.Text)));
                double[] distances = new double[texts.Length];
                WordBatch.Distances(solver.AsWord(words[0])!, texts, options.Mode, ScoreUnit.One, distances, context);
                Assert.Equal(texts.Select(text => Plain(words[0], text, options)), distances);
            });

            // One query alone goes the other way, by ranking every pair.
            var batch = new BatchOptions
            {
                Top = top,
                MaximumDistance = nearness.MaximumDistance,
                MinimumSimilarity = nearness.MinimumSimilarity,
            };
            batch = batch with { RankBy = nearness.RanksBySimilarity ? EditDistanceRank.Similarity : default };
            SequenceRecord[] Records(
                string[] names) => [.. names.Select((name, index) => new SequenceRecord($"{index}", name))];
            Assert.All([1, words.Length], count => Assert.Equal(
                expected.Where(pair => pair.Word < count)
                    .Select(pair => $"{pair.Word} vs {pair.Text}: {pair.Edits}")
                    .Order(),
                PairBatch.MeasureDistance(options, batch)
                    .Run(Records(words[..count]), Records(texts))
                    .Select(hit => hit.Value.ToString())
                    .Order()));
        }
    }

    private static bool Matches(char query, char target, EditDistanceOptions options) =>
        options.Iupac ? SiteTests.Matches(query, target) : query == target;

    private static double Plain(string query, string target, EditDistanceOptions options)
    {
        target += options.Circular ? target : "";
        (double insertion, double deletion) = (options.Costs.Insertion ?? 1, options.Costs.Deletion ?? 1);
        double[,] table = new double[query.Length + 1, target.Length + 1];
        for (int row = 0; row <= query.Length; row++)
        {
            for (int column = 0; column <= target.Length; column++)
            {
                if (row == 0 || column == 0)
                {
                    table[row, column] =
                        (row * insertion) + (options.Mode == EditDistanceMode.Fitting ? 0 : column * deletion);
                    continue;
                }

                bool canSwap = options.Transposition && row > 1 && column > 1
                    && Matches(query[row - 1], target[column - 2], options)
                    && Matches(query[row - 2], target[column - 1], options);
                double pair = table[row - 1, column - 1]
                    + (Matches(query[row - 1], target[column - 1], options) ? 0 : options.Costs.Substitution ?? 1);
                double gap = Math.Min(table[row - 1, column] + insertion, table[row, column - 1] + deletion);
                table[row, column] =
                    Math.Min(Math.Min(pair, gap), canSwap ? table[row - 2, column - 2] + 1 : double.MaxValue);
            }
        }

        return options.Mode == EditDistanceMode.Global
            ? table[query.Length, target.Length]
            : Enumerable.Range(0, target.Length + 1).Min(column => table[query.Length, column]);
    }
}
