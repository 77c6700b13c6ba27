using System.Buffers.Binary;

namespace SeqAlign.Text;

/// <summary>
/// Follows a bgzip file from block to block, to tell whether it has its empty last block (SAM specification, section
/// 4.1.2). A file cut between two blocks is valid gzip, and only this shows the loss.
/// </summary>
internal sealed class BgzipBlocks
{
    private const int HeaderBytes = 18;
    private const int EndBlockBytes = 28;

    private readonly byte[] _header = new byte[HeaderBytes];
    private int _headerFilled;
    private int _restOfBlock;
    private bool _hasLeftBgzip;

    public bool LacksEnd { get; private set; }

    /// <summary>Takes the file's next bytes.</summary>
    public void Follow(ReadOnlySpan<byte> bytes)
    {
        while (!_hasLeftBgzip && bytes.Length > _restOfBlock)
        {
            bytes = bytes[_restOfBlock..];
            _restOfBlock = 0;
            int taken = Math.Min(bytes.Length, HeaderBytes - _headerFilled);
            bytes[..taken].CopyTo(_header.AsSpan(_headerFilled));
            bytes = bytes[taken..];
            _headerFilled = (_headerFilled + taken) % HeaderBytes;
            if (_headerFilled == 0)
            {
                StartBlock();
            }
        }

        _restOfBlock -= _hasLeftBgzip ? 0 : bytes.Length;
    }

    private void StartBlock()
    {
        int length = BinaryPrimitives.ReadUInt16LittleEndian(_header.AsSpan(^sizeof(ushort))) + 1;
        _hasLeftBgzip = !GzipInput.IsBgzip(_header) || length < EndBlockBytes;
        if (!_hasLeftBgzip)
        {
            _restOfBlock = length - HeaderBytes;
            LacksEnd = length != EndBlockBytes;
        }
    }
}
