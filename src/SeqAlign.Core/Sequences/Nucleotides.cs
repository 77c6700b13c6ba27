using System.Buffers;

namespace SeqAlign.Sequences;

/// <summary>Recognises and reverse-complements DNA and RNA.</summary>
internal static class Nucleotides
{
    private const string IupacCodes = "ACGTURYSWKMBDHVNacgturyswkmbdhvn";

    // X is no IUPAC code, but masking tools write it and it has no strand.
    private const string Stranded = IupacCodes + "Xx";
    private const string Complements = "TGCAAYRSWMKVHDBNtgcaayrswmkvhdbnXx";

    private static readonly SearchValues<char> Iupac = SearchValues.Create(IupacCodes);
    private static readonly SearchValues<char> Bases = SearchValues.Create("ACGTUacgtu");
    private static readonly SearchValues<char> BasesOrUnknown = SearchValues.Create("ACGTUNacgtun");
    private static readonly SearchValues<char> Complementable = SearchValues.Create(Stranded);
    private static readonly char[] ComplementOf = [.. Enumerable.Range(0, 128).Select(code => Complement((char)code))];

    /// <summary>At least 90% ACGTUN, or wholly IUPAC codes and at least half ACGTU. True of an empty sequence.</summary>
    public static bool IsNucleotide(ReadOnlySpan<char> letters) =>
        HasAtMostOthers(letters, BasesOrUnknown, letters.Length / 10)
        || (!letters.ContainsAnyExcept(Iupac) && HasAtMostOthers(letters, Bases, letters.Length / 2));

    public static bool AreAllIupac(ReadOnlySpan<char> letters) => !letters.ContainsAnyExcept(Iupac);

    /// <summary>Keeps case, and keeps RNA as RNA.</summary>
    public static string ReverseComplement(string letters, string id)
    {
        int stray = letters.AsSpan().IndexOfAnyExcept(Complementable);
        if (stray >= 0)
        {
            throw new SeqAlignException(
                "NoReverseStrand",
                $"Sequence '{id}' has no reverse strand: '{letters[stray]}' at position {stray + 1} is not a nucleotide code.");
        }

        return string.Create(letters.Length, letters, static (reversed, forward) =>
        {
            for (int position = 0; position < forward.Length; position++)
            {
                reversed[^(position + 1)] = ComplementOf[forward[position]];
            }

            if (forward.AsSpan().ContainsAny('U', 'u') && !forward.AsSpan().ContainsAny('T', 't'))
            {
                reversed.Replace('T', 'U');
                reversed.Replace('t', 'u');
            }
        });
    }

    private static char Complement(char letter) => Stranded.IndexOf(letter) is >= 0 and int index ? Complements[index] : letter;

    private static bool HasAtMostOthers(ReadOnlySpan<char> letters, SearchValues<char> wanted, int allowed)
    {
        while (letters.IndexOfAnyExcept(wanted) is >= 0 and int other)
        {
            if (--allowed < 0)
            {
                return false;
            }

            letters = letters[(other + 1)..];
        }

        return true;
    }
}
