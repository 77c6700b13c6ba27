using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SeqAlign.Kernels.Tiling;
using SeqAlign.Kernels.Vectors;

namespace SeqAlign.Kernels.BitVectors;

/// <summary>
/// A tile's letters, one bit of their codes at a time, so that any alphabet is compared without a look-up for each
/// lane. A column has a whole word of its bit in each plane.
/// </summary>
/// <param name="padding">How far past either end of the columns a vector may be loaded.</param>
internal sealed unsafe class BitPlanes(int padding)
{
    /// <summary>A plane for each bit of a letter's code.</summary>
    public const int Most = 16;

    /// <summary>DNA needs two, so these are compared without a loop.</summary>
    public const int Fewest = 2;

    private readonly AlignedBuffer _buffer = new();
    private readonly int[] _bits = new int[Most];

    // For each plane, the even and then the odd columns, last first, so that a step's columns are one load.
    private long* _columns;
    private int _phasePitch;

    public int Count { get; private set; }

    /// <summary>The words from one plane of the columns to the next.</summary>
    public int Pitch => 2 * _phasePitch;

    /// <summary>Finds the bits in which the tile's letters differ, and lays out those of its columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spread(in Tile tile)
    {
        ReadOnlySpan<ushort> letters = tile.ColumnLetters;
        Count = 0;
        int varying = VaryingBits(letters, letters[0]) | VaryingBits(tile.RowLetters, letters[0]);
        for (int bits = varying; bits != 0; bits &= bits - 1)
        {
            _bits[Count++] = BitOperations.TrailingZeroCount(bits);
        }

        // A plane in which all letters agree changes no comparison.
        for (int bits = ~varying; Count < Fewest; bits &= bits - 1)
        {
            _bits[Count++] = BitOperations.TrailingZeroCount(bits);
        }

        _phasePitch = (letters.Length / 2) + (2 * padding) + 2;
        _columns = _buffer.Reserve<long>(Pitch * Count) + _phasePitch - padding;
        for (int plane = 0; plane < Count; plane++)
        {
            SpreadPlane(letters, _bits[plane], _columns + (plane * Pitch), _phasePitch);
        }
    }

    /// <summary>The first plane of a column, followed by those of the columns 2, 4, 6 ... before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long* ColumnsAt(nint column) => _columns + ((column & 1) * _phasePitch) - (column >> 1);

    /// <summary>One plane of up to 64 rows, as a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Pack(ReadOnlySpan<ushort> letters, int plane)
    {
        int bit = _bits[plane];
        long word = 0;
        int row = 0;
        for (; row <= letters.Length - Vector128<ushort>.Count; row += Vector128<ushort>.Count)
        {
            Vector128<ushort> bitOnTop = Vector128.Create(letters[row..]) << (Most - 1 - bit);
            word |= (long)bitOnTop.ExtractMostSignificantBits() << row;
        }

        for (; row < letters.Length; row++)
        {
            word |= (long)((letters[row] >> bit) & 1) << row;
        }

        return word;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SpreadPlane(ReadOnlySpan<ushort> letters, int bit, long* even, int phasePitch)
    {
        const int Pairs = 4;
        long* odd = even + phasePitch;
        int column = 0;
        for (; Vector256.IsHardwareAccelerated && column + (2 * Pairs) <= letters.Length; column += 2 * Pairs)
        {
            Vector128<uint> pairs = Vector128.Create(letters[column..]).AsUInt32();
            pairs = Vector128.Shuffle(pairs, Vector128.Create(3u, 2, 1, 0));
            Vector256<long> lastFirst = Vector256.WidenLower(pairs.ToVector256Unsafe()).AsInt64() >>> bit;
            (-(lastFirst & Vector256<long>.One)).Store(even - (column / 2) - (Pairs - 1));
            (-((lastFirst >>> Most) & Vector256<long>.One)).Store(odd - (column / 2) - (Pairs - 1));
        }

        for (; column < letters.Length; column++)
        {
            ((column & 1) == 0 ? even : odd)[-(column / 2)] = -((letters[column] >> bit) & 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int VaryingBits(ReadOnlySpan<ushort> letters, ushort reference)
    {
        Vector<ushort> blocks = default;
        int index = 0, bits = 0;
        for (; index <= letters.Length - Vector<ushort>.Count; index += Vector<ushort>.Count)
        {
            blocks |= new Vector<ushort>(letters[index..]) ^ new Vector<ushort>(reference);
        }

        for (int lane = 0; lane < Vector<ushort>.Count; lane++)
        {
            bits |= blocks[lane] | (index + lane < letters.Length ? letters[index + lane] ^ reference : 0);
        }

        return bits;
    }
}
