using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Tests;

public class ScoringTests
{
    [Theory]
    [InlineData("GATTACA", "GAUUACA", "match 2 mismatch -3 gap 7/2")]
    [InlineData("ACGTACGTAE", "", "match 2 mismatch -3 gap 7/2")]
    [InlineData("ACGTACGTEE", "ACGT", "BLOSUM62 gap 12/1")]
    [InlineData("ACGTRYKM", "ACGT", "match 2 mismatch -3 gap 7/2 iupac")]
    [InlineData("ACxxxxxxxxxxGT", "ACGT", "match 2 mismatch -3 gap 7/2 iupac")]
    [InlineData("XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXMKL", "ACGT", "BLOSUM62 gap 12/1")]
    [InlineData("GGNTAYWSIMGNYTNGAR", "ACGTACGTACGTACGTACGT", "match 2 mismatch -3 gap 7/2 iupac")]
    [InlineData("GGNTAYWSIMGNYTNGAR", "ACGTACGTACGTACGTACG", "BLOSUM62 gap 12/1")]
    [InlineData("ACGRYKM", "ACGT", "BLOSUM62 gap 12/1")]
    public void DefaultsFollowThePair(string query, string target, string expected) =>
        Assert.Equal(expected, new ScoringRules(new()).For(Prepare(query), Prepare(target)).Description);

    [Theory]
    [InlineData('N', 'N', -2)]
    [InlineData('n', 'A', -2)]
    [InlineData('X', 'R', -2)]
    [InlineData('I', 'U', -2)]
    [InlineData('R', 'A', -1)]
    [InlineData('R', 'R', -1)]
    [InlineData('Y', 'u', -1)]
    [InlineData('B', 'V', -1)]
    [InlineData('R', 'C', -3)]
    [InlineData('S', 'W', -3)]
    [InlineData('T', 'u', 2)]
    [InlineData('A', 'C', -3)]
    public void AmbiguityCodesScoreAsInBlastn(char one, char other, double expected)
    {
        ScoringScheme scheme = new ScoringRules(new() { GapOpen = 10, GapExtend = 0.5 }).For(Alphabet.Iupac);
        Assert.Equal((expected, expected), (scheme.ScoreOf(one, other), scheme.ScoreOf(other, one)));
    }

    [Fact]
    public void FractionsScaleToTheSmallestIntegers()
    {
        var options = new ScoringOptions { Match = 1.25, Mismatch = -0.75, GapOpen = -2.5, GapExtend = 0.125 };
        ScoringScheme scheme = new ScoringRules(options).For(nucleotide: true);
        Assert.Equal(
            [10, -6, 20, 1],
            [scheme.Scores.Match, scheme.Scores.Mismatch, scheme.Insertion.Open, scheme.Insertion.Extend]);
        Assert.Equal(97.875, scheme.Unit.ToScore(783));
    }

    [Theory]
    [InlineData(0.0005)]
    [InlineData(double.NaN)]
    [InlineData(1e13)]
    public void ValuesThatCannotBeExactAreRefused(double gap) =>
        Assert.Equal(
            "InvalidScoring", Assert.Throws<SeqAlignException>(() => new ScoringRules(new() { Gap = gap })).ErrorId);

    [Theory]
    [InlineData("BLOSUM62", 'U', 'W', -2)]
    [InlineData("blosum62", 'w', 'W', 11)]
    [InlineData("EDNAFULL", 'U', 'T', 5)]
    [InlineData("NUC.4.4", 'J', 'A', -2)]
    public void LettersThatAMatrixLacksHaveAStandIn(string matrix, char query, char target, long expected)
    {
        ScoringScheme scheme =
            new ScoringRules(new() { Matrix = SubstitutionMatrix.Get(matrix) }).For(nucleotide: false);
        Assert.Equal(expected, scheme.Scores[scheme.Encoding.Code(query), scheme.Encoding.Code(target)]);
    }

    [Fact]
    public void ALetterWithoutAStandInIsRefused()
    {
        var rules = new ScoringRules(
            new() { Matrix = new SubstitutionMatrix("two", "AC", new double[,] { { 1, 0 }, { 0, 1 } }) });
        Assert.Contains(
            "'G' at position 3", Assert.Throws<SeqAlignException>(() => rules.CheckLetters(Prepare("ACG"))).Message);
    }

    private static PreparedSequence Prepare(string letters) => PreparedSequence.From(new SequenceRecord("s", letters));
}
