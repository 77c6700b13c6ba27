using System.Buffers.Binary;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Sequences.Words;

/// <summary>
/// A k-mer that slides along a sequence, packed into 64 bits with its last letter lowest: up to 32 bases or 12 amino
/// acids. Everything inlines, so as a local variable it lives in registers.
/// </summary>
internal struct PackedWord
{
    /// <summary>For the digits of <see cref="Nucleotides.DigitOf"/>.</summary>
    public const int BitsOfBase = 2;

    /// <summary>For the digits of <see cref="DigitOfResidue"/>.</summary>
    public const int BitsOfResidue = 5;

    /// <summary>Odd, with its bits well mixed: 2^64 over the golden ratio.</summary>
    public const ulong Scatter = 0x9E3779B97F4A7C15;

    private readonly int _length;
    private readonly int _bitsOfLetter;
    private readonly ulong _mask;

    // Letters that have left the word stay above the mask until they are shifted out.
    private ulong _letters;
    private int _missing;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedWord(int length, int bitsOfLetter)
    {
        Debug.Assert(length > 0 && length * bitsOfLetter <= 64);
        _length = length;
        _bitsOfLetter = bitsOfLetter;
        _mask = ulong.MaxValue >> (64 - (length * bitsOfLetter));
        _missing = length;
    }

    public readonly ulong Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _letters & _mask;
    }

    /// <summary>The value of a word of bases as the other strand reads it.</summary>
    public readonly ulong ReverseComplement
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert(_bitsOfLetter == BitsOfBase);
            const ulong LowNibbles = 0x0F0F0F0F0F0F0F0F, LowBases = 0x3333333333333333;
            ulong turned = BinaryPrimitives.ReverseEndianness(~_letters);
            turned = ((turned & LowNibbles) << 4) | ((turned >> 4) & LowNibbles);
            turned = ((turned & LowBases) << 2) | ((turned >> 2) & LowBases);
            return turned >> (64 - (_length * BitsOfBase));
        }
    }

    /// <summary>0 to 25 for a letter in either case; -1 for X and any other character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DigitOfResidue(char letter) =>
        char.IsAsciiLetter(letter) && letter is not ('X' or 'x') ? (letter | ('a' - 'A')) - 'a' : -1;

    /// <summary>Where a word's value goes in a hash table of 2^<paramref name="slotBits"/> slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SlotOf(ulong value, int slotBits) => (int)((value * Scatter) >> (64 - slotBits));

    /// <summary>
    /// Takes the next letter, and tells whether a whole word of known letters ends with it. A negative digit is an
    /// unknown letter, after which the word starts again.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Advance(int digit)
    {
        if (digit < 0)
        {
            _missing = _length;
            return false;
        }

        Debug.Assert(digit >> _bitsOfLetter == 0);
        _letters = (_letters << _bitsOfLetter) | (uint)digit;
        return --_missing <= 0;
    }

    /// <summary>Takes the low bits of a code, where no letter is unknown and the caller counts them itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ushort code) => _letters = (_letters << _bitsOfLetter) | (code & ((1u << _bitsOfLetter) - 1));

    /// <inheritdoc cref="Append(ushort)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<ushort> codes)
    {
        foreach (ushort code in codes)
        {
            Append(code);
        }
    }
}
