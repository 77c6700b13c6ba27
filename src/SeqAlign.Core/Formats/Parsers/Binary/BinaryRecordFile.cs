using System.Buffers.Binary;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Binary;

/// <summary>A binary file of one sequence, which is read whole.</summary>
internal abstract class BinaryRecordFile : IRecordParser
{
    // Real ones take a few hundred kilobytes.
    private const int MostBytes = 256 << 20;

    private readonly byte[] _bytes;
    private readonly string _kind;
    private bool _isRead;

    /// <summary>Reads and closes the stream.</summary>
    protected BinaryRecordFile(Stream content, string name, string kind)
    {
        Name = name;
        _kind = kind;
        using Stream file = content;
        using var all = new MemoryStream();
        byte[] buffer = new byte[LineReader.FileBufferLength];
        while (Read(file, buffer) is > 0 and int count)
        {
            all.Write(buffer, 0, all.Length < MostBytes ? count : throw Broken($"is far larger than any {kind}."));
        }

        _bytes = all.ToArray();
    }

    protected string Name { get; }

    protected int Length => _bytes.Length;

    /// <summary>The file's name without its extension.</summary>
    protected string Id => FieldText.Word(Path.GetFileNameWithoutExtension(
        Name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? Name[..^".gz".Length] : Name));

    /// <summary>Reads and closes a stream that starts as a binary format does; null for any other.</summary>
    public static BinaryRecordFile? Recognize(PeekedStream content, string name) => content.Head switch
    {
        var head when AbiTrace.StartsFile(head) => new AbiTrace(content, name),
        var head when SnapGeneFile.StartsFile(head) => new SnapGeneFile(content, name),
        _ => null,
    };

    public SequenceRecord? Next()
    {
        SequenceRecord? record = _isRead ? null : ToRecord();
        _isRead = true;
        return record;
    }

    protected abstract SequenceRecord ToRecord();

    protected long NumberAt(long offset) => BinaryPrimitives.ReadUInt32BigEndian(Slice(offset, sizeof(uint)));

    protected ReadOnlySpan<byte> Slice(long offset, long length) => offset + length <= _bytes.Length
        ? _bytes.AsSpan((int)offset, (int)length)
        : throw Broken($"is cut short or damaged: it points to byte {offset + length} of {_bytes.Length}.");

    protected SeqAlignException Broken(string what) => new("InvalidFile", $"The {_kind} {Name} {what}");

    private int Read(Stream file, byte[] buffer)
    {
        try
        {
            return file.Read(buffer);
        }
        catch (InvalidDataException damage)
        {
            throw new SeqAlignException("InvalidGzip", $"{Name}: {damage.Message}");
        }
    }
}
