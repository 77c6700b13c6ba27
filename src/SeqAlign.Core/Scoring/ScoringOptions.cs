namespace SeqAlign;

/// <summary>How to score. Whatever is left unset takes BLAST's default for the pair's letters.</summary>
public sealed record ScoringOptions
{
    /// <summary>Scores for pairs of letters, in place of <see cref="Match"/> and <see cref="Mismatch"/>.</summary>
    public SubstitutionMatrix? Matrix { get; init; }

    /// <summary>The score of equal letters; 2 where only <see cref="Mismatch"/> is set.</summary>
    public double? Match { get; init; }

    /// <summary>The score of unequal letters; -3 where only <see cref="Match"/> is set.</summary>
    public double? Mismatch { get; init; }

    /// <summary>A linear gap cost: a gap of k costs k times this. The sign is ignored.</summary>
    public double? Gap { get; init; }

    /// <summary>The cost of a gap's first letter. The sign is ignored.</summary>
    public double? GapOpen { get; init; }

    /// <summary>The cost of each further letter of a gap. The sign is ignored.</summary>
    public double? GapExtend { get; init; }

    /// <summary>
    /// With <see cref="LongGapExtend"/>, a second affine cost, for long gaps: a gap pays the lesser of the two. This is
    /// the cost of its first letter. The sign is ignored. Multiple alignments and searches for repeats refuse it.
    /// </summary>
    public double? LongGapOpen { get; init; }

    /// <summary>The cost of each further letter of a long gap, which may be 0. The sign is ignored.</summary>
    public double? LongGapExtend { get; init; }

    /// <summary>
    /// The cost of a gap by its length, in place of all the costs above. It is called once for each length, on a
    /// thread that called the library.
    /// </summary>
    public Func<int, double>? GapFunction { get; init; }

    /// <summary>Longer gaps are not allowed, which bounds the time that a <see cref="GapFunction"/> takes.</summary>
    public int? MaximumGapLength { get; init; }

    /// <summary>Overrides what the letters suggest.</summary>
    public SequenceType SequenceType { get; init; }

    /// <summary>Whether upper and lower case are different letters.</summary>
    public bool CaseSensitive { get; init; }

    /// <summary>Whether lower-case letters are read as N, or as X in a protein. They match nothing.</summary>
    public bool SoftMask { get; init; }

    /// <summary>Whether the scores of letters are left to the defaults.</summary>
    internal bool HasDefaultScores => Matrix is null && Match is null && Mismatch is null;

    /// <summary>A further value that must be a whole number of score steps.</summary>
    internal double AlsoExact { get; init; }

    /// <summary>Set by the work that is exact under the costs of long gaps, so that any other refuses them.</summary>
    internal bool AllowsLongGaps { get; init; }
}
