namespace SeqAlign;

/// <summary>What kind of edit distance to measure.</summary>
public sealed record EditDistanceOptions
{
    /// <summary>What part of the target counts.</summary>
    public EditDistanceMode Mode { get; init; }

    /// <summary>Whether upper and lower case differ.</summary>
    public bool CaseSensitive { get; init; }

    /// <summary>What each edit costs.</summary>
    public EditCosts Costs { get; init; } = new();
}
