using SeqAlign.Pairwise;

namespace SeqAlign;

/// <summary>The score of the best alignment of a pair, without the alignment.</summary>
public sealed class AlignmentScore
{
    private readonly bool _isReverse;

    internal AlignmentScore(PairOrigin origin, double score, (int Query, int Target) lengths, bool isReverse, string mode, string scoring)
    {
        Origin = origin;
        Score = score;
        (QueryLength, TargetLength) = lengths;
        _isReverse = isReverse;
        Mode = mode;
        Scoring = scoring;
    }

    /// <inheritdoc cref="Alignment.QueryId"/>
    public string QueryId => Origin.Query.Id;

    /// <inheritdoc cref="Alignment.TargetId"/>
    public string TargetId => Origin.Target.Id;

    /// <inheritdoc cref="Alignment.Score"/>
    public double Score { get; }

    /// <inheritdoc cref="Alignment.QueryLength"/>
    public int QueryLength { get; }

    /// <inheritdoc cref="Alignment.TargetLength"/>
    public int TargetLength { get; }

    /// <inheritdoc cref="Alignment.Strand"/>
    public string Strand => _isReverse ? nameof(SeqAlign.Strand.Reverse) : nameof(SeqAlign.Strand.Forward);

    /// <inheritdoc cref="Alignment.Mode"/>
    public string Mode { get; }

    /// <inheritdoc cref="Alignment.Scoring"/>
    public string Scoring { get; }

    internal PairOrigin Origin { get; }

    /// <summary>The ids and the score.</summary>
    public override string ToString() => FormattableString.Invariant($"{QueryId} vs {TargetId}: {Score}");
}
