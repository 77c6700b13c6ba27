using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Sequences;

/// <summary>
/// Tells in linear time whether two nucleotide sequences plainly lie on opposite strands. Words are sampled from the
/// shorter one, each too long to occur in the other by chance, and looked for there on both strands.
/// </summary>
internal sealed class StrandVote
{
    private const int MostWords = 1024;
    private const int ShortestWord = 8;

    // A degenerate word stands for each of its readings, unless there are more than this.
    private const int MostReadings = 16;

    // A word found by chance brings its neighbour one time in four, so one or two prove nothing.
    private const int FewestVotes = 7;
    private const int LeadOverForward = 3;
    private const int FilterBits = 1 << 16;

    private readonly int _wordLength;
    private readonly HashSet<ulong> _forward = [], _reverse = [];

    // Rules out most words of the longer sequence without a look-up.
    private readonly ulong[] _filter = new ulong[FilterBits / 64];

    private StrandVote(string shorter, int longerLength)
    {
        double comparisons = (double)Math.Min(shorter.Length, MostWords) * longerLength;
        _wordLength = Math.Max(ShortestWord, (int)Math.Ceiling(Math.Log(comparisons, 4)) + 1);
        int stride = (shorter.Length + MostWords - 1) / MostWords;
        for (int start = 0; start + _wordLength <= shorter.Length; start += stride)
        {
            ReadOnlySpan<char> word = shorter.AsSpan(start, _wordLength);

            // A letter that is no code has no reading, which shows only after all readings before it have been made.
            if (CountReadings(word) is > 0 and <= MostReadings)
            {
                AddReadings(word, forward: 0, reverse: 0);
            }
        }
    }

    public static bool AreOpposite(string one, string other)
    {
        (string shorter, string longer) = one.Length <= other.Length ? (one, other) : (other, one);
        return shorter.Length >= ShortestWord + FewestVotes - 1 && new StrandVote(shorter, longer.Length).Scan(longer);
    }

    private static double CountReadings(ReadOnlySpan<char> word)
    {
        double readings = 1;
        foreach (char letter in word)
        {
            readings *= BitOperations.PopCount((uint)Nucleotides.BasesOf(letter));
        }

        return readings;
    }

    /// <summary>Completes a word (two bits a base) and its reverse complement with each reading of the rest.</summary>
    private void AddReadings(ReadOnlySpan<char> rest, ulong forward, ulong reverse)
    {
        if (rest.IsEmpty)
        {
            Add(_forward, forward);
            Add(_reverse, reverse);
            return;
        }

        int shift = 2 * (_wordLength - rest.Length);
        for (int bases = Nucleotides.BasesOf(rest[0]); bases != 0; bases &= bases - 1)
        {
            ulong next = (ulong)BitOperations.TrailingZeroCount(bases);
            AddReadings(rest[1..], (forward << 2) | next, reverse | ((3 - next) << shift));
        }
    }

    private void Add(HashSet<ulong> words, ulong word)
    {
        words.Add(word);
        _filter[word % FilterBits / 64] |= 1UL << (int)(word % 64);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Scan(string letters)
    {
        int mostReverseVotes = _reverse.Count;
        int forwardVotes = 0, reverseVotes = 0;
        ulong word = 0;
        ulong mask = (1UL << (2 * _wordLength)) - 1;
        ulong[] filter = _filter;
        for (int index = 0, firstWholeWord = _wordLength - 1; index < letters.Length; index++)
        {
            int digit = Nucleotides.DigitOf(letters[index]);
            if (digit < 0)
            {
                firstWholeWord = index + _wordLength;
                continue;
            }

            word = ((word << 2) | (uint)digit) & mask;
            if (((filter[word % FilterBits / 64] >> (int)word) & 1) == 0 || index < firstWholeWord)
            {
                continue;
            }

            // Each word votes once, so that a repeat counts for little.
            forwardVotes += _forward.Remove(word) ? 1 : 0;
            reverseVotes += _reverse.Remove(word) ? 1 : 0;
            if (LeadOverForward * forwardVotes > mostReverseVotes)
            {
                return false;
            }
        }

        return reverseVotes >= FewestVotes + (LeadOverForward * forwardVotes);
    }
}
