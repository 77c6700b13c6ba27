using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SeqAlign.Distance;

/// <summary>Gives the code points of a pair of texts 16-bit codes, in order of appearance.</summary>
internal sealed class TextEncoder(bool caseSensitive)
{
    private readonly Dictionary<int, ushort> _codes = [];

    /// <summary>The code point of each code.</summary>
    public List<int> Letters { get; } = [];

    /// <summary>ASCII text is its own code, and needs no encoder.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ushort[] EncodeAscii(string text, bool caseSensitive)
    {
        ushort[] codes = MemoryMarshal.Cast<char, ushort>(text).ToArray();
        int index = caseSensitive ? codes.Length : 0;
        for (; index <= codes.Length - Vector<ushort>.Count; index += Vector<ushort>.Count)
        {
            var block = new Vector<ushort>(codes, index);
            Vector<ushort> isLower = Vector.LessThan(block - new Vector<ushort>('a'), new Vector<ushort>(26));
            (block - (isLower & new Vector<ushort>('a' - 'A'))).CopyTo(codes, index);
        }

        for (; index < codes.Length; index++)
        {
            codes[index] = char.ToUpperInvariant(text[index]);
        }

        return codes;
    }

    public ushort[] Encode(string text)
    {
        ushort[] codes = new ushort[CodePoints.Count(text)];
        for (int index = 0, position = 0; index < text.Length; position++)
        {
            int letter = CodePoints.Next(text, ref index, caseSensitive);
            if (!_codes.TryGetValue(letter, out codes[position]))
            {
                codes[position] = _codes[letter] = Letters.Count <= ushort.MaxValue
                    ? (ushort)Letters.Count
                    : throw new SeqAlignException("AlphabetTooLarge", "The pair has more than 65,536 different characters.");
                Letters.Add(letter);
            }
        }

        return codes;
    }
}
