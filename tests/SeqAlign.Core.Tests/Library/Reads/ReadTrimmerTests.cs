namespace SeqAlign.Tests;

public class ReadTrimmerTests
{
    private readonly List<string> _warnings = [];

    [Fact]
    public void ARecordKeepsItsNameAndTheQualitiesOfItsStretch()
    {
        SequenceRecord read = Trim(new SequenceRecord("r", "TTGATCC", "note", "&&I5I))"))[0];
        Assert.Equal(("r", "note", "GAT", "I5I"), (read.Id, read.Description, read.Sequence, read.Quality));
        Assert.Empty(_warnings);
    }

    [Fact]
    public void NoReadIsLostAndEachKindIsToldOnce()
    {
        SequenceRecord[] reads = Trim(
            new("bare", "ACGT"), new("short", "ACGT", "", "II"), new("poor", "AC", "", "##"), new("none", ""));
        Assert.Equal(["ACGT", "ACGT", "", ""], reads.Select(read => read.Sequence));
        Assert.Equal(
            [
                "Not trimmed, for lack of a quality for each base: 'bare' and 1 more.",
                "Trimmed to nothing, as no base reaches quality 20: 'poor'.",
            ],
            _warnings);
    }

    [Theory]
    [InlineData("hhBB", 1)]
    [InlineData("^^SS", 0)]
    [InlineData("~~hB", 0)]
    [InlineData("hh+B", 0)]
    public void TheOldEncodingGetsAWarning(string quality, int warnings)
    {
        Trim(new SequenceRecord("r", "ACGT", quality: quality));
        Assert.Equal(warnings, _warnings.Count(warning => warning.Contains("Phred+64", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(94)]
    public void AQualityOutOfRangeIsRefused(int quality) =>
        Assert.Equal("InvalidParameter", Assert.Throws<SeqAlignException>(() => new ReadTrimmer(quality)).ErrorId);

    private SequenceRecord[] Trim(params SequenceRecord[] reads) =>
        [.. new ReadTrimmer(20) { OnWarning = _warnings.Add }.Trim(reads)];
}
