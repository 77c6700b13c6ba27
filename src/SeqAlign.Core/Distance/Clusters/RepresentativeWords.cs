using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SeqAlign.Sequences.Words;

namespace SeqAlign.Distance.Clusters;

/// <summary>A representative, and the edits that it must at least be away.</summary>
internal readonly record struct Candidate(int Representative, int LeastEdits);

/// <summary>
/// Rules representatives out without loss. A sequence is cut into words that do not overlap, so one edit spoils at most
/// one of them, and each word that a representative lacks proves an edit. Words that share a hash only let more
/// through. Any number of threads may search while nothing is added.
/// </summary>
internal sealed class RepresentativeWords
{
    private const byte NoCode = byte.MaxValue;
    private const int FilterBitsPerWord = 16;

    // The rarest so many words for each allowed edit rule out nearly as much as all of them.
    private const int WordsPerEdit = 3;
    private const int SpareWords = 2;

    private readonly int _wordLength;
    private readonly Dictionary<ulong, List<int>> _holders = [];

    // Has a bit for each word that will be sought. No other word is worth keeping.
    private readonly ulong[] _sought;
    private readonly int _shift;
    private readonly bool _isAnySought;

    /// <param name="wordLength">Any length gives the same clusters.</param>
    /// <param name="queries">All the sequences that <see cref="Candidates"/> will be asked about.</param>
    /// <param name="cancellation">Stops the work.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RepresentativeWords(int wordLength, byte[][] queries, CancellationToken cancellation)
    {
        _wordLength = wordLength;
        long words = queries.Sum(query => (long)query.Length / wordLength);
        int bits = BitOperations.Log2((ulong)Math.Clamp(words * FilterBitsPerWord, 64, 1L << 30));
        _sought = new ulong[(1 << bits) / 64];
        _shift = 64 - bits;
        _isAnySought = words > 0;
        foreach (byte[] query in queries)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (ulong word in WordsOf(query))
            {
                _sought[(word >> _shift) / 64] |= BitOf(word);
            }
        }
    }

    /// <summary>Representatives come in the order of their numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int representative, byte[] codes)
    {
        var hash = new RollingHash(_wordLength, NoCode);
        for (int position = 0; _isAnySought && position < codes.Length; position++)
        {
            if (hash.Advance(codes, position) && (_sought[(hash.Hash >> _shift) / 64] & BitOf(hash.Hash)) != 0)
            {
                List<int> holders = CollectionsMarshal.GetValueRefOrAddDefault(_holders, hash.Hash, out _) ??= [];
                if (holders.Count == 0 || holders[^1] != representative)
                {
                    holders.Add(representative);
                }
            }
        }
    }

    /// <summary>The representatives of a range that may be within a limit of edits.</summary>
    /// <param name="query">One of the sequences that were announced.</param>
    /// <param name="limit">The most edits.</param>
    /// <param name="from">The first representative to consider.</param>
    /// <param name="count">The number of all representatives.</param>
    /// <param name="tally">A zero for each representative, which is left so.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Candidate> Candidates(byte[] query, int limit, int from, int count, int[] tally)
    {
        Holders[] words = HoldersOf(query, from);
        int used = (int)Math.Min(words.Length, ((long)WordsPerEdit * limit) + SpareWords);
        int needed = used - limit;
        if (used < words.Length)
        {
            Array.Sort(Array.ConvertAll(words, word => word.Span.Length), words);
        }

        List<int> passed = needed > 0 ? [] : [.. Enumerable.Range(from, count - from)];
        long tallied = 0;
        foreach (Holders word in words.AsSpan(0, used))
        {
            tallied += word.Span.Length;
            foreach (int holder in word.Span)
            {
                if (++tally[holder] == needed)
                {
                    passed.Add(holder);
                }
            }
        }

        List<Candidate> candidates = passed.ConvertAll(holder => new Candidate(holder, used - tally[holder]));
        Clear(tally.AsSpan(0, count), from, words.AsSpan(0, used), tallied);
        return candidates;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Clear(Span<int> tally, int from, ReadOnlySpan<Holders> words, long tallied)
    {
        if (tallied * Vector<int>.Count > tally.Length - from)
        {
            tally[from..].Clear();
            return;
        }

        foreach (Holders word in words)
        {
            foreach (int holder in word.Span)
            {
                tally[holder] = 0;
            }
        }
    }

    private ulong BitOf(ulong word) => 1UL << (int)((word >> _shift) % 64);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Holders[] HoldersOf(byte[] query, int from)
    {
        ulong[] words = WordsOf(query);
        var found = new Holders[words.Length];
        for (int index = 0; index < words.Length; index++)
        {
            if (_holders.TryGetValue(words[index], out List<int>? holders) && holders[^1] >= from)
            {
                int place = from == 0 ? 0 : holders.BinarySearch(from);
                found[index] = new Holders(holders, place < 0 ? ~place : place);
            }
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong[] WordsOf(byte[] query)
    {
        ulong[] words = new ulong[query.Length / _wordLength];
        var hash = new RollingHash(_wordLength, NoCode);
        for (int index = 0, position = 0; index < words.Length; position++)
        {
            if (hash.Advance(query, position))
            {
                words[index++] = hash.Hash;
                hash.Restart();
            }
        }

        return words;
    }

    /// <summary>The representatives that have a word, from some place in their list on.</summary>
    private readonly record struct Holders(List<int>? All, int Start)
    {
        public ReadOnlySpan<int> Span => CollectionsMarshal.AsSpan(All)[Start..];
    }
}
