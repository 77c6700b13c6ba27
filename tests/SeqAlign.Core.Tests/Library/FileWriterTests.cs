using static SeqAlign.Tests.Formats.TextFiles;

namespace SeqAlign.Tests;

public class FileWriterTests
{
    [Fact]
    public void ARecordAfterCommitIsRefused() => WithPath("x.fa", path =>
    {
        using var writer = new SequenceFileWriter(path);
        writer.Write(new SequenceRecord("a", "ACGT"));
        writer.Commit();
        Assert.ThrowsAny<InvalidOperationException>(() => writer.Write(new SequenceRecord("b", "ACGT")));
        Assert.Throws<InvalidOperationException>(writer.Commit);
        Assert.Equal((1, ">a\nACGT\n"), (writer.Count, File.ReadAllText(path)));
    });

    [Fact]
    public void ARecordAfterDisposeIsRefused() => WithPath("x.fa", path =>
    {
        var writer = new SequenceFileWriter(path);
        writer.Dispose();
        Assert.ThrowsAny<InvalidOperationException>(() => writer.Write(new SequenceRecord("a", "ACGT")));
        Assert.False(File.Exists(path));
    });

    [Theory]
    [InlineData("x.sam")]
    [InlineData("x.paf")]
    [InlineData("x.csv")]
    [InlineData("x.html")]
    [InlineData("x.aln")]
    public void AnAlignmentAfterCommitIsRefused(string name) => WithPath(name, path =>
    {
        Alignment pair = PairBatch.Align().Run([new("q", "ACGT")], [new("t", "ACGA")]).Single().Value;
        using var writer = new AlignmentFileWriter(path);
        writer.Write(pair);
        writer.Commit();
        string written = File.ReadAllText(path);
        Assert.ThrowsAny<InvalidOperationException>(() => writer.Write(pair));
        Assert.Equal(written, File.ReadAllText(path));
    });
}
