using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Batching;

/// <summary>Where local scores lie in signed lanes that do not saturate, with room to spare at both ends.</summary>
/// <param name="Zero">The value that stands for 0. A mismatch and a gap may lead on from it without wrapping.</param>
/// <param name="Ceiling">The highest value from which a match may lead on without wrapping.</param>
internal readonly record struct LaneRange(long Zero, long Ceiling)
{
    // Lanes pad a sequence to whole passes, which adds fewer columns than this.
    private const int PaddingColumns = 4;

    /// <summary>The highest score that the lanes hold.</summary>
    public long HighestScore => Ceiling - Zero;

    public static LaneRange Of(ScoringScheme scheme, long lowestValue, long highestValue) =>
        new(lowestValue + RoomBelow(scheme), highestValue - RoomAbove(scheme));

    /// <summary>How far from 0, either way, a value can lie in a table whose scores are not local.</summary>
    public static long Extent(ScoringScheme scheme, Boundary boundary, long rows, long columns)
    {
        GapCosts gaps = scheme.Insertion;
        long longestInsertion = gaps.Open + (rows * gaps.Extend);
        long longestDeletion = gaps.Open + ((columns + PaddingColumns) * gaps.Extend);
        long loss = (boundary.StartsInFirstColumn, boundary.StartsInFirstRow) switch
        {
            (true, true) => Math.Min(longestInsertion, longestDeletion),
            (true, false) => longestDeletion,
            (false, true) => longestInsertion,
            (false, false) => longestInsertion + longestDeletion,
        };
        long gain = Math.Min(rows, columns) * scheme.Scores.Highest;
        return Math.Max(loss + RoomBelow(scheme), gain + RoomAbove(scheme));
    }

    /// <summary>How far below the lowest best score a value of <see cref="LaneKernel{TLanes, T}"/> can be.</summary>
    private static long RoomBelow(ScoringScheme scheme) => scheme.Insertion.Open - Math.Min(0, scheme.Scores.Lowest);

    /// <summary>How far above the highest best score so far.</summary>
    private static long RoomAbove(ScoringScheme scheme) => scheme.Insertion.Extend + Math.Max(0, scheme.Scores.Highest);
}
