using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SeqAlign.Distance.Clusters;

/// <summary>Letters as small codes without case, and their equality as keys.</summary>
internal sealed class ClusterLetters : IEqualityComparer<byte[]>
{
    /// <summary>The stop, and A to Z.</summary>
    public const int CodeCount = 27;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static byte[] Encode(string letters)
    {
        byte[] codes = new byte[letters.Length];
        for (int position = 0; position < codes.Length; position++)
        {
            char letter = letters[position];
            codes[position] = (byte)(letter == '*' ? 0 : (letter | ('a' - 'A')) - 'a' + 1);
        }

        return codes;
    }

    public bool Equals(byte[]? one, byte[]? other) => one.AsSpan().SequenceEqual(other);

    /// <summary>The hash of strings takes two codes at a time, so an odd last one is added to it.</summary>
    public int GetHashCode(byte[] codes) =>
        string.GetHashCode(MemoryMarshal.Cast<byte, char>(codes)) + (codes.Length > 0 ? codes[^1] : 0);
}
