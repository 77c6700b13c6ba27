using System.Buffers.Binary;
using System.Text;
using SeqAlign.Formats;
using SeqAlign.Text;

namespace SeqAlign.Tests.Formats;

public class TraceTests
{
    private static readonly byte[] Whole =
        Trace(
            ("PBAS", 1, "AAAAAA"),
            ("PBAS", 2, "GATNRC"),
            ("PCON", 2, "\0\u0014(\u0001\u0002\u00FF"),
            ("SMPL", 1, "\u0003A01"));

    [Fact]
    public void ATraceGivesItsCalledBasesAndQualities()
    {
        SequenceRecord read = Read(Whole);
        Assert.Equal(("clone_7", "A01", "GATNRC", "!5I\"#~"), (read.Id, read.Description, read.Sequence, read.Quality));
        Assert.Null(Read(Trace(("PBAS", 1, "GATTACA"))).Quality);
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
            directory.AddRange(
                Entry(
                    tag,
                    number,
                    bytes.Length,
                    bytes.Length == 4 ? BinaryPrimitives.ReadInt32BigEndian(bytes) : Header + data.Count));
            data.AddRange(bytes);
        }

        return [.. "ABIF\0e"u8, .. Entry("tdir", 1, items.Length, Header + data.Count), .. data, .. directory];
    }
}
