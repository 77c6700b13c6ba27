namespace SeqAlign;

/// <summary>What part of the target the whole query is compared with.</summary>
public enum EditDistanceMode
{
    /// <summary>The whole target.</summary>
    Global,

    /// <summary>Its nearest substring.</summary>
    Fitting,

    /// <summary>Its nearest prefix.</summary>
    Prefix,
}
