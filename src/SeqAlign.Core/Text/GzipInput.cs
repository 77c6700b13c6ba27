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
    private bool _hasEnded;
    private string? _damage;

    public GzipInput(PeekedStream file, CancellationToken cancellation)
    {
        _feed = new Feed(file, cancellation);
        _inflater = new GZipStream(_feed, CompressionMode.Decompress);
    }

    public static ReadOnlySpan<byte> Signature => [0x1F, 0x8B];

    private static ReadOnlySpan<byte> ProbeText => "end of file"u8;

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
        if (!_feed.IsUsedUp && !_feed.EndsInZeros())
        {
            return "the gzip data is followed by other bytes, so the file is damaged.";
        }

        bool isCutOff = _feed.Blocks.LacksEnd || (_feed.IsUsedUp && !ReturnsProbe());
        return isCutOff ? "the gzip data is cut off. Copy or download the file again." : null;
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

    /// <summary>
    /// The inflater's input, which remembers how the file ended. Zeros at the end of a read are handed over apart, so
    /// that an inflater which stops in them is known to have taken everything before.
    /// </summary>
    private sealed class Feed(Stream source, CancellationToken cancellation) : ForwardStream
    {
        private int _heldZeros;
        private bool _isInZeros;

        public bool IsUsedUp { get; private set; }

        public BgzipBlocks Blocks { get; } = new();

        /// <summary>Whether all that the inflater left is padding, as tapes and some servers add.</summary>
        public bool EndsInZeros()
        {
            byte[] rest = new byte[LineReader.FileBufferLength];
            while (_isInZeros && source.Read(rest) is > 0 and int count)
            {
                cancellation.ThrowIfCancellationRequested();
                _isInZeros = !rest.AsSpan(0, count).ContainsAnyExcept((byte)0);
            }

            return _isInZeros;
        }

        public void Continue(Stream next)
        {
            source.Dispose();
            source = next;
        }

        public override int Read(Span<byte> buffer)
        {
            cancellation.ThrowIfCancellationRequested();
            if (_heldZeros > 0)
            {
                int zeros = Math.Min(_heldZeros, buffer.Length);
                buffer[..zeros].Clear();
                _heldZeros -= zeros;
                _isInZeros = true;
                return zeros;
            }

            int count = source.Read(buffer);
            Blocks.Follow(buffer[..count]);
            int beforeZeros = buffer[..count].LastIndexOfAnyExcept((byte)0) + 1;
            _isInZeros = beforeZeros == 0;
            _heldZeros = _isInZeros ? 0 : count - beforeZeros;
            IsUsedUp = count == 0;
            return count - _heldZeros;
        }

        protected override void Dispose(bool disposing)
        {
            source.Dispose();
            base.Dispose(disposing);
        }
    }
}
