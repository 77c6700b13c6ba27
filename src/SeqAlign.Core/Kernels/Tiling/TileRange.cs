using SeqAlign.Kernels.Vectors;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Tiling;

/// <summary>
/// Bounds on every value that <see cref="StripedKernel{TLanes, T}"/> computes in a tile, known from its edges before it
/// is filled. Lanes hold offsets into this range, so they never overflow however large the scores themselves grow.
/// </summary>
internal readonly record struct TileRange(long Lowest, long Highest)
{
    public long Extent => Highest - Lowest;

    public static TileRange Of(in Tile tile)
    {
        (long topLowest, long topHighest) = Spans.Range(tile.Top.Best.AsSpan(0, tile.Width + 1));
        (long leftLowest, long leftHighest) = Spans.Range(tile.Left.Best.AsSpan(0, tile.Height + 1));
        ScoringScheme scheme = tile.Scheme;
        long diagonal = Math.Min(tile.Height, tile.Width);

        // Any cell is within one gap of the nearer edge; one more gap or pair of letters may lead on from it.
        long gaps = (2 * scheme.Insertion.Open) + (diagonal * scheme.Insertion.Extend);
        long loss = gaps + Math.Max(0, -scheme.Scores.Lowest) + (scheme.Insertion.Long?.Existence ?? 0);
        long gain = diagonal * Math.Max(0, scheme.Scores.Highest);
        long tilt = (tile.Height + tile.Width) * scheme.Insertion.Extend;
        long start = tile.Problem.Boundary.StartsAnywhere ? 0 : long.MinValue;
        long ceiling = Math.Max(Math.Max(topHighest, leftHighest), start);
        return new TileRange(Math.Min(topLowest, leftLowest) - loss, ceiling + gain + tilt);
    }
}
