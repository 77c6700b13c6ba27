using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SeqAlign.Kernels.Vectors;

/// <summary>128-bit lanes: SSE, or NEON on Arm.</summary>
internal readonly unsafe struct Lanes128<T>(Vector128<T> lanes) : ILanes<Lanes128<T>, T>
    where T : unmanaged, INumberBase<T>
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
    public static Lanes128<T> Add(Lanes128<T> left, Lanes128<T>* right) =>
        new(left.Lanes + Vector128.Load((T*)right));

    [MethodImpl(Inline)]
    public static Lanes128<T> AddSaturate(Lanes128<T> left, Lanes128<T>* right) =>
        new(Vector128.AddSaturate(left.Lanes, Vector128.Load((T*)right)));

    [MethodImpl(Inline)]
    public static Lanes128<T> Subtract(Lanes128<T> left, Lanes128<T>* right) =>
        new(left.Lanes - Vector128.Load((T*)right));

    [MethodImpl(Inline)]
    public static Lanes128<T> Max(Lanes128<T> left, Lanes128<T>* right) =>
        new(Vector128.Max(left.Lanes, Vector128.Load((T*)right)));

    [MethodImpl(Inline)]
    public static Lanes128<T> Xor(Lanes128<T> left, Lanes128<T>* right) =>
        new(left.Lanes ^ Vector128.Load((T*)right));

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
    public static Lanes128<T> ShiftIn(Lanes128<T> value, T* incoming) =>
        MovedUp(value, (byte)sizeof(T)) | new Lanes128<T>(Vector128.CreateScalar(*incoming));

    /// <summary>The highest lane, in every lane.</summary>
    [MethodImpl(Inline)]
    public static Lanes128<T> BroadcastLast(Lanes128<T> value)
    {
        Vector128<byte> inLastLane = Vector128<byte>.Indices | Vector128.Create((byte)(16 - sizeof(T)));
        return From(Vector128.Shuffle(value.Lanes.AsByte(), inLastLane));
    }

    [MethodImpl(Inline)]
    public static Lanes128<T> RunningMaximum(Lanes128<T> value)
    {
        if (sizeof(T) == 2)
        {
            value = Max(value, MovedUp(value, 2));
        }

        value = Max(value, MovedUp(value, 4));
        return Max(value, MovedUp(value, 8));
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

    /// <summary>Zeros come in below.</summary>
    [MethodImpl(Inline)]
    private static Lanes128<T> MovedUp(Lanes128<T> value, byte bytes) =>
        From(Vector128.Shuffle(value.Lanes.AsByte(), Vector128<byte>.Indices - Vector128.Create(bytes)));

    [MethodImpl(Inline)]
    private static Lanes128<T> From<TOther>(Vector128<TOther> value) => new(value.As<TOther, T>());
}
