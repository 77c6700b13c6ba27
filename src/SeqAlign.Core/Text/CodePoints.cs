using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace SeqAlign.Text;

/// <summary>Reads text by code point. A lone surrogate counts as one, and equals only itself.</summary>
internal static class CodePoints
{
    public static int Count(string text)
    {
        int count = text.Length;
        int firstSurrogate = text.AsSpan().IndexOfAnyInRange('\uD800', '\uDBFF');
        for (int index = firstSurrogate; index >= 0 && index < text.Length; index++)
        {
            count -= char.IsSurrogatePair(text, index) ? 1 : 0;
        }

        return count;
    }

    /// <summary>The code point at an index, which moves past it.</summary>
    public static int Next(ReadOnlySpan<char> text, ref int index, bool caseSensitive)
    {
        if (Rune.DecodeFromUtf16(text[index..], out Rune rune, out int length) != OperationStatus.Done)
        {
            return text[index++];
        }

        index += length;
        return caseSensitive ? rune.Value : Fold(rune).Value;
    }

    /// <summary>Through both cases, so that σ, ς and Σ meet, and so do ß and ẞ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Rune Fold(Rune rune) => Rune.ToUpperInvariant(Rune.ToLowerInvariant(rune));
}
