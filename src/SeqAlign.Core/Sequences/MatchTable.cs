using System.Runtime.CompilerServices;

namespace SeqAlign.Sequences;

/// <summary>
/// Which letters of a target a pattern's letter matches: its equals, and for an ambiguity code all that it stands for.
/// A code in the target matches only where all its readings do, so a run of N holds no primer.
/// </summary>
internal sealed class MatchTable
{
    private const int Ascii = 128;

    private static readonly MatchTable?[] Tables = new MatchTable?[4];

    private readonly bool[] _matches = new bool[Ascii * Ascii];

    private MatchTable(bool nucleotide, bool caseSensitive)
    {
        IgnoringCase = caseSensitive ? Of(nucleotide, caseSensitive: false) : this;
        foreach (char pattern in Letters.All)
        {
            foreach (char target in Letters.All)
            {
                bool differsInCase = char.IsAsciiLetterLower(pattern) != char.IsAsciiLetterLower(target);
                _matches[(pattern * Ascii) + target] = !(caseSensitive && differsInCase)
                    && Covers(char.ToUpperInvariant(pattern), char.ToUpperInvariant(target), nucleotide);
            }
        }
    }

    public MatchTable IgnoringCase { get; }

    public static MatchTable Of(bool nucleotide, bool caseSensitive) =>
        Tables[(nucleotide ? 2 : 0) + (caseSensitive ? 1 : 0)] ??= new MatchTable(nucleotide, caseSensitive);

    /// <summary>False for any code point that is no letter of a sequence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matches(int pattern, int target) => (pattern | target) < Ascii && _matches[(pattern * Ascii) + target];

    private static bool Covers(char pattern, char target, bool nucleotide)
    {
        if (nucleotide)
        {
            int bases = Nucleotides.BasesOf(target);
            return pattern == target || (bases != 0 && (bases & ~Nucleotides.BasesOf(pattern)) == 0);
        }

        return pattern == target
            || (pattern, target) is ('X', not '*') or ('B', 'D' or 'N') or ('Z', 'E' or 'Q') or ('J', 'I' or 'L');
    }
}
