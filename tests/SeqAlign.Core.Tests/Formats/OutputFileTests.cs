using System.Globalization;
using SeqAlign.Formats;
using SeqAlign.Formats.Output;
using SeqAlign.Formats.Report;
using SeqAlign.Formats.Writers;

namespace SeqAlign.Tests.Formats;

public sealed class OutputFileTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ACancelledWriteLeavesTheFileAndNothingElse(bool append)
    {
        string path = Existing("a.txt", "old\n");
        using (var output = new OutputFile(path, new WriteMode(append)))
        {
            output.Text.Write(new string('x', 1_000_000));
            Assert.Equal("old\n", File.ReadAllText(path));
            Assert.Throws<OperationCanceledException>(() => output.Commit(new CancellationToken(canceled: true)));
        }

        Assert.Equal("old\n", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
    }

    [Fact]
    public void NoClobberKeepsAFileThatAppearsMeanwhile()
    {
        using var output = new OutputFile(PathOf("a.txt"), new WriteMode(NoClobber: true));
        string path = Existing("a.txt", "theirs");
        Assert.Equal("FileExists", Assert.Throws<SeqAlignException>(() => output.Commit()).ErrorId);
        Assert.Equal("theirs", File.ReadAllText(path));
    }

    [Fact]
    public void ReplacingKeepsLinksAndPermissions()
    {
        string path = Existing("a.txt", "old");
        string written = path;
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.GroupRead);
            written = File.CreateSymbolicLink(PathOf("link.txt"), "a.txt").FullName;
        }

        new FileInfo(path).IsReadOnly = true;
        Assert.Equal("AccessDenied", Assert.Throws<SeqAlignException>(() => Write(written, default, "new")).ErrorId);
        Write(written, new WriteMode(Force: true), "new");
        Assert.Equal("new", File.ReadAllText(path));
        Assert.True(new FileInfo(path).IsReadOnly);
        Assert.True(
            OperatingSystem.IsWindows()
            || File.GetUnixFileMode(path) == (UnixFileMode.UserRead | UnixFileMode.GroupRead));
        new FileInfo(path).IsReadOnly = false;
    }

    [Theory]
    [InlineData("a.fa")]
    [InlineData("a.fa.gz")]
    public void AppendingEndsTheLastLineFirst(string name)
    {
        Write(PathOf(name), default, ">a\nAC");
        Write(PathOf(name), new WriteMode(Append: true), ">b\nGG\n");
        Assert.Equal(["AC", "GG"], SequenceFile.Read(PathOf(name)).Select(record => record.Sequence));
    }

    [Fact]
    public void AnEmptyGzipIsStillGzip()
    {
        Write(PathOf("a.gz"), default, "");
        Assert.Equal([0x1F, 0x8B], File.ReadAllBytes(PathOf("a.gz"))[..2]);
        Assert.Empty(SequenceFile.Read(PathOf("a.gz")));
    }

    [Theory]
    [InlineData(AlignmentFormat.Fasta)]
    [InlineData(AlignmentFormat.Clustal)]
    [InlineData(AlignmentFormat.Stockholm)]
    [InlineData(AlignmentFormat.Csv)]
    [InlineData(AlignmentFormat.Tsv)]
    public void RowsRoundTripWhateverTheirIds(AlignmentFormat format)
    {
        var random = new Random(3);
        string[] ids =
        [
            "a", "a", "a_2", "#=GC", "#", ";x", "//", "CLUSTAL", "two words", "line\nbreak", "=1+1", "β", "", "*",
            "Sequence", new string('x', 200),
        ];
        for (int trial = 0; trial < 100; trial++)
        {
            int length = random.Next(1, 200);
            SequenceRecord RowOf(string id) =>
                new(id, new string(random.GetItems<char>("ACDw*--", length)), "a \"note\",\nhere");
            SequenceRecord[] rows = [.. random.GetItems(ids, random.Next(1, 6)).Select(RowOf)];
            using (var output = new OutputFile(PathOf("rows"), default))
            using (AlignmentWriter writer = AlignmentWriter.Create(
                format, output, new WriterSettings(CultureInfo.InvariantCulture, "")))
            {
                writer.Write(MultipleAlignment.FromRows(rows));
                writer.Complete();
                output.Commit();
            }

            Assert.Equal(
                rows.Select(row => row.Sequence),
                AlignmentReader.ReadAll(PathOf("rows")).Single().Select(row => row.Sequence));
        }
    }

    [Fact]
    public void AFullReportKeepsWhatItHasAndIsOneError()
    {
        MultipleAlignment alignment = MultipleAlignment.FromRows([new SequenceRecord("kept", "AC")]);
        using var output = new OutputFile(PathOf("a.html"), default);
        using var report = new ReportWriter(output, "", CancellationToken.None) { MostItems = 1 };
        report.Write(alignment);
        Assert.Equal("ReportTooLarge", Assert.Throws<SeqAlignException>(() => report.Write(alignment)).ErrorId);
        report.Write(alignment);
        report.Complete();
        output.Commit();
        Assert.Matches("""(?s)"ids":\["kept"\].*"leftOut":2""", File.ReadAllText(PathOf("a.html")));
    }

    [Theory]
    [InlineData(0, 10)]
    [InlineData(10, 0)]
    [InlineData(10, 10)]
    [InlineData(1_500_000, 3_300_000)]
    [InlineData(3_300_000, 1_500_000)]
    public void CopyingInPlaceGivesExactlyTheNewContent(int oldLength, int newLength)
    {
        string text = new(new Random(1).GetItems<char>("ACGT", newLength));
        string path = Existing("a.txt", new string('x', oldLength));
        using (FileStream source = File.OpenRead(Existing("new.txt", text)))
        using (FileStream file = File.OpenWrite(path))
        {
            InPlace.Replace(source, file, () => { }, CancellationToken.None);
        }

        Assert.Equal(text, File.ReadAllText(path));
    }

    [Fact]
    public void ADiskThatFillsDuringACopyInPlaceLeavesTheOldContent()
    {
        string path = Existing("a.txt", "old");
        using (FileStream source = File.OpenRead(Existing("new.txt", new string('x', 3_000_000))))
        using (var file = new FileOnSmallDisk(path, room: 2_000_000))
        {
            Assert.Throws<IOException>(
                () => InPlace.Replace(source, file, () => Assert.Fail("Overwritten."), CancellationToken.None));
        }

        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void ALostTemporaryFileIsReportedUnderTheUsersName()
    {
        string path = PathOf("a.txt");
        using var output = new OutputFile(path, default);
        Assert.Single(_folder.GetFiles()).Delete();
        string message = Assert.Throws<FileNotFoundException>(() => output.Commit()).Message;
        Assert.Equal($"Cannot write '{path}': It, or the temporary file beside it, was removed meanwhile.", message);
    }

    [Fact]
    public void NothingIsCommittedAfterAFaultThatTheCallerPassedOver()
    {
        DirectoryInfo folder = _folder.CreateSubdirectory("here");
        using var output = new OutputFile(Path.Combine(folder.FullName, "a.txt"), default);
        Assert.Single(folder.GetFiles()).MoveTo(PathOf("moved"));
        folder.Delete();
        Exception fault = Assert.Throws<DirectoryNotFoundException>(output.CreateScratch);
        Assert.Same(fault, Record.Exception(() => output.Commit()));
    }

    private static void Write(string path, WriteMode mode, string text)
    {
        using var output = new OutputFile(path, mode);
        output.Text.Write(text);
        output.Commit();
    }

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);

    private string Existing(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    private sealed class FileOnSmallDisk(string path, long room) : FileStream(path, FileMode.Open)
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            if (Position + count > room)
            {
                throw new IOException("No space left on device");
            }

            base.Write(buffer, offset, count);
        }
    }
}
