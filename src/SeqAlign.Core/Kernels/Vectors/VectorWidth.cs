using System.Runtime.Intrinsics;

namespace SeqAlign.Kernels.Vectors;

/// <summary>The size of the vectors that kernels use.</summary>
internal enum VectorWidth
{
    Scalar = 0,
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

internal static class VectorWidths
{
    public static VectorWidth Widest
    {
        get
        {
            if (Vector512.IsHardwareAccelerated)
            {
                return VectorWidth.Bits512;
            }

            if (Vector256.IsHardwareAccelerated)
            {
                return VectorWidth.Bits256;
            }

            return Vector128.IsHardwareAccelerated ? VectorWidth.Bits128 : VectorWidth.Scalar;
        }
    }

    public static int Bytes(this VectorWidth width) => (int)width / 8;
}
