using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SeqAlign.Sequences;

/// <summary>A target without its letters. The checksum tells apart two of one id and length; null if unknown.</summary>
internal readonly record struct ReferenceSequence(string Id, int Length, uint? Checksum)
{
    private const ulong LowerCaseBits = 0x0020_0020_0020_0020;
    private const int CharsInWord = sizeof(ulong) / sizeof(char);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ReferenceSequence Of(string id, string letters)
    {
        uint checksum = 0;
        foreach (ulong word in MemoryMarshal.Cast<char, ulong>(letters))
        {
            checksum = BitOperations.Crc32C(checksum, word | LowerCaseBits);
        }

        foreach (char letter in letters.AsSpan(letters.Length - (letters.Length % CharsInWord)))
        {
            checksum = BitOperations.Crc32C(checksum, letter | LowerCaseBits);
        }

        return new ReferenceSequence(id, letters.Length, checksum);
    }
}
