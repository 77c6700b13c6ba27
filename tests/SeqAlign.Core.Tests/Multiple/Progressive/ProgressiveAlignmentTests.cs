using SeqAlign.Kernels.Vectors;
using SeqAlign.Multiple;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Tests;

public class ProgressiveAlignmentTests
{
    internal const string AminoAcids = "ARNDCQEGHILKMFPSTWYV";

    [Fact]
    public void AnyInputGivesAValidAlignmentWithItsOwnScore()
    {
        ScoringOptions[] scorings =
        [
            .. SumOfPairsTests.Scorings, new() { Match = 1, Mismatch = 0, GapOpen = 1, GapExtend = 0 },
            new() { Match = 0, Mismatch = -1, GapOpen = 0, GapExtend = 1 },
            new() { Match = 1e6, Mismatch = -1, GapOpen = 1e8, GapExtend = 1e7 }, new() { CaseSensitive = true },
            new() { Matrix = new("flat", "ACG", new double[3, 3]) },
        ];
        var random = new Random(4);
        for (int trial = 0; trial < 330; trial++)
        {
            int longest = random.GetItems([2, 6, 60], 1)[0];
            string[] texts = [.. Enumerable.Range(0, random.Next(1, 12))
                .Select(_ => new string(random.GetItems<char>("ACGa", random.Next(longest))))];
            ScoringOptions scoring = scorings[trial % scorings.Length];
            MultipleAlignment alignment = Align(texts, scoring);
            AssertHolds(texts, alignment);
            Assert.Equal(MultipleAligner.Measure(alignment.Sequences, scoring).Score, alignment.Score);
            Assert.All(
                alignment.Sequences.GroupBy(row => row.Sequence.Replace("-", "")), copies => Assert.Single(
                    copies.DistinctBy(row => row.Sequence)));
        }
    }

    [Theory]
    [InlineData(AminoAcids, 45, 90)]
    [InlineData("ACGT", 21, 150)]
    [InlineData(AminoAcids, 450, 24)]
    [InlineData("ACGT", 5, 3500)]
    public void NeitherThreadsNorWidthChangeTheRows(string alphabet, int count, int length)
    {
        string[] texts =
            [.. Family(new Random(5), alphabet, count, length, change: 0.4).Select(row => row.Replace("-", ""))];
        MultipleAlignment expected = Align(texts);
        AssertHolds(texts, expected);
        foreach (VectorWidth width in Enum.GetValues<VectorWidth>())
        {
            Assert.Equal(expected.Sequences.Select(row => row.Sequence),
                Align(texts, context: new WorkContext(3) { Width = width }).Sequences.Select(row => row.Sequence));
        }
    }

    /// <summary>The later cases take the paths of many sequences and of long ones.</summary>
    [Theory]
    [InlineData(AminoAcids, 30, 150, 0.4)]
    [InlineData("ACGT", 20, 300, 0.15)]
    [InlineData(AminoAcids, 500, 60, 0.2)]
    [InlineData("ACGT", 4, 3500, 0.1)]
    [InlineData("ACGT", 8, 9000, 0.22)]
    [InlineData(AminoAcids, 6, 3500, 0.3)]
    public void TheTrueAlignmentOfASimulatedFamilyIsFound(string alphabet, int count, int length, double change)
    {
        string[] truth = Family(new Random(6), alphabet, count, length, change);
        IReadOnlyList<SequenceRecord> rows = Align(truth).Sequences;
        (int True, int Found)[] letters =
            [.. truth.SelectMany((row, index) => LetterColumns(row).Zip(LetterColumns(rows[index].Sequence)))];
        static double Pairs<T>(IEnumerable<KeyValuePair<T, int>> groups) =>
            groups.Sum(group => group.Value * (group.Value - 1.0));
        Assert.InRange(
            Pairs(letters.CountBy(letter => letter)) / Pairs(letters.CountBy(letter => letter.True)), 0.95, 1);
    }

    [Fact]
    public void FragmentsStayInOnePiece()
    {
        string[] rows =
        [
            "MKTAYIAKQRQISFVKSHFSRQLEERLGLIEVQAPILSRVGDGTQDNLSGAEK",
            "MKSAYLAKQRELSFVRSHFTRQLDERLGIIEVQGPILSKVGDGSQDNLTGAEK",
            "----------------SHFSRQLEDRLGLVEVK--------------------",
            "MRTAYIAKQKQIT----------------------------------------",
            "-----------------------------------------NGTQDNLSGSEK",
        ];
        Assert.Equal(rows, Align(rows).Sequences.Select(row => row.Sequence));
    }

    [Fact]
    public void ASequencePastTheLimitIsRefused() =>
        Assert.Equal(
            "SequenceTooLarge",
            Assert.Throws<SeqAlignException>(() => Align(["ACGT", "AGT", new string('A', 1_000_001)])).ErrorId);

    [Fact]
    public void CancellationStopsTheWork() => Assert.ThrowsAny<OperationCanceledException>(
        () => MultipleAligner.Align(
            SumOfPairsTests.Records(["ACGT", "AGT", "ACT"]), cancellation: new CancellationToken(canceled: true)));

    /// <summary>Rows without their gaps are the input, and no column is all gaps.</summary>
    internal static void AssertHolds(string[] texts, MultipleAlignment alignment)
    {
        Assert.Equal(texts, alignment.Sequences.Select(row => row.Sequence.Replace("-", "")));
        Assert.Equal(
            alignment.Length, alignment.Sequences.SelectMany(row => LetterColumns(row.Sequence)).Distinct().Count());
    }

    /// <summary>
    /// Truly aligned descendants of one ancestor, each with some letters changed and a few stretches lost.
    /// </summary>
    internal static string[] Family(Random random, string alphabet, int count, int length, double change)
    {
        char[] ancestor = random.GetItems<char>(alphabet, length);
        return [.. Enumerable.Range(0, count).Select(_ =>
        {
            char[] row = Array.ConvertAll(
                ancestor, letter => random.NextDouble() < change ? alphabet[random.Next(alphabet.Length)] : letter);
            for (int loss = 0; loss <= length / 100; loss++)
            {
                row.AsSpan(random.Next(length - 5), random.Next(6)).Fill('-');
            }

            return new string(row);
        })];
    }

    internal static IEnumerable<int> LetterColumns(string row) =>
        Enumerable.Range(0, row.Length).Where(column => row[column] != '-');

    private static MultipleAlignment Align(string[] texts, ScoringOptions? scoring = null, WorkContext? context = null)
    {
        var options =
            new MultipleAlignmentOptions { Method = MultipleAlignmentMethod.Progressive, Scoring = scoring ?? new() };
        PreparedSequence[] sequences = [.. SumOfPairsTests.Records(texts).Select(GappedLetters.WithoutGaps)];
        return new MultipleSolver(
            new ScoringRules(options.Scoring), options, new MultipleAdvice(), context ?? new WorkContext(1))
            .Align([], sequences);
    }
}
