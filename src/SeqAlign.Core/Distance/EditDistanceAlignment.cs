namespace SeqAlign;

/// <summary>An edit distance with the edits that make it up.</summary>
public sealed class EditDistanceAlignment : EditDistance
{
    private readonly Alignment _alignment;

    internal EditDistanceAlignment(EditDistance distance, Alignment alignment)
        : base(distance) => _alignment = alignment;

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
    public int? TargetStart => _alignment.TargetStart;

    /// <inheritdoc cref="Alignment.TargetEnd"/>
    public int? TargetEnd => _alignment.TargetEnd;

    /// <inheritdoc cref="Alignment.Cigar"/>
    public string Cigar => _alignment.Cigar;

    /// <inheritdoc cref="Alignment.AlignedQuery"/>
    public string AlignedQuery => _alignment.AlignedQuery;

    /// <inheritdoc cref="Alignment.AlignedTarget"/>
    public string AlignedTarget => _alignment.AlignedTarget;

    /// <summary>The same columns as an alignment, whose score is minus the distance.</summary>
    public Alignment GetAlignment() => _alignment;
}
