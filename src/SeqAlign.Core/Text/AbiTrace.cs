using System.Buffers.Binary;
using System.Text;

namespace SeqAlign.Text;

/// <summary>
/// A Sanger trace in Applied Biosystems' ABIF format, turned into FASTQ: its called bases and their qualities, named
/// after the file, with the sample's name as the description.
/// </summary>
internal sealed class AbiTrace
{
    // Real traces take a few hundred kilobytes.
    private const int MostBytes = 64 << 20;

    // The directory is a list of entries, and the entry that points to it follows the signature and the version.
    private const int RootEntry = 6;
    private const int EntryBytes = 28;
    private const int NumberField = 4;
    private const int CountField = 12;
    private const int SizeField = 16;
    private const int OffsetField = 20;

    // A tag's second item is the base caller's, and its first a copy that people may edit.
    private const int Called = 2;
    private const int Edited = 1;

    private readonly byte[] _bytes;
    private readonly string _name;

    private AbiTrace(Stream content, string name)
    {
        _name = name;
        using var all = new MemoryStream();
        byte[] buffer = new byte[LineReader.FileBufferLength];
        while (PeekedStream.ReadAhead(content, buffer) is > 0 and int count)
        {
            all.Write(buffer, 0, all.Length < MostBytes ? count : throw Broken("is far larger than any trace."));
        }

        _bytes = all.ToArray();
    }

    public static bool StartsFile(ReadOnlySpan<byte> head) => head.StartsWith("ABIF\0"u8);

    /// <summary>Reads and closes the stream. A trace without qualities gives FASTA.</summary>
    public static Stream ToText(Stream content, string name)
    {
        using (content)
        {
            return new MemoryStream(Encoding.UTF8.GetBytes(new AbiTrace(content, name).ToText()));
        }
    }

    private static char QualityCharacter(byte phred) => (char)Math.Min('~', '!' + phred);

    private string ToText()
    {
        int number = Find("PBAS"u8, Called) is null ? Edited : Called;
        string bases = Encoding.Latin1.GetString(Find("PBAS"u8, number) ?? []);
        if (bases.Length == 0)
        {
            throw Broken("holds no called bases. Run a base caller on it first.");
        }

        byte[]? qualities = Find("PCON"u8, number);
        if (!bases.All(char.IsAsciiLetter) || (qualities is not null && qualities.Length != bases.Length))
        {
            throw Broken("is damaged: its called bases are not letters with one quality each.");
        }

        // A name begins with its length.
        string sample = Find("SMPL"u8, 1) is [_, .. byte[] text] ? FieldText.Line(TextInput.Decode(text)) : "";
        string file = _name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? _name[..^3] : _name;
        string header = $"{FieldText.Word(Path.GetFileNameWithoutExtension(file))} {sample}";
        return qualities is null
            ? $">{header}\n{bases}\n"
            : $"@{header}\n{bases}\n+\n{string.Concat(qualities.Select(QualityCharacter))}\n";
    }

    /// <summary>An item's bytes; null where there is none. Up to four lie in the entry itself.</summary>
    private byte[]? Find(ReadOnlySpan<byte> tag, int number)
    {
        long first = NumberAt(RootEntry + OffsetField);
        for (long entry = first; entry < first + (EntryBytes * NumberAt(RootEntry + CountField)); entry += EntryBytes)
        {
            if (Slice(entry, tag.Length).SequenceEqual(tag) && NumberAt(entry + NumberField) == number)
            {
                long size = NumberAt(entry + SizeField);
                return Slice(size <= sizeof(int) ? entry + OffsetField : NumberAt(entry + OffsetField), size).ToArray();
            }
        }

        return null;
    }

    private long NumberAt(long offset) => BinaryPrimitives.ReadUInt32BigEndian(Slice(offset, sizeof(uint)));

    private ReadOnlySpan<byte> Slice(long offset, long length) => offset + length <= _bytes.Length
        ? _bytes.AsSpan((int)offset, (int)length)
        : throw Broken($"is cut short or damaged: it points to byte {offset + length} of {_bytes.Length}.");

    private SeqAlignException Broken(string what) => new("InvalidFile", $"The trace {_name} {what}");
}
