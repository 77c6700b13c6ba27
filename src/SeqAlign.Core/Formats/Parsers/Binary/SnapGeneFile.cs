using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Binary;

/// <summary>
/// The letters of a SnapGene file, named after the file. It is a row of packets, each a type, a length and its data.
/// </summary>
internal sealed class SnapGeneFile(Stream content, string name) : BinaryRecordFile(content, name, "SnapGene file")
{
    private const int PacketHeaderBytes = 5;
    private const byte Dna = 0;
    private const byte Protein = 21;
    private const byte Rna = 32;
    private const byte CircularFlag = 1;

    public static bool StartsFile(ReadOnlySpan<byte> head) => head.StartsWith("\t\0\0\0\u000ESnapGene"u8);

    protected override SequenceRecord ToRecord()
    {
        for (long packet = 0; packet < Length; packet += PacketHeaderBytes + NumberAt(packet + 1))
        {
            byte type = Slice(packet, 1)[0];
            ReadOnlySpan<byte> data = Slice(packet + PacketHeaderBytes, NumberAt(packet + 1));
            if (type is Dna or Protein or Rna && data is [byte flags, .. var letters])
            {
                // Scripts know a circle by this description, since a record has no property for its topology.
                bool isCircular = type != Protein && (flags & CircularFlag) != 0;
                string description = isCircular ? "circular" : "";
                return ByteScan.IsSequence(letters)
                    ? new SequenceRecord(Id, ByteScan.Widen(letters), description) { IsCircular = isCircular }
                    : throw Broken("is damaged: its sequence holds characters other than letters.");
            }
        }

        throw Broken("holds no sequence.");
    }
}
