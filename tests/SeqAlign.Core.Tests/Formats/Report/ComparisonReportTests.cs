using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using SeqAlign.Sequences.Annotation;

namespace SeqAlign.Tests.Formats.Report;

/// <summary>What keeps a report of comparisons small. tests/Report has what it looks like in a browser.</summary>
public class ComparisonReportTests
{
    private static readonly string Genome = new Random(1).GetString("ACGT", 30_000);

    [Fact]
    public void AGenomeTakesLittleRoomAndSharesItsReferenceAndChanges()
    {
        var sample = new SequenceRecord("sample", Mutated(every: 3_000));
        JsonElement[] items = ItemsOf([sample, sample]);
        Assert.Equal(10, items[0].GetProperty("newChanges").GetArrayLength());
        Assert.Equal(items[0].GetProperty("calls").GetRawText(), items[1].GetProperty("calls").GetRawText());
        Assert.InRange(items[0].GetRawText().Length, 1, 1_000);
        Assert.InRange(items[1].GetRawText().Length, 1, 250);
    }

    [Fact]
    public void TracesEndAtTheirLimitWhileEveryChangeIsKept()
    {
        short[] signal = new short[Genome.Length];
        var trace = new Trace([signal, signal, signal, signal], [.. Enumerable.Range(0, Genome.Length)]);
        var read = new SequenceRecord("read", Mutated(every: 100)) { Trace = trace };
        JsonElement[] items = ItemsOf([.. Enumerable.Repeat(read, 17)]);
        JsonElement[] calls = [.. items.SelectMany(item => item.GetProperty("calls").EnumerateArray())];
        Assert.Equal(5_100, calls.Length);
        Assert.Equal(5_000, calls.Count(call => call[4].ValueKind == JsonValueKind.Object));
    }

    private static string Mutated(int every) => string.Concat(
        Genome.Select((letter, index) => index % every != every / 2 ? letter : letter == 'A' ? 'C' : 'A'));

    private static JsonElement[] ItemsOf(SequenceRecord[] samples)
    {
        using var page = new MemoryStream();
        using var writer = AlignmentFileWriter.ToStream(page, AlignmentFormat.Html);
        foreach (PairResult<Comparison> result in PairBatch.Compare().Run(samples, [new("reference", Genome)]))
        {
            writer.Write(result);
        }

        writer.Commit();
        string json = Regex.Match(Encoding.UTF8.GetString(page.ToArray()), "id=\"data\">([^<]*)<").Groups[1].Value;
        return [.. JsonElement.Parse(json).GetProperty("items").EnumerateArray()];
    }
}
