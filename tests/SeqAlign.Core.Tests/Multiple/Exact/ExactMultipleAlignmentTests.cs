using SeqAlign.Scoring;

namespace SeqAlign.Tests;

public class ExactMultipleAlignmentTests
{
    [Fact]
    public void PruningKeepsTheOptimumOfTheFullRecurrence()
    {
        ScoringOptions[] scorings = [.. SumOfPairsTests.Scorings[..3], new() { Match = 1, Mismatch = 0, Gap = 0 },
            new() { Match = 0, Mismatch = -1000.5, Gap = 999.999 }];
        var random = new Random(2);
        for (int trial = 0; trial < 300; trial++)
        {
            int count = random.Next(1, 6);
            string[] texts = [.. Enumerable.Range(0, count)
                .Select(_ => new string(random.GetItems<char>("ACG", random.Next(count < 4 ? 16 : 6))))];
            ScoringOptions scoring = scorings[trial % scorings.Length];
            MultipleAlignment alignment =
                Align(texts, new() { Method = MultipleAlignmentMethod.Exact, Scoring = scoring });

            ScoringScheme scheme = new ScoringRules(scoring).For(nucleotide: true);
            Assert.Equal(scheme.Unit.ToScore(Unpruned(texts, scheme)), alignment.Score);
            Assert.True(alignment.IsOptimal);
            ProgressiveAlignmentTests.AssertHolds(texts, alignment);
        }
    }

    [Fact]
    public void AGapThatCouldSlideSitsLeftmost() =>
        Assert.Equal(
            "C-AAT", Align(["CAAAT", "CAAT", "CAAAT"], new() { Scoring = new() { Gap = 2 } }).Sequences[1].Sequence);

    [Theory]
    [InlineData(3, 1000)]
    [InlineData(9, 40)]
    [InlineData(40, 3)]
    [InlineData(65, 2)]
    public void PastTheBudgetExactRefusesAndAutoGoesProgressive(int count, int length)
    {
        var random = new Random(3);
        string[] texts = [.. Enumerable.Range(0, count).Select(_ => new string(random.GetItems<char>("ACGT", length)))];
        var options = new MultipleAlignmentOptions { Scoring = new() { Gap = 2 }, MaximumMemory = 1 << 20 };
        SeqAlignException fault = Assert.Throws<SeqAlignException>(
            () => Align(texts, options with { Method = MultipleAlignmentMethod.Exact }));
        Assert.Equal("ExactAlignmentTooLarge", fault.ErrorId);
        Assert.Contains("MultipleAlignmentMethod.Progressive", fault.Message, StringComparison.Ordinal);

        MultipleAlignment fallback = Align(texts, options);
        Assert.Equal(("Progressive", false), (fallback.Method, fallback.IsOptimal));
    }

    [Fact]
    public void SixtyFourSequencesFitWhereTheyAreAlike()
    {
        string[] texts = [.. Enumerable.Repeat("GATTACAGC", 63), "GATTCAGC"];
        Assert.Equal(
            "GATT-CAGC",
            Align(
                texts,
                new() { Method = MultipleAlignmentMethod.Exact, Scoring = new() { Gap = 2 } }).Sequences[63].Sequence);
    }

    private static MultipleAlignment Align(string[] texts, MultipleAlignmentOptions options) =>
        MultipleAligner.Align(SumOfPairsTests.Records(texts), options);

    /// <summary>Every cell and every column, with a cell's positions as the digits of its index.</summary>
    private static long Unpruned(string[] texts, ScoringScheme scheme)
    {
        int[] strides =
            [.. texts.Select((_, index) => texts[..index].Aggregate(1, (cells, text) => cells * (text.Length + 1)))];
        long[] best = new long[strides[^1] * (texts[^1].Length + 1)];
        for (int cell = 1; cell < best.Length; cell++)
        {
            int[] positions = [.. texts.Select((text, index) => cell / strides[index] % (text.Length + 1))];
            best[cell] = long.MinValue;
            for (int move = 1; move < 1 << texts.Length; move++)
            {
                int[] moved = [.. Enumerable.Range(0, texts.Length).Where(index => ((move >> index) & 1) != 0)];
                if (moved.All(index => positions[index] > 0))
                {
                    int[] column = [.. texts.Select((text, index) =>
                        moved.Contains(index) ? scheme.Encoding.Code(text[positions[index] - 1]) : 0)];
                    best[cell] =
                        Math.Max(best[cell], best[cell - moved.Sum(index => strides[index])] + ScoreOf(column, scheme));
                }
            }
        }

        return best[^1];
    }

    private static long ScoreOf(int[] column, ScoringScheme scheme) =>
        column.SelectMany((upper, row) => column.Skip(row + 1).Select(lower => (upper, lower) switch
    {
        (0, 0) => 0,
        (_, 0) => -scheme.Insertion.OpenAt(upper),
        (0, _) => -scheme.Deletion.OpenAt(lower),
        _ => scheme.Scores[upper, lower],
    })).Sum();
}
