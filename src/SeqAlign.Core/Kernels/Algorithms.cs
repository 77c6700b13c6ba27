using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels;

/// <summary>What -Verbose calls each way of solving a pair.</summary>
internal static class Algorithms
{
    public const string DiagonalTransition = "Algorithm: diagonal transition, as the distance is small.";

    public const string WordBitVectors = "Algorithm: bit vectors in machine words.";

    public static string Lanes(int bits, VectorWidth width) => $"Algorithm: one pair in each {bits}-bit lane of {(int)width}-bit vectors.";

    public static string WholeTable(PairProblem problem, VectorWidth width) => $"Algorithm: the whole table, on {Kernel(problem, width)}.";

    public static string Band(PairProblem problem, VectorWidth width, double share, int sweeps) => FormattableString.Invariant(
        $"Algorithm: a band proven to hold the optimum, on {Kernel(problem, width)}; {problem.Rows} x {problem.Columns} letters, {100 * share:0.#}% of the table in {sweeps} sweep(s).");

    private static string Kernel(PairProblem problem, VectorWidth width)
    {
        ScoringScheme scheme = problem.Scheme;
        return width == VectorWidth.Scalar || !scheme.HasPlainGaps ? "the scalar kernel"
            : scheme.HasUnitCosts && !problem.Boundary.EndsAnywhere ? $"bit vectors in {(int)width}-bit vectors"
            : $"anti-diagonals in {(int)width}-bit vectors";
    }
}
