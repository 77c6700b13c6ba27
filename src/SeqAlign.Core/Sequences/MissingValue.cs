namespace SeqAlign.Sequences;

/// <summary>What programs and people write where there is no sequence. Some of it would pass for IUPAC codes.</summary>
internal static class MissingValue
{
    public static bool Is(string text) => text
        is "NA" or "N/A" or "n/a" or "#N/A" or "<NA>" or "NaN" or "nan" or "NULL" or "null" or "None" or "none"
        or "TBD" or "tbd" or "TBA" or "n.a." or "n.d." or "Sequence unavailable";

    /// <summary>A primer is never so short that it could be meant as one of these, which are peptides too.</summary>
    public static bool IsForPrimer(string text) =>
        Is(text) || text.ToUpperInvariant() is "NA" or "NAN" or "ND" or "TBD" or "TBA" or "TBC" or "X";
}
