using System.Buffers.Binary;
using System.Text;

namespace SeqAlign.Text;

/// <summary>A binary file of one sequence, which is read whole and given to the parsers as FASTA or FASTQ.</summary>
internal abstract class BinaryRecordFile
{
    // Real ones take a few hundred kilobytes.
    private const int MostBytes = 256 << 20;

    private readonly byte[] _bytes;
    private readonly string _name;
    private readonly string _kind;

    /// <summary>Reads and closes the stream.</summary>
    protected BinaryRecordFile(Stream content, string name, string kind)
    {
        _name = name;
        _kind = kind;
        using Stream file = content;
        using var all = new MemoryStream();
        byte[] buffer = new byte[LineReader.FileBufferLength];
        while (PeekedStream.ReadAhead(file, buffer) is > 0 and int count)
        {
            all.Write(buffer, 0, all.Length < MostBytes ? count : throw Broken($"is far larger than any {kind}."));
        }

        _bytes = all.ToArray();
    }

    protected int Length => _bytes.Length;

    /// <summary>The file's name without its extension.</summary>
    protected string Id => FieldText.Word(Path.GetFileNameWithoutExtension(
        _name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? _name[..^".gz".Length] : _name));

    public Stream ToStream() => new MemoryStream(Encoding.UTF8.GetBytes(ToText()));

    protected abstract string ToText();

    protected long NumberAt(long offset) => BinaryPrimitives.ReadUInt32BigEndian(Slice(offset, sizeof(uint)));

    protected ReadOnlySpan<byte> Slice(long offset, long length) => offset + length <= _bytes.Length
        ? _bytes.AsSpan((int)offset, (int)length)
        : throw Broken($"is cut short or damaged: it points to byte {offset + length} of {_bytes.Length}.");

    protected SeqAlignException Broken(string what) => new("InvalidFile", $"The {_kind} {_name} {what}");
}
