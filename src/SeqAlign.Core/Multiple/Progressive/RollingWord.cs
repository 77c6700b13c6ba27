using System.Runtime.CompilerServices;

namespace SeqAlign.Multiple.Progressive;

/// <summary>The hash of a window that slides along a sequence, letter by letter (Karp and Rabin 1987).</summary>
internal struct RollingWord
{
    // Odd, with its bits well mixed: 2^64 over the golden ratio.
    private const ulong Factor = 0x9E3779B97F4A7C15;

    private readonly int _length;
    private readonly byte _unknown;
    private readonly ulong _weightOfLeaving;
    private ulong _sum;
    private int _known;

    public RollingWord(int length, byte unknown)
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
