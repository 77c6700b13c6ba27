namespace SeqAlign;

/// <summary>What each edit costs. Whatever is left unset costs 1.</summary>
public sealed record EditCosts
{
    /// <summary>A letter that only the query has.</summary>
    public double? Insertion { get; init; }

    /// <summary>A letter that only the target has.</summary>
    public double? Deletion { get; init; }

    /// <summary>A pair of unequal letters that <see cref="Matrix"/> does not list.</summary>
    public double? Substitution { get; init; }

    /// <summary>
    /// A cost for each pair of letters, the query's by row. Its <c>-</c> column and row give each letter's cost of
    /// insertion and of deletion, where those are unset.
    /// </summary>
    public SubstitutionMatrix? Matrix { get; init; }
}
