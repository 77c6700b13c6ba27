using System.Numerics;
using SeqAlign.Sequences;
using SeqAlign.Sequences.Words;

namespace SeqAlign.Comparing.Anchoring;

/// <summary>What anchoring needs to know of bases, or of amino acids.</summary>
internal sealed class WordAlphabet
{
    private const int CodeCount = 32;

    // A word is long enough that only one look-up in 2^8 finds something by chance.
    private const int SpareBits = 8;
    private const int BitsOfSureAnchor = 48;

    private readonly sbyte[] _digits;
    private readonly int _bitsOfDigit;

    private WordAlphabet(Func<char, int> digitOf, int bitsOfDigit, int bitsOfMatch)
    {
        _digits = [.. Enumerable.Range(0, CodeCount).Select(code => (sbyte)digitOf((char)('@' + code)))];
        _bitsOfDigit = bitsOfDigit;
        BitsOfMatch = bitsOfMatch;
    }

    public static WordAlphabet Bases { get; } = new(Nucleotides.DigitOf, PackedWord.BitsOfBase, bitsOfMatch: 2);

    public static WordAlphabet Residues { get; } =
        new(PackedWord.DigitOfResidue, PackedWord.BitsOfResidue, bitsOfMatch: 4);

    /// <summary>How far two equal letters speak against chance.</summary>
    public int BitsOfMatch { get; }

    /// <summary>By a letter's code; negative for one that is unknown.</summary>
    public ReadOnlySpan<sbyte> Digits => _digits;

    public int WordLengthFor(int letters) =>
        (BitOperations.Log2((uint)letters) + SpareBits + BitsOfMatch) / BitsOfMatch;

    /// <summary>Whether an anchor is too long to be chance.</summary>
    public bool IsSure(Anchor anchor) => anchor.Length * BitsOfMatch >= BitsOfSureAnchor;

    public PackedWord NewWord(int length) => new(length, _bitsOfDigit);
}
