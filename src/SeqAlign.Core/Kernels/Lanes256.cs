using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SeqAlign.Kernels;

/// <summary>256-bit lanes: AVX2.</summary>
internal readonly unsafe struct Lanes256<T>(Vector256<T> lanes) : ILanes<Lanes256<T>, T>
    where T : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly Vector256<T> Lanes = lanes;

    public static int Count => Vector256<T>.Count;

    public static Lanes256<T> Indexes
    {
        [MethodImpl(Inline)]
        get => new(Vector256<T>.Indices);
    }

    public T Last
    {
        [MethodImpl(Inline)]
        get => Lanes.GetElement(Vector256<T>.Count - 1);
    }

    [MethodImpl(Inline)]
    public static Lanes256<T> operator +(Lanes256<T> left, Lanes256<T> right) => new(left.Lanes + right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes256<T> operator -(Lanes256<T> left, Lanes256<T> right) => new(left.Lanes - right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes256<T> operator *(Lanes256<T> left, Lanes256<T> right) => new(left.Lanes * right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes256<T> operator &(Lanes256<T> left, Lanes256<T> right) => new(left.Lanes & right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes256<T> operator |(Lanes256<T> left, Lanes256<T> right) => new(left.Lanes | right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes256<T> operator ^(Lanes256<T> left, Lanes256<T> right) => new(left.Lanes ^ right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes256<T> operator ~(Lanes256<T> value) => new(~value.Lanes);

    [MethodImpl(Inline)]
    public static Lanes256<T> operator <<(Lanes256<T> value, int bits) => new(value.Lanes << bits);

    [MethodImpl(Inline)]
    public static Lanes256<T> operator >>(Lanes256<T> value, int bits) => new(value.Lanes >> bits);

    [MethodImpl(Inline)]
    public static Lanes256<T> operator >>>(Lanes256<T> value, int bits) => new(value.Lanes >>> bits);

    [MethodImpl(Inline)]
    public static Lanes256<T> Broadcast(T value) => new(Vector256.Create(value));

    [MethodImpl(Inline)]
    public static Lanes256<T> Load(T* source) => new(Vector256.Load(source));

    [MethodImpl(Inline)]
    public static Lanes256<T> AddSaturate(Lanes256<T> left, Lanes256<T> right) =>
        new(Vector256.AddSaturate(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static Lanes256<T> SubtractSaturate(Lanes256<T> left, Lanes256<T> right) =>
        new(Vector256.SubtractSaturate(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static Lanes256<T> Max(Lanes256<T> left, Lanes256<T> right) => new(Vector256.Max(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static Lanes256<T> Min(Lanes256<T> left, Lanes256<T> right) => new(Vector256.Min(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static Lanes256<T> AndNot(Lanes256<T> left, Lanes256<T> right) =>
        new(Vector256.AndNot(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static bool AnyGreater(Lanes256<T> left, Lanes256<T> right) =>
        Vector256.GreaterThanAny(left.Lanes, right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes256<T> IfEqual(Lanes256<T> left, Lanes256<T> right, Lanes256<T> then, Lanes256<T> otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.Equals(left.Lanes, right.Lanes), then.Lanes, otherwise.Lanes));

    [MethodImpl(Inline)]
    public static Lanes256<T> IfGreater(Lanes256<T> left, Lanes256<T> right, Lanes256<T> then, Lanes256<T> otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.GreaterThan(left.Lanes, right.Lanes), then.Lanes, otherwise.Lanes));

    [MethodImpl(Inline)]
    public static Lanes256<T> ShiftIn(Lanes256<T> value, T* incoming)
    {
        if (Avx2.IsSupported)
        {
            // Bytes align within each 128-bit block, so each block is paired with the one below it.
            const byte LowerBlockOfEach = 0x20;
            Vector256<byte> bytes = value.Lanes.AsByte();
            Vector256<byte> below = Avx2.Permute2x128(Vector256.Create(*incoming).AsByte(), bytes, LowerBlockOfEach);
            if (sizeof(T) == 2)
            {
                return From(Avx2.AlignRight(bytes, below, 16 - 2));
            }

            return From(sizeof(T) == 4 ? Avx2.AlignRight(bytes, below, 16 - 4) : Avx2.AlignRight(bytes, below, 16 - 8));
        }

        T carried = value.Lanes.GetElement((Count / 2) - 1);
        Vector128<T> upper = Lanes128<T>.ShiftIn(new(value.Lanes.GetUpper()), incoming).Lanes.WithElement(0, carried);
        return Join(Lanes128<T>.ShiftIn(new(value.Lanes.GetLower()), incoming), new(upper));
    }

    [MethodImpl(Inline)]
    public static Lanes256<T> LoadBlocks(T* origin, int* offsets, int stride) => new(Vector256.Create(
        Vector128.Load((T*)((byte*)origin + offsets[0])),
        Vector128.Load((T*)((byte*)origin + offsets[stride]))));

    [MethodImpl(Inline)]
    public static (Lanes256<T> Lower, Lanes256<T> Upper) Interleave(Lanes256<T> left, Lanes256<T> right)
    {
        if (Avx2.IsSupported)
        {
            return sizeof(T) == 2
                ? (From(Avx2.UnpackLow(left.Lanes.AsInt16(), right.Lanes.AsInt16())),
                    From(Avx2.UnpackHigh(left.Lanes.AsInt16(), right.Lanes.AsInt16())))
                : (From(Avx2.UnpackLow(left.Lanes.AsInt32(), right.Lanes.AsInt32())),
                    From(Avx2.UnpackHigh(left.Lanes.AsInt32(), right.Lanes.AsInt32())));
        }

        var (lower0, upper0) = Lanes128<T>.Interleave(new(left.Lanes.GetLower()), new(right.Lanes.GetLower()));
        var (lower1, upper1) = Lanes128<T>.Interleave(new(left.Lanes.GetUpper()), new(right.Lanes.GetUpper()));
        return (Join(lower0, lower1), Join(upper0, upper1));
    }

    [MethodImpl(Inline)]
    public static Lanes256<T> LookUpBytes(sbyte* table, Lanes256<T> indexes)
    {
        if (Avx2.IsSupported)
        {
            Vector256<sbyte> bytes = indexes.Lanes.AsSByte();
            Vector256<sbyte> low = Avx2.Shuffle(Avx2.BroadcastVector128ToVector256(table), bytes);
            Vector256<sbyte> high = Avx2.Shuffle(Avx2.BroadcastVector128ToVector256(table + 16), bytes);
            return From(Avx2.BlendVariable(low, high, Vector256.GreaterThan(bytes, Vector256.Create((sbyte)15))));
        }

        return Join(
            Lanes128<T>.LookUpBytes(table, new(indexes.Lanes.GetLower())),
            Lanes128<T>.LookUpBytes(table, new(indexes.Lanes.GetUpper())));
    }

    [MethodImpl(Inline)]
    public void Store(T* destination) => Lanes.Store(destination);

    [MethodImpl(Inline)]
    private static Lanes256<T> From<TOther>(Vector256<TOther> value) => new(value.As<TOther, T>());

    [MethodImpl(Inline)]
    private static Lanes256<T> Join(Lanes128<T> lower, Lanes128<T> upper) =>
        new(Vector256.Create(lower.Lanes, upper.Lanes));
}
