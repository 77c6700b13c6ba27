using System.Text.RegularExpressions;
using SeqAlign.Multiple;
using SeqAlign.Scoring;

namespace SeqAlign.Tests;

public class SumOfPairsTests
{
    /// <summary>
    /// Linear, affine, extending dearer than opening, fractions, and a lopsided matrix with gap scores by letter.
    /// </summary>
    internal static readonly ScoringOptions[] Scorings =
    [
        new() { Match = 1, Mismatch = -1, Gap = 2 },
        new() { Matrix = SubstitutionMatrix.Get("BLOSUM50"), Gap = 8 },
        new()
        {
            Matrix = new("lopsided", "ACG-", new double[,]
            {
                { 3, -1, -4, -2 }, { 1, 2, -2, -1 }, { -3, 0, 5, -6 }, { -3, -5, -1, 0 },
            }),
        },
        new(),
        new() { GapOpen = 1, GapExtend = 4 },
        new() { Matrix = SubstitutionMatrix.Get("BLOSUM62"), GapOpen = 10, GapExtend = 0.5 },
    ];

    [Fact]
    public void CountsGiveWhatWalkingEachPairGives()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 600; trial++)
        {
            int length = random.Next(80);
            string alphabet = "ACGa" + new string('-', random.Next(12));
            string[] texts = [.. Enumerable.Range(0, random.Next(1, 9))
                .Select(_ => new string(random.GetItems<char>(alphabet, length)))];
            MultipleRows rows = Rows(Scorings[trial % Scorings.Length], texts);
            long[] expected = new long[length];
            List<double> pairs = [];
            for (int upper = 0; upper < texts.Length; upper++)
            {
                for (int lower = upper + 1; lower < texts.Length; lower++)
                {
                    long before = expected.Sum();
                    Walk(rows.Scheme, texts[upper], texts[lower], expected);
                    pairs.Add(rows.Scheme.Unit.ToScore(expected.Sum() - before));
                }
            }

            Assert.Equal(
                expected.Select(rows.Scheme.Unit.ToScore),
                SumOfPairsColumn.Of(rows, default).Select(column => column.Score));
            Assert.Equal(pairs, SumOfPairsPair.Of(rows, default).Select(pair => pair.Score));
        }
    }

    [Fact]
    public void AGapFunctionCostsEachGapOfEachPair()
    {
        static double Cost(int length) => 3 + (length % 3) + (length / 8.0);
        var random = new Random(9);
        for (int trial = 0; trial < 200; trial++)
        {
            int length = random.Next(40);
            string[] texts = [.. Enumerable.Range(0, random.Next(1, 7))
                .Select(_ => new string(random.GetItems<char>("AC---", length)))];
            double[] expected = [.. texts.SelectMany((upper, row) => texts.Skip(row + 1).Select(lower =>
            {
                string columns = string.Concat(
                    upper.Zip(lower,
                        (one, other) => (one, other) switch
                        {
                            ('-', '-') => "",
                            ('-', _) => "D",
                            (_, '-') => "I",
                            _ => one == other ? "=" : "X"
                        }));
                return (2 * columns.Count('=')) - (3 * columns.Count('X'))
                    - Regex.Matches(columns, "D+|I+").Sum(gap => Cost(gap.Length));
            }))];
            MultipleRows rows = MultipleRows.From(Records(texts), new ScoringRules(new() { GapFunction = Cost }));
            Assert.Equal(expected, SumOfPairsPair.Of(rows, default).Select(pair => pair.Score));
            Assert.Equal(expected.Sum(), SumOfPairs.Of(rows, default).Score);
        }
    }

    [Theory]
    [InlineData("AC-T", "AC-T", "aG-T", "-CAA")]
    [InlineData("ACGU", "ACGU", "acgu")]
    [InlineData("AT", "AT", "CU")]
    public void ConsensusIsTheCommonestLetter(string expected, params string[] texts) =>
        Assert.Equal(expected, MultipleAlignment.FromRows(Records(texts)).Consensus);

    [Fact]
    public void RaggedRowsAreNamedWithBothLengths()
    {
        SeqAlignException fault = Assert.Throws<SeqAlignException>(() => Rows(new(), "ACGT", "AC.T", "ACG"));
        Assert.Equal("RaggedAlignment", fault.ErrorId);
        Assert.StartsWith(
            "Row 3 ('s3') has length 3, but row 1 ('s1') has length 4.", fault.Message, StringComparison.Ordinal);
    }

    internal static SequenceRecord[] Records(IEnumerable<string> texts) =>
        [.. texts.Select((text, index) => new SequenceRecord($"s{index + 1}", text))];

    private static MultipleRows Rows(ScoringOptions options, params string[] texts) =>
        MultipleRows.From(Records(texts), new ScoringRules(options));

    private static void Walk(ScoringScheme scheme, string upper, string lower, long[] columns)
    {
        GapCosts? previous = null;
        bool previousIsInsertion = false;
        for (int column = 0; column < upper.Length; column++)
        {
            if (upper[column] != '-' && lower[column] != '-')
            {
                columns[column] +=
                    scheme.Scores[scheme.Encoding.Code(upper[column]), scheme.Encoding.Code(lower[column])];
                previous = null;
            }
            else if (upper[column] != lower[column])
            {
                bool isInsertion = lower[column] == '-';
                GapCosts costs = isInsertion ? scheme.Insertion : scheme.Deletion;
                int letter = scheme.Encoding.Code(isInsertion ? upper[column] : lower[column]);
                columns[column] -= previous is not null && previousIsInsertion == isInsertion
                    ? costs.ExtendAt(letter)
                    : costs.OpenAt(letter);
                (previous, previousIsInsertion) = (costs, isInsertion);
            }
        }
    }
}
