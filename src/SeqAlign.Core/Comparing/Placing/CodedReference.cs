using System.Runtime.CompilerServices;
using SeqAlign.Comparing.Anchoring;
using SeqAlign.Sequences;

namespace SeqAlign.Comparing.Placing;

/// <summary>A reference as codes, with the index of its words. A circle is written three times.</summary>
internal sealed class CodedReference
{
    /// <summary>The longest reference whose scores in bits, and whose laps, 32 bits can count.</summary>
    public const int MostLetters = 250_000_000;

    private const int Laps = 3;
    private const int AsciiLetters = 128;

    // The two sides have different codes for an unknown base, so that no anchor holds one.
    private static readonly ushort[] CodesOfQuery = CodesOfBases(unknown: 'N', "ACGT");
    private static readonly ushort[] CodesOfOtherStrand = CodesOfBases(unknown: 'N', "TGCA");
    private static readonly ushort[] CodesOfReference = CodesOfBases(unknown: 'X', "ACGT");
    private static readonly ushort[] CodesOfResidues = TableOf(letter => Letters.Code(letter));

    public CodedReference(string letters, bool isCircular, bool isNucleotide)
    {
        Length = letters.Length;
        Circle = isCircular ? Length : 0;
        IsNucleotide = isNucleotide;
        ushort[] lap = Encode(letters, CodesOfReference);
        Codes = isCircular ? [.. Enumerable.Repeat(lap, Laps).SelectMany(codes => codes)] : lap;
        Index = new WordIndex(Codes, start: Circle, Length, Alphabet);
    }

    public int Length { get; }

    /// <summary>The length of a circle; 0 for a line.</summary>
    public int Circle { get; }

    public bool IsNucleotide { get; }

    public WordAlphabet Alphabet => IsNucleotide ? WordAlphabet.Bases : WordAlphabet.Residues;

    public ushort[] Codes { get; }

    public WordIndex Index { get; }

    public ReadOnlySpan<Strand> Strands => IsNucleotide ? [Strand.Forward, Strand.Reverse] : [Strand.Forward];

    public ushort[] EncodeQuery(ReadOnlySpan<char> letters, Strand strand)
    {
        ushort[] codes = Encode(letters, strand == Strand.Reverse ? CodesOfOtherStrand : CodesOfQuery);
        if (strand == Strand.Reverse)
        {
            Array.Reverse(codes);
        }

        return codes;
    }

    /// <summary>The whole reference against a query without the unknown letters at its ends.</summary>
    public Box BoxOf(ushort[] query)
    {
        ushort unknown = Letters.Code(IsNucleotide ? 'N' : 'X');
        int end = query.AsSpan().LastIndexOfAnyExcept(unknown) + 1;
        return new Box(Math.Max(0, query.AsSpan().IndexOfAnyExcept(unknown)), end, 0, Codes.Length);
    }

    /// <summary>By letter, the code of the base that stands for A, C, G or T.</summary>
    private static ushort[] CodesOfBases(char unknown, string bases) => TableOf(letter =>
        Letters.Code(Nucleotides.DigitOf(letter) is >= 0 and int digit ? bases[digit] : unknown));

    private static ushort[] TableOf(Func<char, ushort> codeOf) =>
        [.. Enumerable.Range(0, AsciiLetters).Select(letter => codeOf((char)letter))];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ushort[] Encode(ReadOnlySpan<char> letters, ushort[] codesOfBases)
    {
        ushort[] table = IsNucleotide ? codesOfBases : CodesOfResidues;
        ushort[] codes = GC.AllocateUninitializedArray<ushort>(letters.Length);
        for (int position = 0; position < codes.Length; position++)
        {
            codes[position] = table[letters[position]];
        }

        return codes;
    }
}
