using System.Buffers;
using System.Runtime.CompilerServices;

namespace SeqAlign.Sequences;

/// <summary>Recognises and reverse-complements DNA and RNA.</summary>
internal static class Nucleotides
{
    /// <summary>From this length on, a sequence is too unlikely to read as nucleotides by chance.</summary>
    public const int ConvincingLength = 20;

    /// <summary>The set of all four bases, as <see cref="BasesOf"/> gives it.</summary>
    public const int AnyBase = 0b1111;

    private const string IupacCodes = "ACGTURYSWKMBDHVNacgturyswkmbdhvn";

    // Masking tools write X, and primers hold inosine. Both count as N.
    private const string Codes = IupacCodes + "XxIi";
    private const string Complements = "TGCAAYRSWMKVHDBNtgcaayrswmkvhdbnXxIi";

    private static readonly SearchValues<char> Iupac = SearchValues.Create(IupacCodes);
    private static readonly SearchValues<char> IupacOrMask = SearchValues.Create(IupacCodes + "Xx");
    private static readonly SearchValues<char> AnyCode = SearchValues.Create(Codes);
    private static readonly SearchValues<char> BasesOrMask = SearchValues.Create("ACGTUXacgtux");
    private static readonly SearchValues<char> BasesOrUnknown = SearchValues.Create("ACGTUNXacgtunx");
    private static readonly SearchValues<char> Ambiguous = SearchValues.Create("RYSWKMBDHVNXIryswkmbdhvnxi");
    private static readonly char[] ComplementOf = [.. Enumerable.Range(0, 128).Select(code => Complement((char)code))];

    /// <summary>
    /// At least 90% ACGTUN, or wholly IUPAC codes and at least half ACGTU. X masks DNA and proteins alike, so it is
    /// not counted. True of an empty sequence.
    /// </summary>
    public static bool IsNucleotide(ReadOnlySpan<char> letters)
    {
        if (!letters.ContainsAnyExcept(BasesOrUnknown))
        {
            return true;
        }

        int counted = letters.Length - letters.Count('X') - letters.Count('x');
        return HasAtMostOthers(letters, BasesOrUnknown, counted / 10)
            || (!letters.ContainsAnyExcept(IupacOrMask) && HasAtMostOthers(letters, BasesOrMask, counted / 2));
    }

    public static SequenceKind KindOf(ReadOnlySpan<char> letters)
    {
        if (IsNucleotide(letters))
        {
            return letters.Length >= ConvincingLength ? SequenceKind.Nucleotide : SequenceKind.ShortNucleotide;
        }

        return AreAllCodes(letters) ? SequenceKind.Degenerate : SequenceKind.Protein;
    }

    /// <summary>Whether two sequences are scored as nucleotides. Its partner tells a primer from a peptide.</summary>
    public static bool ArePair(SequenceKind one, SequenceKind other) => (one, other) switch
    {
        (SequenceKind.Protein, _) or (_, SequenceKind.Protein) => false,
        (SequenceKind.Degenerate, _) => other == SequenceKind.Nucleotide,
        (_, SequenceKind.Degenerate) => one == SequenceKind.Nucleotide,
        _ => true,
    };

    /// <summary>The same for a set, in which one sequence that is surely DNA speaks for the degenerate ones.</summary>
    public static bool AreSet(IReadOnlyCollection<SequenceKind> kinds) =>
        !kinds.Contains(SequenceKind.Protein)
        && (!kinds.Contains(SequenceKind.Degenerate) || kinds.Contains(SequenceKind.Nucleotide));

    public static bool AreAllIupac(ReadOnlySpan<char> letters) => !letters.ContainsAnyExcept(Iupac);

    /// <summary>Whether every letter is an IUPAC code, X or I.</summary>
    public static bool AreAllCodes(ReadOnlySpan<char> letters) => !letters.ContainsAnyExcept(AnyCode);

    public static bool IsRna(ReadOnlySpan<char> letters) =>
        !letters.ContainsAny('T', 't') && letters.ContainsAny('U', 'u');

    public static bool IsAmbiguous(char letter) => Ambiguous.Contains(letter);

    public static bool HasAmbiguous(ReadOnlySpan<char> letters) => letters.ContainsAny(Ambiguous);

    /// <summary>The bases that a letter stands for, with a bit each for A, C, G and T; 0 where it is no code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BasesOf(char letter)
    {
        ReadOnlySpan<byte> fromA = [1, 14, 2, 13, 0, 0, 4, 11, 15, 0, 12, 0, 3, 15, 0, 0, 0, 5, 6, 8, 8, 7, 9, 15, 10];
        uint index = (uint)(letter | ('a' - 'A')) - 'a';
        return index < fromA.Length ? fromA[(int)index] : 0;
    }

    /// <summary>The code that stands for all of some bases or codes; N for none.</summary>
    public static char CodeFor(IEnumerable<char> letters) =>
        "NACMGRSVTWYHKDBN"[letters.Aggregate(0, (bases, letter) => bases | BasesOf(letter))];

    /// <summary>0 to 3 for A, C, G and T or U, in either case; -1 for any other character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DigitOf(char letter)
    {
        const sbyte X = -1;
        ReadOnlySpan<sbyte> fromA = [0, X, 1, X, X, X, 2, X, X, X, X, X, X, X, X, X, X, X, X, 3, 3];
        uint index = (uint)(letter | ('a' - 'A')) - 'a';
        return index < fromA.Length ? fromA[(int)index] : X;
    }

    /// <summary>Keeps case, and keeps RNA as RNA.</summary>
    public static string ReverseComplement(string letters, string id)
    {
        RequireStrands(letters, id);
        return OtherStrand(letters);
    }

    /// <summary>Refuses letters of which one has no complement.</summary>
    public static void RequireStrands(string letters, string id)
    {
        int stray = letters.AsSpan().IndexOfAnyExcept(AnyCode);
        if (stray >= 0)
        {
            throw new SeqAlignException(
                "NoReverseStrand",
                $"Sequence '{id}' has no reverse strand: '{letters[stray]}' at position {stray + 1} "
                + "is not a nucleotide code.");
        }
    }

    /// <summary>The reverse complement of any characters, of which those that are no code stay as they are.</summary>
    public static string OtherStrand(string letters)
    {
        return string.Create(letters.Length, letters, static (reversed, forward) =>
        {
            for (int position = 0; position < forward.Length; position++)
            {
                char letter = forward[position];
                reversed[^(position + 1)] = letter < ComplementOf.Length ? ComplementOf[letter] : letter;
            }

            if (IsRna(forward))
            {
                reversed.Replace('T', 'U');
                reversed.Replace('t', 'u');
            }
        });
    }

    private static char Complement(char letter) =>
        Codes.IndexOf(letter) is >= 0 and int index ? Complements[index] : letter;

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
