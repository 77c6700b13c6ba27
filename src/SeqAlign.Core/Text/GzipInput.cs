using System.IO.Compression;

namespace SeqAlign.Text;

/// <summary>
/// Inflates gzip and bgzip, and fails where the file is cut off. <see cref="GZipStream"/> ends silently there, and its
/// strict mode is a switch for the whole process. So once the file is used up, the inflater is fed one more gzip
/// member, the probe: it gives the probe's text back only if it had finished the file's last member.
/// </summary>
internal sealed class GzipInput : ForwardStream
{
    private readonly Feed _feed;
    private readonly GZipStream _inflater;
    private readonly bool _isBgzip;
    private bool _hasEnded;
    private string? _damage;

    public GzipInput(PeekedStream file, CancellationToken cancellation)
    {
        _isBgzip = IsBgzip(file.Head);
        _feed = new Feed(file, cancellation);
        _inflater = new GZipStream(_feed, CompressionMode.Decompress);
    }

    public static ReadOnlySpan<byte> Signature => [0x1F, 0x8B];

    private static ReadOnlySpan<byte> ProbeText => "end of file"u8;

    /// <summary>The empty block that ends every bgzip file (SAM specification, section 4.1.2).</summary>
    private static ReadOnlySpan<byte> BgzipEnd =>
        [0x1F, 0x8B, 8, 4, 0, 0, 0, 0, 0, 0xFF, 6, 0, 0x42, 0x43, 2, 0, 0x1B, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    public static bool IsBgzip(ReadOnlySpan<byte> head) =>
        head is [0x1F, 0x8B, _, 4, _, _, _, _, _, _, _, _, (byte)'B', (byte)'C', ..];

    public override int Read(Span<byte> buffer)
    {
        if (!_hasEnded && !buffer.IsEmpty)
        {
            try
            {
                if (_inflater.Read(buffer) is > 0 and int count)
                {
                    return count;
                }

                _damage = DamageAtEnd();
            }
            catch (InvalidDataException)
            {
                _damage = "the gzip data is damaged. Copy or download the file again.";
            }

            _hasEnded = true;
        }

        return _damage is null ? 0 : throw new InvalidDataException(_damage);
    }

    protected override void Dispose(bool disposing)
    {
        _inflater.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>What is wrong with the place where the inflater stopped; null where it is the file's end.</summary>
    private string? DamageAtEnd()
    {
        if (!_feed.IsUsedUp)
        {
            return "the gzip data is followed by other bytes, so the file is damaged.";
        }

        bool lacksEndBlock = _isBgzip && !_feed.Tail.SequenceEqual(BgzipEnd);
        return lacksEndBlock || !ReturnsProbe() ? "the gzip data is cut off. Copy or download the file again." : null;
    }

    private bool ReturnsProbe()
    {
        var probe = new MemoryStream();
        using (var deflater = new GZipStream(probe, CompressionLevel.Fastest, leaveOpen: true))
        {
            deflater.Write(ProbeText);
        }

        probe.Position = 0;
        _feed.Continue(probe);
        Span<byte> text = stackalloc byte[ProbeText.Length + 1];
        return text[..PeekedStream.ReadAhead(_inflater, text)].SequenceEqual(ProbeText);
    }

    /// <summary>The inflater's input, which remembers how the file ended.</summary>
    private sealed class Feed(Stream source, CancellationToken cancellation) : ForwardStream
    {
        private readonly byte[] _tail = new byte[BgzipEnd.Length];

        public bool IsUsedUp { get; private set; }

        public ReadOnlySpan<byte> Tail => _tail;

        public void Continue(Stream next)
        {
            source.Dispose();
            source = next;
        }

        public override int Read(Span<byte> buffer)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = source.Read(buffer);
            int kept = Math.Min(count, _tail.Length);
            _tail.AsSpan(kept).CopyTo(_tail);
            buffer[(count - kept)..count].CopyTo(_tail.AsSpan(^kept));
            IsUsedUp = count == 0;
            return count;
        }

        protected override void Dispose(bool disposing)
        {
            source.Dispose();
            base.Dispose(disposing);
        }
    }
}
