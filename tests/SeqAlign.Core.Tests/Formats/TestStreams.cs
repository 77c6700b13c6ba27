using SeqAlign.Text;

namespace SeqAlign.Tests.Formats;

/// <summary>
/// Gives a few bytes at a time, as a pipe may, so that every kind of boundary falls between two reads.
/// </summary>
internal sealed class TrickleStream(byte[] bytes, int step) : ForwardStream
{
    private readonly MemoryStream _bytes = new(bytes);

    public override int Read(Span<byte> buffer) => _bytes.Read(buffer[..Math.Min(step, buffer.Length)]);

    protected override void Dispose(bool disposing)
    {
        _bytes.Dispose();
        base.Dispose(disposing);
    }
}

/// <summary>Gives its start, then its refrain without end.</summary>
internal sealed class EndlessStream(byte[] start, byte[] refrain) : ForwardStream
{
    private ReadOnlyMemory<byte> _rest = start;

    public override int Read(Span<byte> buffer)
    {
        _rest = _rest.IsEmpty ? refrain : _rest;
        int count = Math.Min(buffer.Length, _rest.Length);
        _rest.Span[..count].CopyTo(buffer);
        _rest = _rest[count..];
        return count;
    }
}
