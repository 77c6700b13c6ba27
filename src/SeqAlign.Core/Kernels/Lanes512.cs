using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SeqAlign.Kernels;

/// <summary>512-bit lanes: AVX-512.</summary>
internal readonly unsafe struct Lanes512<T>(Vector512<T> lanes) : ILanes<Lanes512<T>, T>
    where T : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly Vector512<T> Lanes = lanes;

    public static int Count => Vector512<T>.Count;

    public static Lanes512<T> Indexes
    {
        [MethodImpl(Inline)]
        get => new(Vector512<T>.Indices);
    }

    public T Last
    {
        [MethodImpl(Inline)]
        get => Lanes.GetElement(Vector512<T>.Count - 1);
    }

    [MethodImpl(Inline)]
    public static Lanes512<T> operator +(Lanes512<T> left, Lanes512<T> right) => new(left.Lanes + right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes512<T> operator -(Lanes512<T> left, Lanes512<T> right) => new(left.Lanes - right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes512<T> operator *(Lanes512<T> left, Lanes512<T> right) => new(left.Lanes * right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes512<T> operator &(Lanes512<T> left, Lanes512<T> right) => new(left.Lanes & right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes512<T> operator |(Lanes512<T> left, Lanes512<T> right) => new(left.Lanes | right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes512<T> operator ^(Lanes512<T> left, Lanes512<T> right) => new(left.Lanes ^ right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes512<T> operator ~(Lanes512<T> value) => new(~value.Lanes);

    [MethodImpl(Inline)]
    public static Lanes512<T> operator <<(Lanes512<T> value, int bits) => new(value.Lanes << bits);

    [MethodImpl(Inline)]
    public static Lanes512<T> operator >>(Lanes512<T> value, int bits) => new(value.Lanes >> bits);

    [MethodImpl(Inline)]
    public static Lanes512<T> operator >>>(Lanes512<T> value, int bits) => new(value.Lanes >>> bits);

    [MethodImpl(Inline)]
    public static Lanes512<T> Broadcast(T value) => new(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static Lanes512<T> Load(T* source) => new(Vector512.Load(source));

    [MethodImpl(Inline)]
    public static Lanes512<T> AddSaturate(Lanes512<T> left, Lanes512<T> right) =>
        new(Vector512.AddSaturate(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static Lanes512<T> SubtractSaturate(Lanes512<T> left, Lanes512<T> right) =>
        new(Vector512.SubtractSaturate(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static Lanes512<T> Max(Lanes512<T> left, Lanes512<T> right) => new(Vector512.Max(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static Lanes512<T> Min(Lanes512<T> left, Lanes512<T> right) => new(Vector512.Min(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static Lanes512<T> AndNot(Lanes512<T> left, Lanes512<T> right) =>
        new(Vector512.AndNot(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static bool AnyGreater(Lanes512<T> left, Lanes512<T> right) =>
        Vector512.GreaterThanAny(left.Lanes, right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes512<T> IfEqual(Lanes512<T> left, Lanes512<T> right, Lanes512<T> then, Lanes512<T> otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.Equals(left.Lanes, right.Lanes), then.Lanes, otherwise.Lanes));

    [MethodImpl(Inline)]
    public static Lanes512<T> IfGreater(Lanes512<T> left, Lanes512<T> right, Lanes512<T> then, Lanes512<T> otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.GreaterThan(left.Lanes, right.Lanes), then.Lanes, otherwise.Lanes));

    [MethodImpl(Inline)]
    public static Lanes512<T> ShiftIn(Lanes512<T> value, T* incoming)
    {
        if (Avx512BW.IsSupported)
        {
            Vector512<T> below = Vector512.Create(*incoming);
            if (sizeof(T) == 2)
            {
                // Index -1 wraps round to the top lane of the second source, where the broadcast value sits.
                Vector512<short> oneLaneBelow = Vector512<short>.Indices - Vector512<short>.One;
                return From(Avx512BW.PermuteVar32x16x2(value.Lanes.AsInt16(), oneLaneBelow, below.AsInt16()));
            }

            return sizeof(T) == 4
                ? From(Avx512F.AlignRight32(value.Lanes.AsInt32(), below.AsInt32(), 15))
                : From(Avx512F.AlignRight64(value.Lanes.AsInt64(), below.AsInt64(), 7));
        }

        T carried = value.Lanes.GetElement((Count / 2) - 1);
        Vector256<T> upper = Lanes256<T>.ShiftIn(new(value.Lanes.GetUpper()), incoming).Lanes.WithElement(0, carried);
        return Join(Lanes256<T>.ShiftIn(new(value.Lanes.GetLower()), incoming), new(upper));
    }

    [MethodImpl(Inline)]
    public static Lanes512<T> LoadBlocks(T* origin, int* offsets, int stride)
    {
        Vector256<T> lower = Lanes256<T>.LoadBlocks(origin, offsets, stride).Lanes;
        if (Avx512F.IsSupported)
        {
            Vector512<int> blocks = lower.AsInt32().ToVector512Unsafe();
            blocks = Avx512F.InsertVector128(blocks, Vector128.Load((int*)((byte*)origin + offsets[2 * stride])), 2);
            blocks = Avx512F.InsertVector128(blocks, Vector128.Load((int*)((byte*)origin + offsets[3 * stride])), 3);
            return From(blocks);
        }

        return new(Vector512.Create(lower, Lanes256<T>.LoadBlocks(origin, offsets + (2 * stride), stride).Lanes));
    }

    [MethodImpl(Inline)]
    public static (Lanes512<T> Lower, Lanes512<T> Upper) Interleave(Lanes512<T> left, Lanes512<T> right)
    {
        if (Avx512BW.IsSupported)
        {
            return sizeof(T) == 2
                ? (From(Avx512BW.UnpackLow(left.Lanes.AsInt16(), right.Lanes.AsInt16())),
                    From(Avx512BW.UnpackHigh(left.Lanes.AsInt16(), right.Lanes.AsInt16())))
                : (From(Avx512F.UnpackLow(left.Lanes.AsInt32(), right.Lanes.AsInt32())),
                    From(Avx512F.UnpackHigh(left.Lanes.AsInt32(), right.Lanes.AsInt32())));
        }

        var (lower0, upper0) = Lanes256<T>.Interleave(new(left.Lanes.GetLower()), new(right.Lanes.GetLower()));
        var (lower1, upper1) = Lanes256<T>.Interleave(new(left.Lanes.GetUpper()), new(right.Lanes.GetUpper()));
        return (Join(lower0, lower1), Join(upper0, upper1));
    }

    [MethodImpl(Inline)]
    public static Lanes512<T> LookUpBytes(sbyte* table, Lanes512<T> indexes)
    {
        if (Avx512Vbmi.IsSupported)
        {
            return From(Avx512Vbmi.PermuteVar64x8(Vector256.Load(table).ToVector512Unsafe(), indexes.Lanes.AsSByte()));
        }

        return Join(
            Lanes256<T>.LookUpBytes(table, new(indexes.Lanes.GetLower())),
            Lanes256<T>.LookUpBytes(table, new(indexes.Lanes.GetUpper())));
    }

    [MethodImpl(Inline)]
    public void Store(T* destination) => Lanes.Store(destination);

    [MethodImpl(Inline)]
    private static Lanes512<T> From<TOther>(Vector512<TOther> value) => new(value.As<TOther, T>());

    [MethodImpl(Inline)]
    private static Lanes512<T> Join(Lanes256<T> lower, Lanes256<T> upper) =>
        new(Vector512.Create(lower.Lanes, upper.Lanes));
}
