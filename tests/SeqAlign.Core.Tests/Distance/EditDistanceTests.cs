using SeqAlign.Distance;
using SeqAlign.Distance.Words;
using SeqAlign.Model;
using SeqAlign.Results.Columns;
using SeqAlign.Scoring;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests;

public class EditDistanceTests
{
    private static readonly SubstitutionMatrix Costs =
        new("costs", "AC-", new double[,] { { 0, 0.5, 2 }, { 3, 0.25, 0.5 }, { 1.5, 4, 0 } });

    private static readonly EditCosts[] AllCosts =
    [
        new(), new(), new(),
        new() { Insertion = 3, Deletion = 3, Substitution = 3 },
        new() { Insertion = 2, Deletion = 3, Substitution = 9 },
        new() { Insertion = 3, Deletion = 0.5 },
        new() { Insertion = 0, Substitution = 0.1 },
        new() { Insertion = 2, Deletion = 1, Substitution = 2 },
        new() { Matrix = Costs },
        new() { Matrix = Costs, Insertion = 1, Deletion = 2 },
        new() { Matrix = Costs, Deletion = 2 },
    ];

    [Theory]
    [InlineData(20, 1500)]
    [InlineData(700, 150)]
    public void EveryWidthAgreesWithTheTextbookTable(int longest, int trials)
    {
        var random = new Random(longest);
        WorkContext[] contexts =
            [new(1), .. RandomInput.Widths.Select(width => RandomInput.SmallTiles(width, threads: 2))];
        for (int trial = 0; trial < trials; trial++)
        {
            (string query, string target) = random.Pair(random.Pick(["AC", "ACGT", "ACéЖ漢-1 "]), longest);
            var mode = (EditDistanceMode)random.Next(3);
            var options = new EditDistanceOptions { Mode = mode, Costs = random.Pick(AllCosts) };
            double expected = Textbook(query, target, options);
            double rounded = Math.Round(expected, 3);
            double justBelow = Math.Max(0, expected - 0.01);
            double expectedBelow = expected == 0 ? 0 : double.PositiveInfinity;
            var solver = new EditDistanceSolver(options);
            foreach (WorkContext context in contexts)
            {
                Assert.Equal(expected, solver.Distance(query, target, maximum: null, context), precision: 6);
                Assert.Equal(expected, solver.Distance(query, target, maximum: rounded, context), precision: 6);
                Assert.Equal(expectedBelow, solver.Distance(query, target, maximum: justBelow, context));
            }

            WorkContext inTurn = contexts[trial % contexts.Length];
            double? known = trial % 2 == 0 ? rounded : null;
            (EditPath path, PairProblem problem, double distance) = solver.Align(query, target, known, inTurn);
            Assert.Equal(expected, distance, precision: 6);
            AlignedColumns columns = ColumnWriter.Describe(path, problem, query, target);
            char[] edits = [.. columns.Runs.All.ToArray().SelectMany(run => Enumerable.Repeat(run.Symbol, run.Length))];
            Assert.Equal(query, string.Concat(columns.AlignedQuery.Where((_, column) => edits[column] != 'D')));
            IEnumerable<double> costs = edits.Select((edit, column) => Cost(
                edit == 'D' ? null : columns.AlignedQuery[column],
                edit == 'I' ? null : columns.AlignedTarget[column],
                options.Costs));
            Assert.Equal(expected, costs.Sum(), precision: 6);
        }
    }

    [Fact]
    public void BitVectorsAgreeOnWholeTiles()
    {
        var random = new Random(1);
        foreach (int length in new[] { 1023, 1024, 1025, 2111 })
        {
            string query = random.Letters(RandomInput.Protein, length);
            string target = random.Mutate(query, RandomInput.Protein, 0.4);
            double expected = Textbook(query, target, new());
            Assert.All(RandomInput.Widths, width =>
            {
                var context = new WorkContext(1) { Width = width };
                Assert.Equal(expected, new EditDistanceSolver(new()).Distance(query, target, maximum: null, context));
            });
        }
    }

    [Fact]
    public void WordsInLanesAgreeWithTheTextbookTable()
    {
        var random = new Random(2);
        foreach (int length in new[] { 0, 1, 15, 16, 17, 32, 33, 63, 64 })
        {
            string word = random.Letters("abcAé", length);
            string Unrelated(int index) => random.Letters(index % 5 == 0 ? "abÉ" : "abC", random.Next(80));
            string[] texts = [.. Enumerable.Range(0, 70)
                .Select(index => index % 2 == 0 ? random.Mutate(word, "abB", 0.2) : Unrelated(index))];
            var pattern = new WordPattern(word, caseSensitive: false);
            foreach (EditDistanceMode mode in Enum.GetValues<EditDistanceMode>())
            {
                double[] expected = [.. texts.Select(
                    text => Textbook(word.ToUpperInvariant(), text.ToUpperInvariant(), new() { Mode = mode }))];
                Assert.All(RandomInput.Widths, width =>
                {
                    double[] actual = new double[texts.Length];
                    var context = new WorkContext(1) { Width = width };
                    WordBatch.Distances(pattern, texts, mode, ScoreUnit.One, actual, context);
                    Assert.Equal(expected, actual);
                });
            }
        }
    }

    [Theory]
    [InlineData("a😀b", "a😁b", false, 1)]
    [InlineData("ΟΔΟΣ", "οδος", false, 0)]
    [InlineData("Straße", "STRAẞE", false, 0)]
    [InlineData("TITLE", "title", false, 0)]
    [InlineData("Éa", "éA", true, 2)]
    public void ComparesByCodePoint(string query, string target, bool caseSensitive, int expected)
    {
        var options = new EditDistanceOptions { CaseSensitive = caseSensitive };
        string padding = new('x', 100);
        Assert.Equal(expected, new EditDistanceQuery(query, options).DistanceTo(target));
        double[] distances = [-1];
        new EditDistanceQuery(padding + query, options).DistancesTo([padding + target], distances);
        Assert.Equal([expected], distances);
    }

    private static double Cost(char? query, char? target, EditCosts costs)
    {
        bool isListed = costs.Matrix is not null && query is null or 'A' or 'C' && target is null or 'A' or 'C';
        double? listed = isListed ? costs.Matrix![query ?? '-', target ?? '-'] : null;
        return (query, target) switch
        {
            (null, _) => costs.Deletion ?? listed ?? 1,
            (_, null) => costs.Insertion ?? listed ?? 1,
            _ => listed ?? (query == target ? 0 : costs.Substitution ?? 1),
        };
    }

    private static double Textbook(string query, string target, EditDistanceOptions options)
    {
        double[] row = new double[target.Length + 1];
        for (int j = 1; j <= target.Length && options.Mode != EditDistanceMode.Fitting; j++)
        {
            row[j] = row[j - 1] + Cost(null, target[j - 1], options.Costs);
        }

        foreach (char letter in query)
        {
            double diagonal = row[0];
            row[0] += Cost(letter, null, options.Costs);
            for (int j = 1; j <= target.Length; j++)
            {
                double pair = diagonal + Cost(letter, target[j - 1], options.Costs);
                double insertion = row[j] + Cost(letter, null, options.Costs);
                double deletion = row[j - 1] + Cost(null, target[j - 1], options.Costs);
                diagonal = row[j];
                row[j] = Math.Min(pair, Math.Min(insertion, deletion));
            }
        }

        return options.Mode == EditDistanceMode.Global ? row[^1] : row.Min();
    }
}
