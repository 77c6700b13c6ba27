using System.Text;

namespace SeqAlign.Text;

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

    protected override string ToText()
    {
        for (long packet = 0; packet < Length; packet += PacketHeaderBytes + NumberAt(packet + 1))
        {
            byte type = Slice(packet, 1)[0];
            ReadOnlySpan<byte> data = Slice(packet + PacketHeaderBytes, NumberAt(packet + 1));
            if (type is Dna or Protein or Rna && data is [byte flags, .. var letters])
            {
                string shape = type != Protein && (flags & CircularFlag) != 0 ? "circular" : "";
                return ByteScan.IsSequence(letters)
                    ? $">{Id} {shape}\n{Encoding.Latin1.GetString(letters)}\n"
                    : throw Broken("is damaged: its sequence holds characters other than letters.");
            }
        }

        throw Broken("holds no sequence.");
    }
}
