using System.Runtime.CompilerServices;
using SeqAlign.Model;

namespace SeqAlign.Kernels;

/// <summary>The sentences that -Verbose shows. The kernels that ran supply their own names.</summary>
internal static class Algorithms
{
    public const string BoundAlone = "Algorithm: a bound on the score, which left no tile to fill.";

    public static string Using(string kernel) => $"Algorithm: {kernel}.";

    public static string WholeTable(string kernels) => $"Algorithm: the whole table, on {kernels}.";

    public static string Band(string kernels, PairProblem problem, double share, int sweeps)
    {
        string extent = FormattableString.Invariant(
            $"{problem.Rows} x {problem.Columns} letters, {100 * share:0.#}% of the table in {sweeps} sweep(s)");
        return $"Algorithm: a band proven to hold the optimum, on {kernels}; {extent}.";
    }

    /// <summary>Such as <c>16-bit lanes of 256-bit vectors</c>, for a kernel's name.</summary>
    public static string Lanes<TLanes, T>() =>
        $"{8 * Unsafe.SizeOf<T>()}-bit lanes of {8 * Unsafe.SizeOf<TLanes>()}-bit vectors";
}
