using System.Buffers;
using System.Globalization;
using System.IO.Compression;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Features;

/// <summary>Lines that are put aside as bytes, to be decoded only if their features are asked for.</summary>
internal sealed class KeptLines
{
    // Neither can be part of a line. A line's number stands before it, between two marks.
    private const byte LineEnd = (byte)'\n';
    private const byte NumberMark = (byte)'\r';
    private const int MostDigits = 20;

    // A genome's features can take half the room of its letters, and deflate well.
    private const int FewestBytesToDeflate = 1 << 15;

    private readonly ArrayBufferWriter<byte> _bytes = new();

    public bool IsEmpty => _bytes.WrittenCount == 0;

    public void Add(ReadOnlySpan<byte> line)
    {
        Span<byte> room = _bytes.GetSpan(line.Length + 1);
        line.CopyTo(room);
        room[line.Length] = LineEnd;
        _bytes.Advance(line.Length + 1);
    }

    public void Add(long number, ReadOnlySpan<byte> line)
    {
        Span<byte> room = _bytes.GetSpan(MostDigits + 2);
        number.TryFormat(room[1..], out int digits, provider: CultureInfo.InvariantCulture);
        room[0] = NumberMark;
        room[digits + 1] = NumberMark;
        _bytes.Advance(digits + 2);
        Add(line);
    }

    /// <summary>Gives the lines, and starts anew. One that was added without its number has none.</summary>
    public IEnumerable<KeptLine> Take()
    {
        IEnumerable<KeptLine> lines = _bytes.WrittenCount < FewestBytesToDeflate
            ? Read(_bytes.WrittenSpan.ToArray())
            : ReadDeflated(Deflate(_bytes.WrittenSpan), _bytes.WrittenCount);
        _bytes.ResetWrittenCount();
        return lines;
    }

    private static byte[] Deflate(ReadOnlySpan<byte> bytes)
    {
        var packed = new MemoryStream();
        using (var deflater = new DeflateStream(packed, CompressionLevel.Fastest))
        {
            deflater.Write(bytes);
        }

        return packed.ToArray();
    }

    private static IEnumerable<KeptLine> ReadDeflated(byte[] packed, int length)
    {
        byte[] bytes = new byte[length];
        using var inflater = new DeflateStream(new MemoryStream(packed), CompressionMode.Decompress);
        inflater.ReadExactly(bytes);
        foreach (KeptLine line in Read(bytes))
        {
            yield return line;
        }
    }

    private static IEnumerable<KeptLine> Read(byte[] bytes)
    {
        for (int start = 0, end; start < bytes.Length; start = end + 1)
        {
            end = Array.IndexOf(bytes, LineEnd, start);
            ReadOnlySpan<byte> line = bytes.AsSpan(start..end);
            int mark = line.LastIndexOf(NumberMark);
            long? number = mark < 0 ? null : long.Parse(line[1..mark], CultureInfo.InvariantCulture);
            yield return new KeptLine(number, TextInput.Decode(line[(mark + 1)..]).TrimEnd());
        }
    }
}

internal readonly record struct KeptLine(long? Number, string Text);
