using SeqAlign.Model;

namespace SeqAlign.Comparing.Placing;

/// <summary>Where a query lies on its reference.</summary>
/// <param name="Path">It starts within the reference, and on a circle may run on past its end.</param>
/// <param name="Strand">The strand of the query that the path reads.</param>
internal sealed record Placement(EditPath Path, Strand Strand)
{
    /// <summary>
    /// For a query that goes once round, the letter of that strand at which the path starts and ends; otherwise null.
    /// </summary>
    public int? Rotation { get; init; }

    /// <summary>Whether the query fits another place as well.</summary>
    public bool HasRival { get; init; }
}
