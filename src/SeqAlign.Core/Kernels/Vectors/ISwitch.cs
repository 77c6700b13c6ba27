namespace SeqAlign.Kernels.Vectors;

/// <summary>
/// A flag that is a type argument, so that the JIT compiles a loop with and without it and neither copy tests it.
/// </summary>
internal interface ISwitch
{
    static abstract bool IsOn { get; }
}

internal readonly struct On : ISwitch
{
    public static bool IsOn => true;
}

internal readonly struct Off : ISwitch
{
    public static bool IsOn => false;
}
