using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SeqAlign.Kernels.Vectors;

/// <summary>512-bit lanes: AVX-512.</summary>
internal readonly unsafe struct Lanes512<T>(Vector512<T> lanes) : ILanes<Lanes512<T>, T>
    where T : unmanaged, INumberBase<T>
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
    public static Lanes512<T> Add(Lanes512<T> left, Lanes512<T>* right) =>
        new(left.Lanes + Vector512.Load((T*)right));

    [MethodImpl(Inline)]
    public static Lanes512<T> AddSaturate(Lanes512<T> left, Lanes512<T>* right) =>
        new(Vector512.AddSaturate(left.Lanes, Vector512.Load((T*)right)));

    [MethodImpl(Inline)]
    public static Lanes512<T> Subtract(Lanes512<T> left, Lanes512<T>* right) =>
        new(left.Lanes - Vector512.Load((T*)right));

    [MethodImpl(Inline)]
    public static Lanes512<T> Max(Lanes512<T> left, Lanes512<T>* right) =>
        new(Vector512.Max(left.Lanes, Vector512.Load((T*)right)));

    [MethodImpl(Inline)]
    public static Lanes512<T> Xor(Lanes512<T> left, Lanes512<T>* right) =>
        new(left.Lanes ^ Vector512.Load((T*)right));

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
    public static Lanes512<T> RunningMaximum(Lanes512<T> value)
    {
        Lanes256<T> lower = Lanes256<T>.RunningMaximum(new(value.Lanes.GetLower()));
        Lanes256<T> upper = Lanes256<T>.RunningMaximum(new(value.Lanes.GetUpper()));
        Vector128<T> last = Lanes128<T>.BroadcastLast(new(lower.Lanes.GetUpper())).Lanes;
        return Join(lower, Lanes256<T>.Max(upper, new Lanes256<T>(Vector256.Create(last))));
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
