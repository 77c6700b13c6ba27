using SeqAlign.Formats.Parsers.Features;
using SeqAlign.Sequences.Annotation;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers.Binary;

/// <summary>
/// A SnapGene file, whose sequence is named after it. It is a row of packets, each a type, a length and its data.
/// </summary>
internal sealed class SnapGeneFile(Stream content, string name) : BinaryRecordFile(content, name, "SnapGene file")
{
    private const int PacketHeaderBytes = 5;
    private const byte Dna = 0;
    private const byte Features = 10;
    private const byte Protein = 21;
    private const byte Rna = 32;
    private const byte CircularFlag = 1;

    public static bool StartsFile(ReadOnlySpan<byte> head) => head.StartsWith("\t\0\0\0\u000ESnapGene"u8);

    protected override SequenceRecord ToRecord()
    {
        if (Find(Dna, Protein, Rna) is not (byte type, [byte flags, .. byte[] letters]))
        {
            throw Broken("holds no sequence.");
        }

        if (!ByteScan.IsSequence(letters))
        {
            throw Broken("is damaged: its sequence holds characters other than letters.");
        }

        // Scripts know a circle by its description, since a record has no property for its topology.
        var host = new FeatureHost(Id, letters.Length, IsCircular: type != Protein && (flags & CircularFlag) != 0);
        return new SequenceRecord(host.Id, ByteScan.Widen(letters), host.IsCircular ? "circular" : "")
        {
            IsCircular = host.IsCircular,
            FeatureTable = ReadFeatures(host),
        };
    }

    /// <summary>Damage past the letters is an error only to those who ask for features.</summary>
    private FeatureTable? ReadFeatures(FeatureHost host)
    {
        try
        {
            return Find(Features) is (_, byte[] xml) ? SnapGeneFeatures.Defer(xml, Name, host) : null;
        }
        catch (SeqAlignException)
        {
            FeatureList none = SnapGeneFeatures.Damaged(Name);
            return new FeatureTable(host.Length, () => none);
        }
    }

    /// <summary>The first packet of one of some types that is not empty.</summary>
    private (byte Type, byte[] Data)? Find(params ReadOnlySpan<byte> types)
    {
        for (long packet = 0; packet < Length; packet += PacketHeaderBytes + NumberAt(packet + 1))
        {
            byte type = Slice(packet, 1)[0];
            ReadOnlySpan<byte> data = Slice(packet + PacketHeaderBytes, NumberAt(packet + 1));
            if (types.Contains(type) && !data.IsEmpty)
            {
                return (type, data.ToArray());
            }
        }

        return null;
    }
}
