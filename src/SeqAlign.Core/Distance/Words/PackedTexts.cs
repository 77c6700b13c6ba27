using System.Runtime.CompilerServices;
using System.Text;

namespace SeqAlign.Distance.Words;

/// <summary>
/// Short texts as runs of bytes, one for each length. A pass over them then stays in the cache, and the processor
/// foresees where each ends.
/// </summary>
internal sealed class PackedTexts
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PackedTexts(string[] texts)
    {
        Texts = texts;
        ILookup<bool, int> isAscii = Enumerable.Range(0, texts.Length).ToLookup(index => Ascii.IsValid(texts[index]));
        Unpacked = [.. isAscii[false]];
        Groups = [.. isAscii[true].GroupBy(index => texts[index].Length).Select(alike => Pack(alike.Key, [.. alike]))];
    }

    public string[] Texts { get; }

    /// <summary>The indexes of the texts that are not ASCII.</summary>
    public int[] Unpacked { get; }

    public TextGroup[] Groups { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TextGroup Pack(int length, int[] indexes)
    {
        byte[] letters = new byte[checked(length * indexes.Length)];
        for (int place = 0; place < indexes.Length; place++)
        {
            Ascii.FromUtf16(Texts[indexes[place]], letters.AsSpan(place * length), out _);
        }

        return new TextGroup(length, indexes, letters);
    }
}

/// <summary>The texts of one length, in their order: their indexes, and their letters one after another.</summary>
internal sealed record TextGroup(int Length, int[] Indexes, byte[] Letters);
