using SeqAlign.Sequences;
using SeqAlign.Text;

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

    /// <summary>
    /// Whether swapping two neighbours costs 1. No letter is edited twice (optimal string alignment).
    /// </summary>
    public bool Transposition { get; init; }

    /// <summary>
    /// Whether diacritics are taken off first. Lengths, positions and rows are then of the plain text.
    /// </summary>
    public bool IgnoreAccent { get; init; }

    /// <summary>Whether an IUPAC code in the query matches each base, or narrower code, that it stands for.</summary>
    public bool Iupac { get; init; }

    /// <summary>Whether a fit may cross the target's origin, in <see cref="EditDistanceMode.Fitting"/> mode.</summary>
    public bool Circular { get; init; }

    internal MatchTable? Codes => Iupac ? MatchTable.Of(nucleotide: true, CaseSensitive) : null;

    /// <summary>A text as it is compared.</summary>
    internal string Plain(string text) => IgnoreAccent ? Accents.Remove(text) : text;

    internal void Validate()
    {
        SeqAlignException.ThrowIfInvalid(
            Circular && Mode != EditDistanceMode.Fitting,
            $"{Term.CircularDistance} needs {Term.FittingDistance}.");
        SeqAlignException.ThrowIfInvalid(
            IgnoreAccent && !Accents.AreKnown,
            $"{Term.IgnoreAccent} needs Unicode tables that .NET's invariant mode lacks.");
    }
}
