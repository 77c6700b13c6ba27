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

    [Fact]
    public void ABrokenFileIsKeptOnlyFromItsOwnRecords() => WithPath("x.fa", path =>
    {
        const string Broken = ">a\nAC\n>b\nAC>c\n";
        File.WriteAllText(path, Broken);
        List<SequenceRecord> part = [];
        Assert.Throws<SeqAlignException>(() => part.AddRange(SequenceFile.Read(path)));
        void Save(SequenceRecord record)
        {
            using var writer = new SequenceFileWriter(path);
            writer.Write(record);
            writer.Commit();
        }

        SequenceRecord copy = new SequenceRegion { ReverseComplement = true }.Cut(part.Single());
        Assert.Equal("InputIncomplete", Assert.Throws<SeqAlignException>(() => Save(copy)).ErrorId);
        Assert.Equal(Broken, File.ReadAllText(path));
        Save(new SequenceRecord("new", "GG"));
        Assert.Equal(">new\nGG\n", File.ReadAllText(path));
    });

    [Theory]
    [InlineData("alignment.sam", AlignmentFormat.Sam)]
    [InlineData("alignment.vcf", AlignmentFormat.Vcf)]
    [InlineData("alignment.sto", AlignmentFormat.Stockholm)]
    [InlineData("alignment.csv", AlignmentFormat.Csv)]
    [InlineData("alignment.html", AlignmentFormat.Html)]
    public void AStreamGetsWhatAFileDoes(string name, AlignmentFormat format) => WithPath(name, path =>
    {
        Alignment pair = PairBatch.Align().Run([new("q", "ACGTT")], [new("t", "ACGAT")]).Single().Value;
        var stream = new MemoryStream();
        foreach (AlignmentFileWriter each in new[] { new(path), AlignmentFileWriter.ToStream(stream, format) })
        {
            using AlignmentFileWriter writer = each;
            writer.Write(pair);
            writer.Commit();
        }

        Assert.True(stream.CanWrite);
        Assert.Equal(File.ReadAllBytes(path), stream.ToArray());
    });

    [Fact]
    public void SequencesAndMatricesGoToStreamsToo()
    {
        var stream = new MemoryStream();
        using var sequences = SequenceFileWriter.ToStream(stream);
        sequences.Write(new SequenceRecord("a", "ACGT"));
        sequences.Commit();
        using var matrix = MatrixFileWriter.ToStream(stream, MatrixFormat.Csv);
        matrix.Write(new SubstitutionMatrix("m", "AC", new double[,] { { 1, 0 }, { 0, 2 } }));
        matrix.Commit();
        Assert.Equal(">a\nACGT\n,A,C\nA,1,0\nC,0,2\n", System.Text.Encoding.UTF8.GetString(stream.ToArray()));
        Assert.Throws<SeqAlignException>(() => SequenceFileWriter.ToStream(stream, options: new() { Append = true }));
    }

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
