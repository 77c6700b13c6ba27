using System.Runtime.CompilerServices;

namespace SeqAlign.Sequences.Words;

/// <summary>
/// The hash of a window that slides along a sequence, letter by letter (Karp and Rabin 1987). Unlike a
/// <see cref="PackedWord"/> it takes any length and alphabet, and two words may share a value. Which ones do bears on
/// the guide tree and the shared stretches, so another hash would change some multiple alignments.
/// </summary>
internal struct RollingHash
{
    private const ulong Factor = PackedWord.Scatter;

    private readonly int _length;
    private readonly byte _unknown;
    private readonly ulong _weightOfLeaving;
    private ulong _sum;
    private int _known;

    public RollingHash(int length, byte unknown)
    {
        _length = length;
        _unknown = unknown;
        _weightOfLeaving = 1;
        for (int letter = 0; letter < length; letter++)
        {
            _weightOfLeaving *= Factor;
        }
    }

    /// <summary>Its high bits are the best mixed.</summary>
    public readonly ulong Hash
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (_sum ^ (_sum >> 32)) * Factor;
    }

    /// <summary>Takes the next letter, and tells whether a whole word of known letters ends with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Advance(byte[] sequence, int position)
    {
        byte letter = sequence[position];
        if (letter == _unknown)
        {
            Restart();
            return false;
        }

        ulong leaving = _known >= _length ? _weightOfLeaving * sequence[position - _length] : 0;
        _sum = (_sum * Factor) + (letter - leaving);
        return ++_known >= _length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Restart()
    {
        _sum = 0;
        _known = 0;
    }
}
