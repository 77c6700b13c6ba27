using System.Diagnostics;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Batching;

/// <summary>
/// A scoring as <see cref="BoundPass{TLanes}"/> takes it. Dear mismatches and gaps are made cheaper until they leave
/// most of a byte to the scores, which can only raise a bound.
/// </summary>
internal sealed class BoundScores
{
    /// <summary>The columns of a pass, over which the tilt rises.</summary>
    public const int PassColumns = 8;

    /// <summary>Above this score for two letters, a byte would hold too short an alignment to rule much out.</summary>
    public const int HighestScore = 40;

    private const int DearestMismatch = 24, DearestExistence = 40, DearestExtend = 4;

    public BoundScores(ScoringScheme scheme)
    {
        Debug.Assert(CanRelax(scheme));
        Extend = (int)Math.Min(scheme.Insertion.Extend, DearestExtend);
        Existence = (int)Math.Min(scheme.Insertion.Open - Extend, DearestExistence);
        int lowest = (int)Math.Clamp(scheme.Scores.Lowest, -DearestMismatch, 0);
        int highest = (int)Math.Max(scheme.Scores.Highest, 0);
        Table = Array.ConvertAll(scheme.ByteScores!, score => (sbyte)Math.Max(score, lowest));

        // The most that one row takes from a cell at the floor, and the most that two rows add to the peak.
        Floor = sbyte.MinValue - lowest + Math.Max(Existence, PassColumns * Extend);
        Ceiling = sbyte.MaxValue - Existence - (2 * (highest + Extend));
        Debug.Assert(sbyte.MinValue <= Floor && Floor < Ceiling && Ceiling <= sbyte.MaxValue);
    }

    public int Existence { get; }

    public int Extend { get; }

    /// <summary>The scheme's byte scores, with the dearest mismatches made cheaper.</summary>
    public sbyte[] Table { get; }

    /// <summary>The byte that stands for a score of 0. Nothing falls so far below it as to wrap.</summary>
    public int Floor { get; }

    /// <summary>Nothing rises so far as to wrap before the peak has passed this byte.</summary>
    public int Ceiling { get; }

    /// <summary>No bound is lower, so a threshold has to be higher to rule anything out.</summary>
    public int LowestBound => Existence + (PassColumns / 2 * Extend);

    public static bool CanRelax(ScoringScheme scheme) =>
        scheme is { HasPlainGaps: true, ByteScores: not null, Scores.Highest: <= HighestScore };
}
