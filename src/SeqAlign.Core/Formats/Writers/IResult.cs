namespace SeqAlign.Formats.Writers;

/// <summary>The result for one pair as it reaches a writer: named values, which users may have added to, and perhaps an alignment.</summary>
internal interface IResult
{
    IEnumerable<string> Names { get; }

    /// <summary>Whether it has aligned rows; a score or a distance alone has none.</summary>
    bool HasAlignment { get; }

    /// <summary>The alignment. Throws, saying what is missing, where the values are not enough for one.</summary>
    Alignment Alignment { get; }

    /// <summary>A number, a truth value or text; null where there is none of that name.</summary>
    object? this[string name] { get; }
}
