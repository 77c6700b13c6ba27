using System.Runtime.CompilerServices;
using SeqAlign.Sequences;

namespace SeqAlign.Multiple.Exact;

/// <summary>The best score that two sequences can still add from each pair of positions, under linear gaps.</summary>
internal sealed class PairBound
{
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
        (_upper, _lower, _scores) = (upper, lower, scores);
        _best = new long[(upper.Length + 1) * (lower.Length + 1)];
        Span<long> moves = stackalloc long[4];
        for (int row = upper.Length; row >= 0; row--)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int column = row == upper.Length ? lower.Length - 1 : lower.Length; column >= 0; column--)
            {
                // The cell still holds 0, so each loss is minus the best score by way of that move.
                Losses(row, column, moves);
                _best[(row * (lower.Length + 1)) + column] = -Math.Min(moves[1], Math.Min(moves[2], moves[3]));
            }
        }
    }

    public static long Bytes(int upperLength, int lowerLength) => (upperLength + 1L) * (lowerLength + 1L) * sizeof(long);

    /// <summary>
    /// How far each move falls short of this pair's best. Bit 0 of a move takes a letter of the upper sequence, bit 1 of the lower.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Losses(int row, int column, Span<long> losses)
    {
        int width = _lower.Length + 1, cell = (row * width) + column;
        bool hasUpper = row < _upper.Length, hasLower = column < _lower.Length;
        long best = _best[cell];
        losses[0] = 0;
        losses[1] = hasUpper ? best - _best[cell + width] - _scores[_upper[row] * Codes] : Barred;
        losses[2] = hasLower ? best - _best[cell + 1] - _scores[_lower[column]] : Barred;
        losses[3] = hasUpper && hasLower ? best - _best[cell + width + 1] - _scores[(_upper[row] * Codes) + _lower[column]] : Barred;
    }
}
