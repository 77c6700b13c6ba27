using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace SeqAlign.Kernels;

/// <summary>128-bit lanes: SSE, or NEON on Arm.</summary>
internal readonly unsafe struct Lanes128<T>(Vector128<T> lanes) : ILanes<Lanes128<T>, T>
    where T : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly Vector128<T> Lanes = lanes;

    public static int Count => Vector128<T>.Count;

    public static Lanes128<T> Indexes
    {
        [MethodImpl(Inline)]
        get => new(Vector128<T>.Indices);
    }

    public T Last
    {
        [MethodImpl(Inline)]
        get => Lanes.GetElement(Vector128<T>.Count - 1);
    }

    [MethodImpl(Inline)]
    public static Lanes128<T> operator +(Lanes128<T> left, Lanes128<T> right) => new(left.Lanes + right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes128<T> operator -(Lanes128<T> left, Lanes128<T> right) => new(left.Lanes - right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes128<T> operator *(Lanes128<T> left, Lanes128<T> right) => new(left.Lanes * right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes128<T> operator &(Lanes128<T> left, Lanes128<T> right) => new(left.Lanes & right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes128<T> operator |(Lanes128<T> left, Lanes128<T> right) => new(left.Lanes | right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes128<T> operator ^(Lanes128<T> left, Lanes128<T> right) => new(left.Lanes ^ right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes128<T> operator ~(Lanes128<T> value) => new(~value.Lanes);

    [MethodImpl(Inline)]
    public static Lanes128<T> operator <<(Lanes128<T> value, int bits) => new(value.Lanes << bits);

    [MethodImpl(Inline)]
    public static Lanes128<T> operator >>(Lanes128<T> value, int bits) => new(value.Lanes >> bits);

    [MethodImpl(Inline)]
    public static Lanes128<T> operator >>>(Lanes128<T> value, int bits) => new(value.Lanes >>> bits);

    [MethodImpl(Inline)]
    public static Lanes128<T> Broadcast(T value) => new(Vector128.Create(value));

    [MethodImpl(Inline)]
    public static Lanes128<T> Load(T* source) => new(Vector128.Load(source));

    [MethodImpl(Inline)]
    public static Lanes128<T> AddSaturate(Lanes128<T> left, Lanes128<T> right) =>
        new(Vector128.AddSaturate(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static Lanes128<T> SubtractSaturate(Lanes128<T> left, Lanes128<T> right) =>
        new(Vector128.SubtractSaturate(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static Lanes128<T> Max(Lanes128<T> left, Lanes128<T> right) => new(Vector128.Max(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static Lanes128<T> Min(Lanes128<T> left, Lanes128<T> right) => new(Vector128.Min(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static Lanes128<T> AndNot(Lanes128<T> left, Lanes128<T> right) =>
        new(Vector128.AndNot(left.Lanes, right.Lanes));

    [MethodImpl(Inline)]
    public static bool AnyGreater(Lanes128<T> left, Lanes128<T> right) =>
        Vector128.GreaterThanAny(left.Lanes, right.Lanes);

    [MethodImpl(Inline)]
    public static Lanes128<T> IfEqual(Lanes128<T> left, Lanes128<T> right, Lanes128<T> then, Lanes128<T> otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.Equals(left.Lanes, right.Lanes), then.Lanes, otherwise.Lanes));

    [MethodImpl(Inline)]
    public static Lanes128<T> IfGreater(Lanes128<T> left, Lanes128<T> right, Lanes128<T> then, Lanes128<T> otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.GreaterThan(left.Lanes, right.Lanes), then.Lanes, otherwise.Lanes));

    [MethodImpl(Inline)]
    public static Lanes128<T> ShiftIn(Lanes128<T> value, T* incoming)
    {
        Vector128<byte> oneLaneBelow = Vector128<byte>.Indices - Vector128.Create((byte)sizeof(T));
        Vector128<byte> movedUp = Vector128.Shuffle(value.Lanes.AsByte(), oneLaneBelow);
        return new(movedUp.As<byte, T>() | Vector128.CreateScalar(*incoming));
    }

    [MethodImpl(Inline)]
    public static Lanes128<T> LoadBlocks(T* origin, int* offsets, int stride) => Load((T*)((byte*)origin + *offsets));

    [MethodImpl(Inline)]
    public static (Lanes128<T> Lower, Lanes128<T> Upper) Interleave(Lanes128<T> left, Lanes128<T> right)
    {
        if (Sse2.IsSupported)
        {
            return sizeof(T) == 2
                ? (From(Sse2.UnpackLow(left.Lanes.AsInt16(), right.Lanes.AsInt16())),
                    From(Sse2.UnpackHigh(left.Lanes.AsInt16(), right.Lanes.AsInt16())))
                : (From(Sse2.UnpackLow(left.Lanes.AsInt32(), right.Lanes.AsInt32())),
                    From(Sse2.UnpackHigh(left.Lanes.AsInt32(), right.Lanes.AsInt32())));
        }

        if (AdvSimd.Arm64.IsSupported)
        {
            return sizeof(T) == 2
                ? (From(AdvSimd.Arm64.ZipLow(left.Lanes.AsInt16(), right.Lanes.AsInt16())),
                    From(AdvSimd.Arm64.ZipHigh(left.Lanes.AsInt16(), right.Lanes.AsInt16())))
                : (From(AdvSimd.Arm64.ZipLow(left.Lanes.AsInt32(), right.Lanes.AsInt32())),
                    From(AdvSimd.Arm64.ZipHigh(left.Lanes.AsInt32(), right.Lanes.AsInt32())));
        }

        Vector128<T> lower = default, upper = default;
        for (int lane = 0; lane < Count; lane++)
        {
            Vector128<T> source = lane % 2 == 0 ? left.Lanes : right.Lanes;
            lower = lower.WithElement(lane, source[lane / 2]);
            upper = upper.WithElement(lane, source[(Count + lane) / 2]);
        }

        return (new(lower), new(upper));
    }

    [MethodImpl(Inline)]
    public static Lanes128<T> LookUpBytes(sbyte* table, Lanes128<T> indexes)
    {
        // Shuffle gives 0 for an index outside the vector, so each half answers only for its own entries.
        Vector128<sbyte> bytes = indexes.Lanes.AsSByte();
        Vector128<sbyte> low = Vector128.Shuffle(Vector128.Load(table), bytes);
        Vector128<sbyte> high = Vector128.Shuffle(Vector128.Load(table + 16), bytes - Vector128.Create((sbyte)16));
        return From(low | high);
    }

    [MethodImpl(Inline)]
    public void Store(T* destination) => Lanes.Store(destination);

    [MethodImpl(Inline)]
    private static Lanes128<T> From<TOther>(Vector128<TOther> value) => new(value.As<TOther, T>());
}
