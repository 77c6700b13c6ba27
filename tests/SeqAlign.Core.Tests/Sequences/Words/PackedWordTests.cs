using SeqAlign.Sequences;
using SeqAlign.Sequences.Words;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class PackedWordTests
{
    private readonly Random _random = new(23);

    [Theory]
    [InlineData(1)]
    [InlineData(16)]
    [InlineData(31)]
    [InlineData(32)]
    public void EveryWindowOfPlainBasesIsItsNumberInBaseFour(int length)
    {
        static ulong Number(string bases) => Plain(bases.ToUpperInvariant().Replace('U', 'T'), "ACGT", radix: 4);
        string letters = Pieces("ACGTacgu", unknown: "NR-*");
        var word = new PackedWord(length, PackedWord.BitsOfBase);
        for (int end = 1; end <= letters.Length; end++)
        {
            string window = letters[Math.Max(0, end - length)..end];
            bool isWhole = window.Length == length && !window.Any("NR-*".Contains);
            Assert.Equal(isWhole, word.Advance(Nucleotides.DigitOf(letters[end - 1])));
            if (isWhole)
            {
                Assert.Equal(Number(window), word.Value);
                Assert.Equal(Number(Nucleotides.OtherStrand(window)), word.ReverseComplement);
            }
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(12)]
    public void EveryWindowOfKnownResiduesIsItsNumberInBase32(int length)
    {
        string letters = Pieces(RandomInput.Protein + "wy", unknown: "Xx*");
        var word = new PackedWord(length, PackedWord.BitsOfResidue);
        for (int end = 1; end <= letters.Length; end++)
        {
            string window = letters[Math.Max(0, end - length)..end].ToUpperInvariant();
            ulong? expected = window.Length == length && !window.Any("X*".Contains)
                ? Plain(window, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", radix: 32)
                : null;
            Assert.Equal(expected, word.Advance(PackedWord.DigitOfResidue(letters[end - 1])) ? word.Value : null);
        }
    }

    [Fact]
    public void ACodeGivesItsLowBitsAndPushesTheOldestOut()
    {
        var word = new PackedWord(length: 3, bitsOfLetter: 4);
        word.Append([0x1, 0x2, 0x1F3, 0x4]);
        Assert.Equal(0x234UL, word.Value);
    }

    private static ulong Plain(string letters, string digits, ulong radix) =>
        letters.Aggregate(0UL, (number, letter) => (number * radix) + (ulong)digits.IndexOf(letter));

    private string Pieces(string known, string unknown) => string.Concat(
        Enumerable.Range(0, 40).Select(_ => _random.Letters(known, _random.Next(70)) + _random.Letters(unknown, 1)));
}
