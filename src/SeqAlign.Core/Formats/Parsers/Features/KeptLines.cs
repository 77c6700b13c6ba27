using System.Buffers;
using System.Globalization;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Features;

/// <summary>Lines that are put aside as bytes, to be decoded only if their features are asked for.</summary>
internal sealed class KeptLines
{
    // Neither can be part of a line. A line's number stands before it, between two marks.
    private const byte LineEnd = (byte)'\n';
    private const byte NumberMark = (byte)'\r';
    private const int MostDigits = 20;

    private readonly ArrayBufferWriter<byte> _bytes = new();

    public bool IsEmpty => _bytes.WrittenCount == 0;

    /// <summary>The lines of what <see cref="Take"/> gave. One that was added without its number has none.</summary>
    public static IEnumerable<(long? Number, string Text)> Read(ReadOnlyMemory<byte> kept)
    {
        while (kept.Span.IndexOf(LineEnd) is >= 0 and int end)
        {
            ReadOnlySpan<byte> line = kept.Span[..end];
            int mark = line.LastIndexOf(NumberMark);
            long? number = mark < 0 ? null : long.Parse(line[1..mark], CultureInfo.InvariantCulture);
            yield return (number, TextInput.Decode(line[(mark + 1)..]).TrimEnd());
            kept = kept[(end + 1)..];
        }
    }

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

    /// <summary>Gives the lines, and starts anew.</summary>
    public byte[] Take()
    {
        byte[] kept = _bytes.WrittenSpan.ToArray();
        _bytes.ResetWrittenCount();
        return kept;
    }
}
