using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SeqAlign.Kernels.Vectors;

/// <summary>256-bit lanes: AVX2.</summary>
internal readonly unsafe struct Lanes256<T>(Vector256<T> lanes) : ILanes<Lanes256<T>, T>
    where T : unmanaged, INumberBase<T>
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
    public static Lanes256<T> Add(Lanes256<T> left, Lanes256<T>* right) =>
        new(left.Lanes + Vector256.Load((T*)right));

    [MethodImpl(Inline)]
    public static Lanes256<T> AddSaturate(Lanes256<T> left, Lanes256<T>* right) =>
        new(Vector256.AddSaturate(left.Lanes, Vector256.Load((T*)right)));

    [MethodImpl(Inline)]
    public static Lanes256<T> Subtract(Lanes256<T> left, Lanes256<T>* right) =>
        new(left.Lanes - Vector256.Load((T*)right));

    [MethodImpl(Inline)]
    public static Lanes256<T> Max(Lanes256<T> left, Lanes256<T>* right) =>
        new(Vector256.Max(left.Lanes, Vector256.Load((T*)right)));

    [MethodImpl(Inline)]
    public static Lanes256<T> Xor(Lanes256<T> left, Lanes256<T>* right) =>
        new(left.Lanes ^ Vector256.Load((T*)right));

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
            Vector256<byte> bytes = value.Lanes.AsByte();
            Vector256<byte> below = Vector256.Create(Vector128.Create(*incoming).AsByte(), bytes.GetLower());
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
    public static Lanes256<T> RunningMaximum(Lanes256<T> value)
    {
        // Half by half, since moving bytes between the halves of a vector is slow.
        Lanes128<T> lower = Lanes128<T>.RunningMaximum(new(value.Lanes.GetLower()));
        Lanes128<T> upper = Lanes128<T>.RunningMaximum(new(value.Lanes.GetUpper()));
        return Join(lower, Lanes128<T>.Max(upper, Lanes128<T>.BroadcastLast(lower)));
    }

    [MethodImpl(Inline)]
    public static Lanes256<T> LookUpBytes(sbyte* table, Lanes256<T> indexes)
    {
        if (Avx2.IsSupported)
        {
            // Shuffle gives 0 for a negative index, so each half of the table answers only for its own entries.
            Vector256<sbyte> inLow = indexes.Lanes.AsSByte() + Vector256.Create((sbyte)(128 - 16));
            Vector256<sbyte> inHigh = indexes.Lanes.AsSByte() - Vector256.Create((sbyte)16);
            Vector256<sbyte> low = Avx2.Shuffle(Avx2.BroadcastVector128ToVector256(table), inLow);
            return From(low | Avx2.Shuffle(Avx2.BroadcastVector128ToVector256(table + 16), inHigh));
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
