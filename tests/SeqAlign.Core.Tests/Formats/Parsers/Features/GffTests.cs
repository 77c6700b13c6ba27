using static SeqAlign.Tests.Formats.FeatureFiles;

namespace SeqAlign.Tests.Formats;

public class GffTests
{
    private const string Circle = "region 1 30 + . Is_circular=true|";

    [Theory]
    [InlineData("CDS 11 16 + 0 ID=a|CDS 2 7 + 0 ID=a", "join(2..7,11..16)")]
    [InlineData("CDS 2 7 - 0 ID=a|CDS 11 17 - 1 ID=a", "complement(join(2..7,11..>17))")]
    [InlineData("CDS 2 7 + 0 ID=a;Parent=t|CDS 11 16 + 0 ID=b;Parent=t", "join(2..7,11..16)")]
    [InlineData("CDS 2 7 + 0 Parent=t,u|CDS 11 16 + 0 Parent=t", "join(2..7,11..16) 2..7")]
    [InlineData("CDS 2 7 + 0 ID=a;Parent=t,u|CDS 11 16 + 0 ID=a;Parent=t,u", "join(2..7,11..16)")]
    [InlineData("CDS 2 7 + 0 ID=a;Parent=t|CDS 2 16 + 0 ID=b;Parent=t", "2..7 2..16")]
    [InlineData("gene 2 16 + . ID=g|CDS 2 7 + 0 ID=a;Parent=g|CDS 8 16 + 0 ID=b;Parent=g", "2..7 8..16")]
    [InlineData("gene 2 16 + . ID=g|CDS 2 6 + 0 ID=a;Parent=g|CDS 10 16 + 1 ID=b;Parent=g", "join(2..6,10..16)")]
    [InlineData("CDS 2 7 + 0 Name=a|CDS 11 16 + 0 Name=a", "2..7 11..16")]
    [InlineData("CDS 2 7 + 0 ID=a|CDS 7 12 + 0 ID=a", "join(2..7,7..12)")]
    [InlineData("CDS 2 7 + 0 ID=a;part=2|CDS 11 16 + 0 ID=a;part=1", "join(11..16,2..7)")]
    [InlineData("CDS 2 7 + 0 start_range=.,2;end_range=7,.", "<2..>7")]
    [InlineData("CDS 1 6 + 0 ID=a|CDS 25 30 + 0 ID=a", "join(1..6,25..30)")]
    [InlineData(Circle + "CDS 1 6 - 0 ID=a|CDS 25 30 - 0 ID=a", "complement(join(25..30,1..6))")]
    [InlineData(Circle + "CDS 25 36 - 0 ID=a", "complement(join(25..30,1..6))")]
    [InlineData(Circle + "CDS 25 27 + 0 ID=a|CDS 34 36 + 0 ID=a", "join(25..27,4..6)")]
    public void LinesMakeCodingSequences(string lines, string expected) => Assert.Equal(
        expected, string.Join(' ', Read(Gff(lines)).Where(one => one.Type == "CDS").Select(one => one.Location)));

    [Theory]
    [InlineData("CDS 25 36 + 0 ID=a", "line 2: the feature 'a' reaches position 36")]
    [InlineData("CDS 25 6 + 0 ID=a", "line 2: the start 25 lies past the end 6")]
    [InlineData("CDS 0 6 + 0 ID=a", "line 2: expected a position")]
    [InlineData("CDS 1 6 x 0 ID=a", "line 2: expected a strand")]
    public void ABadLineIsNamed(string lines, string message) => Assert.Contains(
        message, Assert.Throws<SeqAlignException>(() => Read(Gff(lines))).Message, StringComparison.Ordinal);

    [Fact]
    public void TheSequencesBelowGetTheirFeaturesAndTopology()
    {
        SequenceRecord record = SequenceFile.Parse(SampleFiles.AnnotatedGff, "p.gff").Single();
        Assert.True(record.IsCircular);
        Assert.Equal([("café;", 2), ("round", 1)], record.Features.Select(one => (one.Id, one.CodonStart)));
    }

    [Theory]
    [InlineData("\t")]
    [InlineData("  ")]
    public void GtfSplicesTranscriptsAndEndsACdsWithItsStop(string delimiter) => Assert.Equal(
        ["t transcript join(1..7,11..24)", "t exon 1..7", "t exon 11..24", "a;b CDS join(3..7,11..20)"],
        Read(SampleFiles.Utf8(SampleFiles.Gtf.Replace("\t", delimiter, StringComparison.Ordinal)))
            .SkipLast(1)
            .Select(one => $"{one.Id} {one.Type} {one.Location}"));

    private static byte[] Gff(string lines) => SampleFiles.Utf8("##gff-version 3\n" + string.Concat(
        lines.Split('|').Select(line => line.Split(' '))
            .Select(cells => string.Join('\t', ["p", ".", .. cells[..3], ".", .. cells[3..]]) + "\n")));
}
