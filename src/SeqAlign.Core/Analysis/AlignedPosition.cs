namespace SeqAlign;

/// <summary>
/// A position of one sequence and what faces it in the other. That side is null where the letter faces a gap or lies
/// outside the alignment.
/// </summary>
public sealed class AlignedPosition
{
    internal AlignedPosition()
    {
    }

    /// <summary>The query's id.</summary>
    public string QueryId { get; internal init; } = "";

    /// <summary>The target's id.</summary>
    public string TargetId { get; internal init; } = "";

    /// <summary>The position in the query as given.</summary>
    public int? QueryPosition { get; internal init; }

    /// <summary>The position in the target.</summary>
    public int? TargetPosition { get; internal init; }

    /// <summary>The query's letter as its row has it; null where the alignment does not hold it.</summary>
    public string? QueryLetter { get; internal init; }

    /// <summary>The target's letter, likewise.</summary>
    public string? TargetLetter { get; internal init; }
}
