namespace SeqAlign;

/// <summary>Where a gap sits when it could slide without changing the score.</summary>
public enum GapPlacement
{
    /// <summary>As far left as it can.</summary>
    Left,

    /// <summary>As far right as it can.</summary>
    Right,
}
