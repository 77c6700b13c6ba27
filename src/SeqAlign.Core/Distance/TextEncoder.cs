using System.Runtime.CompilerServices;
using SeqAlign.Distance.Words;
using SeqAlign.Text;

namespace SeqAlign.Distance;

/// <summary>
/// Gives the code points of a pair of texts the codes 0, 1, 2 ... in order of appearance, so that few bits tell them
/// apart.
/// </summary>
internal sealed class TextEncoder(bool caseSensitive)
{
    // One above the code of each ASCII character seen so far.
    private readonly int[] _asciiCodes = new int[WordPattern.AsciiCount];
    private readonly Dictionary<int, ushort> _codes = [];

    /// <summary>The code point of each code.</summary>
    public List<int> Letters { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ushort[] Encode(string text)
    {
        ushort[] codes = GC.AllocateUninitializedArray<ushort>(CodePoints.Count(text));
        for (int index = 0, position = 0; position < codes.Length; position++)
        {
            int known = EncodeKnown(text.AsSpan(index), codes.AsSpan(position), _asciiCodes);
            position += known;
            if (position < codes.Length)
            {
                (codes[position], index) = EncodeOne(text, index + known);
            }
        }

        return codes;
    }

    /// <summary>Encodes ASCII characters for as long as they have been seen before, and counts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int EncodeKnown(ReadOnlySpan<char> text, Span<ushort> codes, int[] asciiCodes)
    {
        text = text[..codes.Length];
        int count = 0;
        for (; count < text.Length && text[count] < asciiCodes.Length && asciiCodes[text[count]] > 0; count++)
        {
            codes[count] = (ushort)(asciiCodes[text[count]] - 1);
        }

        return count;
    }

    private (ushort Code, int Next) EncodeOne(string text, int index)
    {
        char first = text[index];
        int letter = CodePoints.Next(text, ref index, caseSensitive);
        if (!_codes.TryGetValue(letter, out ushort code))
        {
            if (Letters.Count > ushort.MaxValue)
            {
                throw new SeqAlignException("AlphabetTooLarge", "The pair has more than 65,536 different characters.");
            }

            code = (ushort)Letters.Count;
            _codes[letter] = code;
            Letters.Add(letter);
        }

        if (first < _asciiCodes.Length)
        {
            _asciiCodes[first] = code + 1;
        }

        return (code, index);
    }
}
