using SeqAlign.Statistics;

namespace SeqAlign.Tests;

public class LogOddsTests
{
    [Fact]
    public void ASmallExampleComesOutAsWorkedOnPaper()
    {
        // Columns LLL, LLW and WWW give 4 pairs LL, 2 LW and 3 WW: ordered, 8, 2, 2 and 6 of 18, so q(L) = 10/18 and
        // q(W) = 8/18.
        // LL: log2(8 * 18 / 100) = 0.526; LW: log2(2 * 18 / 80) = -1.152; WW: log2(6 * 18 / 64) = 0.755.
        SubstitutionMatrix matrix = Build(["LLW", "LLW", "LWW"], clusterIdentity: 1, pseudocount: 0, scale: 100);
        Assert.Equal([53, -115, -115, 75], [matrix['L', 'L'], matrix['L', 'W'], matrix['W', 'L'], matrix['W', 'W']]);

        // One more of each: 9, 3, 3 and 7 of 22. LW: log2(3 * 22 / 120) = -0.862.
        Assert.Equal(-86, Build(["LLW", "LLW", "LWW"], clusterIdentity: 1, pseudocount: 1, scale: 100)['L', 'W']);
    }

    [Fact]
    public void RowsOfOneClusterCountAsOne()
    {
        string one = string.Concat(Enumerable.Repeat("LLWW-E", 8));
        string other = string.Concat(Enumerable.Repeat("LWWEEE", 8));
        Assert.Equal(
            Build([one, other], 1, 1, 100).Values, Build([one, other, one, one], clusterIdentity: 0.8, 1, 100).Values);
        Assert.NotEqual(
            Build([one, other], 1, 1, 100).Values, Build([one, other, one, one], clusterIdentity: 1, 1, 100).Values);
    }

    [Fact]
    public void AKnownMatrixIsRecoveredFromSimulatedPairs()
    {
        // Transitions 0.02 and transversions 0.005 for each ordered pair, against 1/16 by chance.
        const string Letters = "AGCT";
        double Probability(int a, int b) => a == b ? 0.22 : a / 2 == b / 2 ? 0.02 : 0.005;
        int[] urn = [.. Enumerable.Range(0, 16)
            .SelectMany(pair => Enumerable.Repeat(pair, (int)Math.Round(200 * Probability(pair / 4, pair % 4))))];
        int[] drawn = new Random(1).GetItems(urn, 300_000);
        string[] rows =
        [
            string.Concat(drawn.Select(pair => Letters[pair / 4])),
            string.Concat(drawn.Select(pair => Letters[pair % 4])),
        ];
        SubstitutionMatrix matrix = Build(rows, 1, 1, scale: 3);
        Assert.All(Enumerable.Range(0, 16), pair =>
            Assert.Equal(
                Math.Round(3 * Math.Log2(16 * Probability(pair / 4, pair % 4))),
                matrix[Letters[pair / 4], Letters[pair % 4]]));

        // Rounding to third bits changes what the scores imply, so the entropy is compared at a fine scale.
        double entropy =
            Enumerable.Range(0, 16).Select(pair => Probability(pair / 4, pair % 4)).Sum(p => p * Math.Log2(16 * p));
        Assert.Equal(entropy, Build(rows, 1, 1, scale: 1000).RelativeEntropy!.Value, tolerance: 0.01);
    }

    [Fact]
    public void Blosum62HasTheEntropyThatBlastGivesIt()
    {
        SubstitutionMatrix matrix = SubstitutionMatrix.Get("BLOSUM62");
        Assert.Equal(0.4012 / Math.Log(2), matrix.RelativeEntropy!.Value, precision: 3);
        Assert.Equal(-1.75, SubstitutionMatrix.Get("NUC.4.4").ExpectedScore, precision: 9);
    }

    private static SubstitutionMatrix Build(string[] rows, double clusterIdentity, double pseudocount, double scale)
    {
        var builder = new PairCounts(clusterIdentity);
        builder.Add(rows.Select(row => new SequenceRecord("row", row)), CancellationToken.None);
        return builder.Build("test", pseudocount, scale);
    }
}
