using System.Text.RegularExpressions;
using SeqAlign.Results.Columns;

namespace SeqAlign.Tests;

public class ColumnRunsTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(200)]
    [InlineData(30_000)]
    public void TheRunsAgreeWithThePlainColumnsThatTheyCameFrom(int length)
    {
        var random = new Random(length);
        string symbols = new(random.GetItems<char>("======XXID", length));
        string query = string.Concat(symbols.Select(symbol => symbol == 'D' ? '-' : 'A'));
        string target = string.Concat(symbols.Select(symbol => symbol switch { 'I' => '-', 'X' => 'C', _ => 'A' }));

        Alignment alignment = new Aligner().Measure(new("query", query), new("target", target));

        Assert.Equal(CigarOf(symbols), alignment.Cigar);
        Assert.Equal((query, target), (alignment.AlignedQuery, alignment.AlignedTarget));
        Assert.Equal((length, symbols.Count('=')), (alignment.Length, alignment.Matches));
        Assert.Equal(Regex.Count(symbols, "[ID]"), alignment.Gaps);
        Assert.Equal(Regex.Count(symbols, "I+|D+"), alignment.GapOpens);
        for (int trial = 0; trial < 20; trial++)
        {
            int start = random.Next(length);
            int end = random.Next(start, length) + 1;
            Assert.Equal(CigarOf(symbols[start..end]), alignment.Runs.Slice(start, end).Cigar);
        }

        ColumnRuns judged = alignment.Runs.WithMatches((column, matched) => matched || column % 2 == 0);
        char Judge(char symbol, int column) => symbol == 'X' && column % 2 == 0 ? '=' : symbol;
        Assert.Equal(CigarOf(string.Concat(symbols.Select(Judge))), judged.Cigar);
    }

    [Fact]
    public void ACallerCannotChangeTheRunsOfAnAlignment()
    {
        Alignment alignment = new Aligner().Align("GATTACA", "GATTACA");
        ((IList<CigarRun>)alignment.GetCigarRuns())[0] = new CigarRun(CigarOperation.Deletion, 1);
        Assert.Equal("7=", alignment.Cigar);
    }

    private static string CigarOf(string symbols) =>
        Regex.Replace(symbols, @"(.)\1*", run => $"{run.Length}{run.Value[0]}");
}
