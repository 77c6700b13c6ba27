using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.BitVectors;
using SeqAlign.Kernels.Vectors;

namespace SeqAlign.Distance.Words;

/// <summary>
/// A column of an edit distance table in each lane, with the word in the lane's top bits, so that words of any length
/// end in the same bit. The bits below it act as row 0.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal unsafe struct WordColumn<TLanes, T>(TLanes wordBits, TLanes minusLength)
    where TLanes : unmanaged, ILanes<TLanes, T>
    where T : unmanaged, IBinaryInteger<T>
{
    /// <summary>Minus the distance in the last row.</summary>
    public TLanes Score = minusLength;

    private BitColumn<TLanes, T> _column = new(risesDown: wordBits, fallsDown: default);
    private SwapMemory<TLanes, T> _swaps;

    /// <summary>Moves some of a word's rows to the top of a lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T OnTop(ulong rows, WordPattern word)
    {
        Debug.Assert(word.Length > 0 && word.Length <= 8 * sizeof(T));
        return T.CreateTruncating(rows << ((8 * sizeof(T)) - word.Length));
    }

    /// <summary>Where a word may start at any letter, the bits below it all match, and row 0 stays level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance<TSwaps>(TLanes matches, TLanes firstRowStays)
        where TSwaps : struct, ISwitch
    {
        if (TSwaps.IsOn)
        {
            _swaps.Advance(ref _column, matches, firstRowStays);
        }
        else
        {
            _column.Advance(matches, firstRowStays);
        }

        Score += (_column.FallsAcross >>> ((8 * sizeof(T)) - 1)) - (~_column.NoRiseAcross >>> ((8 * sizeof(T)) - 1));
    }
}
