using System.Globalization;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Statistics;
using SeqAlign.Tests.Support;
using SeqAlign.Work;

namespace SeqAlign.Tests;

public class SignificanceTests
{
    private static readonly SignificanceOptions OnePair = new();

    [Theory]
    [InlineData("BLOSUM62", 0.3176, 0.134)]
    [InlineData("BLOSUM45", 0.2291, 0.0924)]
    [InlineData("PAM30", 0.3400, 0.283)]
    [InlineData("1/-3", 1.374, 0.711)]
    [InlineData("2/-6", 0.687, 0.711)]
    public void UngappedParametersAreThePublishedOnes(string scores, double lambda, double k)
    {
        KarlinParameters found = new ChanceModel(Scheme(scores, 1000, 1000), gaps: null).LocalParameters!;
        Assert.Equal(lambda, found.Lambda, tolerance: lambda * 5e-4);
        Assert.Equal(k, found.K, tolerance: k * 5e-3);
    }

    [Theory]
    [InlineData("BLOSUM62", 12, 1, 0.267, 0.041)]
    [InlineData("BLOSUM80", 11, 1, 0.299, 0.071)]
    [InlineData("2/-3", 7, 2, 0.625, 0.41)]
    [InlineData("4/-6", 14, 4, 0.3125, 0.41)]
    public void GappedParametersFollowTheValuesAtAnyScale(
        string scores, double open, double extend, double lambda, double k)
    {
        KarlinParameters found = new ChanceModel(Scheme(scores, open, extend), gaps: null).LocalParameters!;
        Assert.Equal((lambda, k), (found.Lambda, found.K));
    }

    // blastn 2.12 gave these for a query of 300 bases against 50 sequences with 50,172 in all.
    [Theory]
    [InlineData("3/-4", 9, 3, 125, 3.83875e-15, 72.151)]
    [InlineData("3/-4", 12, 4, 125, 4.13375e-16, 75.4224)]
    [InlineData("2/-3", 7, 2, 93, 6.1049e-19, 85.143)]
    [InlineData("2/-3", 10, 4, 93, 2.74652e-19, 86.321)]
    [InlineData("2/-3", 16, 6, 83, 1.55254e-16, 77.1782)]
    [InlineData("1/-1", 8, 3, 47, 1.68662e-16, 76.0782)]
    [InlineData("1/-2", 7, 2, 41, 1.63514e-17, 79.5176)]
    [InlineData("1/-3", 7, 2, 45, 1.421e-20, 89.6988)]
    [InlineData("1/-4", 4, 2, 41, 2.47244e-18, 82.2624)]
    [InlineData("1/-5", 8, 4, 43, 1.42811e-19, 86.3761)]
    [InlineData("2/-7", 8, 4, 89, 3.30615e-20, 89.4827)]
    [InlineData("2/-5", 8, 4, 91, 1.85354e-20, 90.2972)]
    [InlineData("4/-5", 20, 8, 187, 1.49825e-18, 82.9263)]
    [InlineData("5/-4", 35, 10, 237, 4.25668e-14, 67.9955)]
    [InlineData("3/-2", 10, 5, 127, 7.77174e-07, 43.1691)]
    [InlineData("3/-2", 12, 6, 127, 1.60497e-09, 52.6246)]
    public void NucleotideEValuesAreBlasts(
        string scores, double open, double extend, int score, double eValue, double bits)
    {
        KarlinParameters found = new ChanceModel(Scheme(scores, open, extend), gaps: null).LocalParameters!;
        Assert.Equal(Math.Log(eValue), found.LogEValue(score, new SearchSpace(300, 1000, 50_172, 50)), tolerance: 0.01);
        Assert.Equal(bits, found.BitScore(score), tolerance: 0.01);
    }

    [Theory]
    [InlineData("BLOSUM62", 12, 1)]
    [InlineData("2/-3", 7, 2)]
    [InlineData("5/-4", 16, 6)]
    public void TheQuickBoundHoldsForEveryLargerSearch(string scores, double open, double extend)
    {
        KarlinParameters found = new ChanceModel(Scheme(scores, open, extend), gaps: null).LocalParameters!;
        var random = new Random(1);
        int Size(int largest) => (int)Math.Pow(largest, random.NextDouble());
        for (int trial = 0; trial < 5000; trial++)
        {
            int score = Size(500), target = Size(5000), more = Size(100_000) - 1;
            var soFar = new SearchSpace(Size(5000), target, target + Size(100_000) - 1, Sequences: 1);
            SearchSpace whole =
                soFar with { Letters = soFar.Letters + ((double)more * Size(1000)), Sequences = 1 + more };
            Assert.InRange(found.LeastEValue(score, soFar), 0, Math.Exp(found.LogEValue(score, whole)) * (1 + 1e-9));
        }
    }

    [Fact]
    public void AMatrixIsNotTakenAtItsName()
    {
        SubstitutionMatrix halfBits = SubstitutionMatrix.Get("BLOSUM80");
        double[,] thirdBits = new double[halfBits.Letters.Length, halfBits.Letters.Length];
        for (int cell = 0; cell < thirdBits.Length; cell++)
        {
            (int row, int column) = Math.DivRem(cell, halfBits.Letters.Length);
            thirdBits[row, column] = Math.Round(1.5 * halfBits.At(row, column));
        }

        var options = new ScoringOptions
        {
            Matrix = new SubstitutionMatrix("BLOSUM80", halfBits.Letters, thirdBits),
            GapOpen = 11,
            GapExtend = 1,
        };
        Assert.Null(new ChanceModel(new ScoringRules(options).For(nucleotide: false), gaps: null).LocalParameters);
    }

    [Theory]
    [InlineData(AlignmentMode.Local, null, "KarlinAltschul", 0.15)]
    [InlineData(AlignmentMode.Local, 200, "Gumbel", 0.12)]
    [InlineData(AlignmentMode.Global, 200, "Empirical", 0.12)]
    [InlineData(AlignmentMode.Fitting, 200, "Empirical", 0.12)]
    public void PValuesOfUnrelatedSequencesAreCloseToUniform(
        AlignmentMode mode, int? shuffles, string method, double largestGap)
    {
        const int Pairs = 300;
        var random = new Random(1);
        SignificanceOptions test = OnePair with { Shuffles = shuffles };
        ScoringScheme scheme = Scheme("BLOSUM62", 12, 1);
        Significance[] results = [.. Enumerable.Range(0, Pairs)
            .Select(
                _ => Judge(
                    test,
                    Background.Protein.Draw(random, 150),
                    Background.Protein.Draw(random, 200),
                    scheme,
                    Boundary.Of(mode)))];
        Assert.All(results, result => Assert.Equal(method, result.Method));

        // Kolmogorov's statistic: 0.09 is its 1% point for 300 samples, and whole-number scores add a step of their
        // own.
        Assert.InRange(
            results.Select(result => result.PValue)
                .Order()
                .Select((p, rank) => Math.Abs(p - ((rank + 0.5) / Pairs)))
                .Max(), 0, largestGap);
        Assert.InRange(results.Count(result => result.PValue <= 0.05), 5, 28);
    }

    [Fact]
    public void TheProbabilityIsTheLogisticOfTheLogOddsAndTheSharedPrior()
    {
        // Under +1/-1 with four equal letters, lambda is ln 3, so a score of 4 has odds of 81.
        Significance result = Judge(
            OnePair with { Prior = 0.1, DatabaseCount = 10 }, "ACGT", "ACGT", Scheme("1/-1", 2, 2), Boundary.Global);
        Assert.Equal(81.0 / (81 + 99), result.Probability!.Value, precision: 9);
        Assert.Equal(Math.Log2(81), result.BitScore!.Value, precision: 9);
    }

    [Fact]
    public void ALargerSearchMakesAHitLessSignificant()
    {
        string letters = Background.Protein.Draw(new Random(2), 300);
        Significance Search(long sequences) =>
            Judge(
                OnePair with { DatabaseCount = sequences, DatabaseLength = 300 * sequences },
                letters,
                letters[..9] + new string('X', 291),
                Scheme("BLOSUM62", 12, 1), Boundary.Local);
        Assert.Equal(1000, Search(1000).EValue / Search(1).EValue, precision: 6);
        Assert.True(Search(1000).Probability < Search(1).Probability);
    }

    private static ScoringScheme Scheme(string scores, double open, double extend)
    {
        var gaps = new ScoringOptions { GapOpen = open, GapExtend = extend };
        return new ScoringRules(scores.Split('/') is [string match, string mismatch]
            ? gaps with
            {
                Match = double.Parse(match, CultureInfo.InvariantCulture),
                Mismatch = double.Parse(mismatch, CultureInfo.InvariantCulture),
            }
            : gaps with { Matrix = SubstitutionMatrix.Get(scores) }).For(nucleotide: true);
    }

    private static Significance Judge(
        SignificanceOptions test, string query, string target, ScoringScheme scheme, Boundary boundary)
    {
        var context = new WorkContext(1);
        double score =
            scheme.Unit.ToScore(PairSolver.Score(RandomInput.Problem(query, target, scheme, boundary), context));
        var hit = new Hit(score, query.Length, target.Length, scheme, Gaps: null, boundary,
            () => (PreparedSequence.From(new("q", query)), PreparedSequence.From(new("t", target))));
        return new HitJudge(test).Judge(hit, context);
    }
}
