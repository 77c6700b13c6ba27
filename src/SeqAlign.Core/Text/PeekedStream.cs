namespace SeqAlign.Text;

/// <summary>Shows a stream's first bytes before they are read, without seeking, so that named pipes work too.</summary>
internal sealed class PeekedStream : ForwardStream
{
    private const int HeadLength = 4096;

    private readonly Stream _source;
    private ReadOnlyMemory<byte> _head;

    public PeekedStream(Stream source)
    {
        _source = source;
        byte[] head = new byte[HeadLength];
        _head = head.AsMemory(0, ReadAhead(source, head));
    }

    /// <summary>The first bytes that have not been read yet.</summary>
    public ReadOnlySpan<byte> Head => _head.Span;

    /// <summary>Fills as much of a buffer as can be. Damage ends it quietly, and is met again in reading.</summary>
    public static int ReadAhead(Stream source, Span<byte> buffer)
    {
        int length = 0;
        try
        {
            while (length < buffer.Length && source.Read(buffer[length..]) is > 0 and int count)
            {
                length += count;
            }
        }
        catch (InvalidDataException)
        {
            return length;
        }

        return length;
    }

    public override int Read(Span<byte> buffer)
    {
        if (_head.IsEmpty)
        {
            return _source.Read(buffer);
        }

        int count = Math.Min(buffer.Length, _head.Length);
        Head[..count].CopyTo(buffer);
        _head = _head[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        _source.Dispose();
        base.Dispose(disposing);
    }
}
