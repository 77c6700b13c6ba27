using SeqAlign.Scoring;
using SeqAlign.Statistics;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class LongGapTests
{
    /// <summary>The pieces may cross either way or not at all, and may extend dearer than they open.</summary>
    [Fact]
    public void AnyTwoPiecesScoreAsTheirGapFunctionDoes()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 1500; trial++)
        {
            double Cost(int most) => random.Next(2 * most) / 2.0;
            (double open, double extend, double longOpen, double longExtend) = (Cost(9), Cost(4), Cost(16), Cost(3));
            var common = new ScoringOptions { MaximumGapLength = random.Next(8) == 0 ? 70 : null };
            ScoringOptions pieces =
                common with { GapOpen = open, GapExtend = extend, LongGapOpen = longOpen, LongGapExtend = -longExtend };
            ScoringOptions function = common with
            {
                GapFunction = length =>
                    Math.Min(open + ((length - 1) * extend), longOpen + ((length - 1) * longExtend)),
            };
            AlignmentMode mode = random.Pick(Enum.GetValues<AlignmentMode>());
            bool isPlaced = mode is AlignmentMode.Local or AlignmentMode.Fitting;
            var options = new AlignmentOptions
            {
                Mode = mode,
                Strand = random.Pick([Strand.Forward, Strand.Both]),
                GapPlacement = random.Pick([GapPlacement.Left, GapPlacement.Right]),
                Circular = isPlaced && random.Next(3) == 0,
            };
            string query = random.Letters(RandomInput.Dna, random.Next(1, 60));
            string target = "A" + random.Mutate(random.WithLongGaps(query, RandomInput.Dna, 20), RandomInput.Dna, 0.1);
            var aligner = new Aligner(options with { Scoring = pieces }, threads: 1);
            var oracle = new Aligner(options with { Scoring = function }, threads: 1);
            Alignment actual = aligner.Align(query, target);
            Assert.Equal(oracle.Align(query, target).Score, actual.Score);
            Assert.Equal(actual.Score, oracle.Rescore(actual).Score);
            Assert.Equal(actual.Score, aligner.Rescore(actual).Score);
        }
    }

    [Theory]
    [InlineData(null, 30, 0.5, "match 2 mismatch -3 gap 7/2 or 30/0.5")]
    [InlineData(3.0, -40, 0, "match 2 mismatch -3 gap 3 or 40/0")]
    [InlineData(null, 5, 5, "match 2 mismatch -3 gap 7/2 or 5/5")]
    public void TheTextNamesBothPiecesAndIsReadBack(double? gap, double open, double extend, string text)
    {
        ScoringScheme scheme = TwoPieceInput.SchemeOf(new() { Gap = gap, LongGapOpen = open, LongGapExtend = extend });
        ScoringScheme read = TwoPieceInput.SchemeOf(ScoringText.Parse(text)!.ToPairOptions(matrix: null));
        Assert.Equal(text, scheme.Description);
        Assert.Equal(text, read.Description);
        Assert.Equal(scheme.Insertion.OfLength(100), read.Insertion.OfLength(100));
    }

    [Theory]
    [InlineData(30, 0.5, false)]
    [InlineData(30, 2, true)]
    public void PublishedStatisticsHoldOnlyWhereTheLongPieceIsNeverTheLesser(double open, double extend, bool holds)
    {
        ScoringScheme scheme = TwoPieceInput.SchemeOf(new() { LongGapOpen = open, LongGapExtend = extend });
        Assert.Equal(holds, new ChanceModel(scheme, gaps: null).LocalParameters is not null);
    }

    [Fact]
    public void WhatCannotTakeTwoPiecesRefusesThem()
    {
        static void AssertRefused(string words, Func<object> work) =>
            Assert.Contains(words, Assert.Throws<SeqAlignException>(work).Message, StringComparison.Ordinal);
        static Func<object> Aligning(ScoringOptions scoring) => () => new Aligner(new() { Scoring = scoring });

        ScoringOptions usual = TwoPieceInput.Usual;
        SequenceRecord[] rows = [new("a", "ACGT"), new("b", "ACGT")];
        AssertRefused("together", Aligning(usual with { LongGapExtend = null }));
        AssertRefused("together", Aligning(usual with { LongGapOpen = null }));
        AssertRefused("not both", Aligning(usual with { GapFunction = length => length }));
        AssertRefused("three decimals", Aligning(usual with { LongGapExtend = 0.0001 }));
        AssertRefused("not by letter", Aligning(usual with { Matrix = RandomInput.GapsByLetter }));
        AssertRefused("pairwise alignments only", () => MultipleAligner.Align(rows, new() { Scoring = usual }));
        AssertRefused("pairwise alignments only", () => MultipleAligner.MeasurePairs(rows, usual).ToList());
        AssertRefused("two pieces", () => PairBatch.FindRepeats(10, RepeatMode.Local, new() { Scoring = usual }));
    }
}
