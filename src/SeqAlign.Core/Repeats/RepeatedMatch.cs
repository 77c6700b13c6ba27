using SeqAlign.Results;

namespace SeqAlign;

/// <summary>One of the non-overlapping copies of a query in a target.</summary>
public sealed class RepeatedMatch : Alignment
{
    private readonly RepeatMode _mode;

    internal RepeatedMatch(AlignmentFacts facts, RepeatMode mode, int matchNumber, int copies, double totalScore)
        : base(facts)
    {
        _mode = mode;
        MatchNumber = matchNumber;
        Copies = copies;
        TotalScore = totalScore;
    }

    // PowerShell lists a class's own properties before those it inherits, so these are declared again to stay first.

    /// <inheritdoc cref="Alignment.QueryId"/>
    public new string QueryId => base.QueryId;

    /// <inheritdoc cref="Alignment.TargetId"/>
    public new string TargetId => base.TargetId;

    /// <inheritdoc cref="Alignment.Score"/>
    public new double Score => base.Score;

    /// <inheritdoc cref="Alignment.Identity"/>
    public new double Identity => base.Identity;

    /// <inheritdoc cref="Alignment.Similarity"/>
    public new double Similarity => base.Similarity;

    /// <inheritdoc cref="Alignment.Length"/>
    public new int Length => base.Length;

    /// <inheritdoc cref="Alignment.Matches"/>
    public new int Matches => base.Matches;

    /// <inheritdoc cref="Alignment.Mismatches"/>
    public new int Mismatches => base.Mismatches;

    /// <inheritdoc cref="Alignment.Gaps"/>
    public new int Gaps => base.Gaps;

    /// <inheritdoc cref="Alignment.GapOpens"/>
    public new int GapOpens => base.GapOpens;

    /// <inheritdoc cref="Alignment.QueryStart"/>
    public new int? QueryStart => base.QueryStart;

    /// <inheritdoc cref="Alignment.QueryEnd"/>
    public new int? QueryEnd => base.QueryEnd;

    /// <inheritdoc cref="Alignment.QueryLength"/>
    public new int QueryLength => base.QueryLength;

    /// <inheritdoc cref="Alignment.TargetStart"/>
    public new int? TargetStart => base.TargetStart;

    /// <inheritdoc cref="Alignment.TargetEnd"/>
    public new int? TargetEnd => base.TargetEnd;

    /// <inheritdoc cref="Alignment.TargetLength"/>
    public new int TargetLength => base.TargetLength;

    /// <inheritdoc cref="Alignment.Strand"/>
    public new string Strand => base.Strand;

    /// <inheritdoc cref="Alignment.Mode"/>
    public new string Mode => base.Mode;

    /// <inheritdoc cref="Alignment.Scoring"/>
    public new string Scoring => base.Scoring;

    /// <inheritdoc cref="Alignment.Cigar"/>
    public new string Cigar => base.Cigar;

    /// <inheritdoc cref="Alignment.AlignedQuery"/>
    public new string AlignedQuery => base.AlignedQuery;

    /// <inheritdoc cref="Alignment.AlignedTarget"/>
    public new string AlignedTarget => base.AlignedTarget;

    /// <summary>The place of this match along the target, from 1.</summary>
    public int MatchNumber { get; }

    /// <summary>The copies of the query that the match uses, whole or in part; more than 1 only in tandem.</summary>
    public int Copies { get; }

    /// <summary>The sum of (score - threshold) over all matches of the pair.</summary>
    public double TotalScore { get; }

    /// <summary><see cref="Mode"/> as the enum that the search was given.</summary>
    public RepeatMode GetRepeatMode() => _mode;
}
