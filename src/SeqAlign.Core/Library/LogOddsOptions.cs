namespace SeqAlign;

/// <summary>How a <see cref="LogOddsBuilder"/> counts and scales.</summary>
public sealed record LogOddsOptions
{
    /// <summary>Rows more identical than this, directly or through others, share the weight of one.</summary>
    public double ClusterIdentity { get; init; } = 1;

    /// <summary>Added to the count of every ordered pair of the letters seen.</summary>
    public double Pseudocount { get; init; } = 1;

    /// <summary>Score units in one bit.</summary>
    public double Scale { get; init; } = 2;
}
