using SeqAlign.Pairwise;

namespace SeqAlign;

/// <summary>An edit distance with the edits that make it up.</summary>
public sealed class EditDistanceAlignment : EditDistance
{
    private readonly AlignedSpan _targetSpan;
    private readonly AlignedColumns _columns;

    internal EditDistanceAlignment(EditDistance distance, AlignedSpan targetSpan, AlignedColumns columns)
        : base(distance.QueryId, distance.TargetId, distance.Distance, distance.QueryLength, distance.TargetLength) =>
            (_targetSpan, _columns) = (targetSpan, columns);

    // PowerShell lists a class's own properties before those it inherits, so these are declared again to stay first.

    /// <inheritdoc cref="EditDistance.QueryId"/>
    public new string QueryId => base.QueryId;

    /// <inheritdoc cref="EditDistance.TargetId"/>
    public new string TargetId => base.TargetId;

    /// <inheritdoc cref="EditDistance.Distance"/>
    public new double Distance => base.Distance;

    /// <inheritdoc cref="EditDistance.Similarity"/>
    public new double Similarity => base.Similarity;

    /// <inheritdoc cref="EditDistance.QueryLength"/>
    public new int QueryLength => base.QueryLength;

    /// <inheritdoc cref="EditDistance.TargetLength"/>
    public new int TargetLength => base.TargetLength;

    /// <inheritdoc cref="Alignment.TargetStart"/>
    public int? TargetStart => _targetSpan.Start;

    /// <inheritdoc cref="Alignment.TargetEnd"/>
    public int? TargetEnd => _targetSpan.End;

    /// <inheritdoc cref="Alignment.Cigar"/>
    public string Cigar => _columns.Cigar;

    /// <inheritdoc cref="Alignment.AlignedQuery"/>
    public string AlignedQuery => _columns.AlignedQuery;

    /// <inheritdoc cref="Alignment.AlignedTarget"/>
    public string AlignedTarget => _columns.AlignedTarget;
}
