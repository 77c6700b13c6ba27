using System.Buffers.Binary;
using System.Text;
using SeqAlign.Sequences.Annotation;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Binary;

/// <summary>
/// A Sanger trace in Applied Biosystems' ABIF format: its called bases with their qualities and signal, named after the
/// file, with the sample's name as the description.
/// </summary>
internal sealed class AbiTrace(Stream content, string name) : BinaryRecordFile(content, name, "trace")
{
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

    // The items of DATA before this one hold the raw signal, and the instrument's readings.
    private const int FirstAnalyzedChannel = 9;

    public static bool StartsFile(ReadOnlySpan<byte> head) => head.StartsWith("ABIF\0"u8);

    protected override SequenceRecord ToRecord()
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
        string? quality = qualities is null ? null : string.Concat(qualities.Select(QualityCharacter));
        return new SequenceRecord(Id, bases, sample.Trim(), quality) { Trace = ReadSignal(number, bases.Length) };
    }

    private static short[] ToNumbers(ReadOnlySpan<byte> bytes)
    {
        short[] numbers = new short[bytes.Length / sizeof(short)];
        for (int index = 0; index < numbers.Length; index++)
        {
            numbers[index] = BinaryPrimitives.ReadInt16BigEndian(bytes[(sizeof(short) * index)..]);
        }

        return numbers;
    }

    /// <summary>Null where the signal is missing or does not fit the bases, which are of use without it.</summary>
    private Trace? ReadSignal(int number, int baseCount)
    {
        try
        {
            string dyes = Encoding.Latin1.GetString(Find("FWO_"u8, 1) ?? []);
            if (!dyes.Order().SequenceEqual(Trace.Bases))
            {
                return null;
            }

            short[] ChannelOf(char dye) => ToNumbers(Find("DATA"u8, FirstAnalyzedChannel + dyes.IndexOf(dye)));
            short[][] channels = [.. Trace.Bases.Select(ChannelOf)];
            int[] peaks = Array.ConvertAll(ToNumbers(Find("PLOC"u8, number)), peak => (int)(ushort)peak);
            int samples = channels[0].Length;
            bool fits = peaks.Length == baseCount && peaks.Max() < samples;
            return fits && channels.All(channel => channel.Length == samples) ? new Trace(channels, peaks) : null;
        }
        catch (SeqAlignException)
        {
            return null;
        }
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

    private static char QualityCharacter(byte phred) => (char)Math.Min('~', '!' + phred);
}
