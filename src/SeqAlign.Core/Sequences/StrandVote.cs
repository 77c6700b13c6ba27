using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Sequences.Words;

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
                AddReadings(new PackedWord(_wordLength, PackedWord.BitsOfBase), word);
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

    /// <summary>Completes a word with each reading of the rest, and adds it on both strands.</summary>
    private void AddReadings(PackedWord start, ReadOnlySpan<char> rest)
    {
        if (rest.IsEmpty)
        {
            Add(_forward, start.Value);
            Add(_reverse, start.ReverseComplement);
            return;
        }

        for (int bases = Nucleotides.BasesOf(rest[0]); bases != 0; bases &= bases - 1)
        {
            PackedWord longer = start;
            longer.Advance(BitOperations.TrailingZeroCount(bases));
            AddReadings(longer, rest[1..]);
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
        var word = new PackedWord(_wordLength, PackedWord.BitsOfBase);
        for (int next = 0; FindCandidate(letters, ref next, ref word);)
        {
            // Each word votes once, so that a repeat counts for little.
            forwardVotes += _forward.Remove(word.Value) ? 1 : 0;
            reverseVotes += _reverse.Remove(word.Value) ? 1 : 0;
            if (LeadOverForward * forwardVotes > mostReverseVotes)
            {
                return false;
            }
        }

        return reverseVotes >= FewestVotes + (LeadOverForward * forwardVotes);
    }

    /// <summary>
    /// Moves on to the next word that passes the filter. This loop calls nothing, so its state stays in registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private bool FindCandidate(string letters, ref int next, ref PackedWord found)
    {
        PackedWord word = found;
        ulong[] filter = _filter;
        for (int index = next; index < letters.Length; index++)
        {
            if (word.Advance(Nucleotides.DigitOf(letters[index]))
                && ((filter[word.Value % FilterBits / 64] >> (int)word.Value) & 1) != 0)
            {
                next = index + 1;
                found = word;
                return true;
            }
        }

        return false;
    }
}
