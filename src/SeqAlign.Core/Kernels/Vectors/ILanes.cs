using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Kernels.Vectors;

/// <summary>
/// A vector of integer lanes. Kernels are written once against this, and the JIT compiles a copy for each width.
/// Every operation has a portable form, so each width runs, and can be tested, on any processor.
/// </summary>
internal unsafe interface ILanes<TSelf, T>
    where TSelf : unmanaged, ILanes<TSelf, T>
    where T : unmanaged, INumberBase<T>
{
    static abstract int Count { get; }

    /// <summary>0, 1, 2 ...</summary>
    static abstract TSelf Indexes { get; }

    /// <summary>The highest lane.</summary>
    T Last { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator |(TSelf left, TSelf right);

    static abstract TSelf operator ^(TSelf left, TSelf right);

    static abstract TSelf operator ~(TSelf value);

    static abstract TSelf operator <<(TSelf value, int bits);

    static abstract TSelf operator >>(TSelf value, int bits);

    static abstract TSelf operator >>>(TSelf value, int bits);

    static abstract TSelf Broadcast(T value);

    /// <summary>As many of a number's low bits as a lane holds, in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual TSelf Of(long value) => TSelf.Broadcast(T.CreateTruncating(value));

    static abstract TSelf Load(T* source);

    static abstract TSelf AddSaturate(TSelf left, TSelf right);

    static abstract TSelf SubtractSaturate(TSelf left, TSelf right);

    static abstract TSelf Max(TSelf left, TSelf right);

    static abstract TSelf Min(TSelf left, TSelf right);

    // The forms with a pointer compile to one instruction with its load, which those with a value do not.
    static abstract TSelf Add(TSelf left, TSelf* right);

    static abstract TSelf AddSaturate(TSelf left, TSelf* right);

    static abstract TSelf Subtract(TSelf left, TSelf* right);

    static abstract TSelf Max(TSelf left, TSelf* right);

    static abstract TSelf Xor(TSelf left, TSelf* right);

    /// <summary>left &amp; ~right</summary>
    static abstract TSelf AndNot(TSelf left, TSelf right);

    static abstract bool AnyGreater(TSelf left, TSelf right);

    static abstract TSelf IfEqual(TSelf left, TSelf right, TSelf then, TSelf otherwise);

    static abstract TSelf IfGreater(TSelf left, TSelf right, TSelf then, TSelf otherwise);

    /// <summary>Moves each lane one up and puts <c>*incoming</c> in lane 0. Lanes of 16 bits or more.</summary>
    static abstract TSelf ShiftIn(TSelf value, T* incoming);

    /// <summary>Raises each lane to the highest of those below it. Unsigned lanes of 16 or 32 bits.</summary>
    static abstract TSelf RunningMaximum(TSelf value);

    /// <summary>Replaces each byte, which must be below 32, by that entry of a 32-byte table.</summary>
    static abstract TSelf LookUpBytes(sbyte* table, TSelf indexes);

    void Store(T* destination);
}
