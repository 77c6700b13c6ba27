namespace SeqAlign;

/// <summary>One site of a primer or motif in a target.</summary>
public sealed class SequenceMatch
{
    private readonly Alignment _alignment;

    internal SequenceMatch(Alignment alignment) => _alignment = alignment;

    /// <inheritdoc cref="Alignment.QueryId"/>
    public string QueryId => _alignment.QueryId;

    /// <inheritdoc cref="Alignment.TargetId"/>
    public string TargetId => _alignment.TargetId;

    /// <summary>The number of mismatches and gap columns.</summary>
    public int Distance => _alignment.Length - _alignment.Matches;

    /// <inheritdoc cref="Alignment.Strand"/>
    public string Strand => _alignment.Strand;

    /// <summary>The first position of the site, on the forward strand.</summary>
    public int TargetStart => _alignment.TargetStart!.Value;

    /// <summary>The last position of the site. Across the origin of a circle, it is below the start.</summary>
    public int TargetEnd => _alignment.TargetEnd!.Value;

    /// <inheritdoc cref="Alignment.Cigar"/>
    public string Cigar => _alignment.Cigar;

    /// <inheritdoc cref="Alignment.AlignedQuery"/>
    public string AlignedQuery => _alignment.AlignedQuery;

    /// <inheritdoc cref="Alignment.AlignedTarget"/>
    public string AlignedTarget => _alignment.AlignedTarget;

    /// <summary><see cref="Strand"/> as an enum.</summary>
    public Strand GetStrand() => _alignment.GetStrand();

    /// <summary>The same columns as an alignment, whose score is minus the distance.</summary>
    public Alignment GetAlignment() => _alignment;

    /// <summary>The ids and the place.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{QueryId} in {TargetId}: {TargetStart}-{TargetEnd}");
}
