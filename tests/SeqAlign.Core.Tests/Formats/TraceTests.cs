using System.Buffers.Binary;
using System.Text;
using SeqAlign.Formats;
using SeqAlign.Text;

namespace SeqAlign.Tests.Formats;

public class TraceTests
{
    private static readonly byte[] Whole = Trace(
        ("PBAS", 1, "AAAAAA"), ("PBAS", 2, "GATNRC"), ("PCON", 2, "\0\u0014(\u0001\u0002\u00FF"),
        ("SMPL", 1, "\u0003A01"));

    [Fact]
    public void ATraceGivesItsCalledBasesAndQualities()
    {
        SequenceRecord read = Read(Whole);
        Assert.Equal(("clone_7", "A01", "GATNRC", "!5I\"#~"), (read.Id, read.Description, read.Sequence, read.Quality));
        Assert.Null(Read(Trace(("PBAS", 1, "GATTACA"))).Quality);
    }

    [Theory]
    [InlineData("\0\0\0\u0002", true)]
    [InlineData("\0\0\0\u0003", false)]
    [InlineData("\0\0\0\u0001\0\u0002", false)]
    public void TheSignalIsKeptWhereItFitsTheBases(string peaks, bool fits)
    {
        SequenceRecord read = Read(Trace(
            ("PBAS", 2, "GC"), ("PLOC", 2, peaks), ("FWO_", 1, "GATC"), ("DATA", 9, "\u0001\0\0\0\0\0"),
            ("DATA", 10, "\0\0\0\0\0\0"), ("DATA", 11, "\0\0\0\0\0\0"), ("DATA", 12, "\0\0\0\0\0\u0007")));
        Assert.Equal(("GC", fits), (read.Sequence, read.Trace is not null));
        if (read.Trace is { } signal)
        {
            Assert.Equal((256, 7), (signal.Channel('G')[signal.Peaks[0]], signal.Channel('C')[signal.Peaks[1]]));
        }
    }

    [Fact]
    public void ADamagedTraceIsRefused()
    {
        byte[][] broken =
        [
            Trace(("DATA", 1, "signal")), Trace(("PBAS", 2, "GATTACA"), ("PCON", 2, "short")),
            Trace(("PBAS", 2, "GAT\n>x")),
            .. Enumerable.Range(5, Whole.Length - 20).Select(length => Whole[..length]),
        ];
        Assert.All(
            broken, bytes => Assert.Equal("InvalidFile", Assert.Throws<SeqAlignException>(() => Read(bytes)).ErrorId));
    }

    private static SequenceRecord Read(byte[] bytes) =>
        SequenceReader.Read(new MemoryStream(bytes), "clone 7.ab1", FileLimits.Default).Single();

    private static byte[] Trace(params (string Tag, int Number, string Text)[] items)
    {
        static byte[] Entry(string tag, int number, int count, int offset)
        {
            byte[] entry = [.. Encoding.ASCII.GetBytes(tag), .. new byte[24]];
            foreach ((int field, int value) in new[] { (4, number), (12, count), (16, count), (20, offset) })
            {
                BinaryPrimitives.WriteInt32BigEndian(entry.AsSpan(field), value);
            }

            return entry;
        }

        const int Header = 34;
        List<byte> data = [], directory = [];
        foreach ((string tag, int number, string text) in items)
        {
            byte[] bytes = Encoding.Latin1.GetBytes(text);
            int offset = bytes.Length <= 4
                ? BinaryPrimitives.ReadInt32BigEndian([.. bytes, 0, 0, 0, 0])
                : Header + data.Count;
            directory.AddRange(Entry(tag, number, bytes.Length, offset));
            data.AddRange(bytes);
        }

        return [.. "ABIF\0e"u8, .. Entry("tdir", 1, items.Length, Header + data.Count), .. data, .. directory];
    }
}
