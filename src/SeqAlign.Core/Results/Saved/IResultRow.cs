namespace SeqAlign;

/// <summary>A result as named values, such as a row of a saved table, or a result with columns added.</summary>
public interface IResultRow
{
    /// <summary>The names of its columns, in order.</summary>
    IEnumerable<string> Names { get; }

    /// <summary>The alignment that the values came from, which knows its whole sequences; otherwise null.</summary>
    Alignment? Source { get; }

    /// <summary>A number, a truth value or text, by its name in any case; null where there is none.</summary>
    object? this[string name] { get; }
}
