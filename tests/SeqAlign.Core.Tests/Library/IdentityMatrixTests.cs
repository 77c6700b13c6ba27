using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class IdentityMatrixTests
{
    private readonly Random _random = new(18);

    [Fact]
    public void IdentitiesLeaveMissingDataOut()
    {
        List<string> warnings = [];
        var matrix = IdentityMatrix.FromRows(
            SumOfPairsTests.Records(["ACGTACGT-A", "--GNAC-T-C", "AC--------"]),
            batch: new() { OnWarning = warnings.Add });
        Assert.Equal(
            [1, 4 / 6.0, 1, 4 / 6.0, 0],
            new[] { matrix[1, 1], matrix[0, 1], matrix[0, 2], matrix[1, 0], matrix[1, 2] });
        Assert.Contains("have no known letters in the same part", Assert.Single(warnings));

        SequenceRecord[] proteins =
            SumOfPairsTests.Records([.. Enumerable.Range(0, 6).Select(_ => _random.Letters("EFL--", 150))]);
        matrix = IdentityMatrix.FromRows(proteins);
        Assert.Equal(
            MultipleAligner.MeasurePairs(proteins).Select(pair => pair.Identity),
            Enumerable.Range(0, 6).SelectMany(
                row => Enumerable.Range(row + 1, 5 - row).Select(column => matrix[row, column])));
    }
}
