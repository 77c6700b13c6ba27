using SeqAlign.Results;

namespace SeqAlign;

/// <summary>The score of the best alignment of a pair, without the alignment.</summary>
public sealed class AlignmentScore
{
    // A search makes millions of these, so whatever they have in common is held once.
    private readonly PairSetting _setting;
    private readonly SequenceRecord _query, _target;

    internal AlignmentScore(
        SequenceRecord query, SequenceRecord target, (int Query, int Target) lengths, double score, PairSetting setting)
    {
        _query = query;
        _target = target;
        _setting = setting;
        QueryLength = lengths.Query;
        TargetLength = lengths.Target;
        Score = score;
    }

    /// <inheritdoc cref="Alignment.QueryId"/>
    public string QueryId => _query.Id;

    /// <inheritdoc cref="Alignment.TargetId"/>
    public string TargetId => _target.Id;

    /// <inheritdoc cref="Alignment.Score"/>
    public double Score { get; }

    /// <inheritdoc cref="Alignment.QueryLength"/>
    public int QueryLength { get; }

    /// <inheritdoc cref="Alignment.TargetLength"/>
    public int TargetLength { get; }

    /// <inheritdoc cref="Alignment.Strand"/>
    public string Strand => GetStrand().ToString();

    /// <inheritdoc cref="Alignment.Mode"/>
    public string Mode => _setting.Mode.ToText();

    /// <inheritdoc cref="Alignment.Scoring"/>
    public string Scoring => _setting.Scoring;

    internal PairOrigin Origin => _setting.OriginOf(_query, _target);

    /// <inheritdoc cref="Alignment.GetStrand"/>
    public Strand GetStrand() => _setting.Strand;

    /// <summary><see cref="Mode"/> as an enum.</summary>
    public AlignmentMode GetMode() => _setting.Mode.ToAlignmentMode()!.Value;

    /// <inheritdoc cref="Alignment.GetFrame"/>
    public int? GetFrame() => _setting.Translation?.Frame;

    /// <summary>The ids and the score.</summary>
    public override string ToString() => FormattableString.Invariant($"{QueryId} vs {TargetId}: {Score}");
}
