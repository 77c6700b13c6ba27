using System.Runtime.CompilerServices;
using SeqAlign.Multiple.Columns;
using SeqAlign.Sequences;

namespace SeqAlign.Multiple.Exact;

/// <summary>The best score that two sequences can still add from each pair of positions, under linear gaps.</summary>
internal sealed class PairBound
{
    /// <summary>A move has a bit for each of the two sequences that gives a letter to the column.</summary>
    public const int Moves = 4;

    public const int TakesUpper = 1;
    public const int TakesLower = 2;

    private const int TakesBoth = TakesUpper | TakesLower;
    private const int Codes = Letters.CodeCount;

    // More than any slack, and small enough to add up over every pair.
    private const long Barred = 1L << 56;

    private readonly ushort[] _upper, _lower;
    private readonly long[] _scores;
    private readonly long[] _best;

    /// <summary><paramref name="scores"/> are those of <see cref="ColumnScorer.PairScores"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PairBound(ushort[] upper, ushort[] lower, long[] scores, CancellationToken cancellation)
    {
        _upper = upper;
        _lower = lower;
        _scores = scores;
        _best = new long[(upper.Length + 1) * (lower.Length + 1)];
        Span<long> losses = stackalloc long[Moves];
        for (int row = upper.Length; row >= 0; row--)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int column = row == upper.Length ? lower.Length - 1 : lower.Length; column >= 0; column--)
            {
                // The cell still holds 0, so each loss is minus the best score by way of that move.
                Losses(row, column, losses);
                long least = Math.Min(losses[TakesUpper], Math.Min(losses[TakesLower], losses[TakesBoth]));
                _best[(row * (lower.Length + 1)) + column] = -least;
            }
        }
    }

    public static long Bytes(int upperLength, int lowerLength) =>
        (upperLength + 1L) * (lowerLength + 1L) * sizeof(long);

    /// <summary>How far each move falls short of this pair's best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Losses(int row, int column, Span<long> losses)
    {
        int width = _lower.Length + 1;
        int cell = (row * width) + column;
        bool hasUpper = row < _upper.Length;
        bool hasLower = column < _lower.Length;
        long best = _best[cell];
        losses[0] = 0;
        losses[TakesUpper] = hasUpper ? best - _best[cell + width] - _scores[_upper[row] * Codes] : Barred;
        losses[TakesLower] = hasLower ? best - _best[cell + 1] - _scores[_lower[column]] : Barred;
        losses[TakesBoth] = hasUpper && hasLower
            ? best - _best[cell + width + 1] - _scores[(_upper[row] * Codes) + _lower[column]]
            : Barred;
    }
}
