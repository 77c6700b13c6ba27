using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Sequences.Words;

namespace SeqAlign.Distance.Clusters;

/// <summary>A representative, and the edits that it must at least be away.</summary>
internal readonly record struct Candidate(int Representative, int LeastEdits);

/// <summary>
/// Rules representatives out without loss. A sequence is cut into words that do not overlap, so one edit spoils at most
/// one of them, and each word that a representative lacks proves an edit. Words that share a slot only let more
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
    private readonly HolderLists _holders;
    private readonly int _slotShift;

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

        int slotBits = BitOperations.Log2((uint)_sought.Sum(BitOperations.PopCount) + 1) + 1;
        _holders = new HolderLists(1 << slotBits);
        _slotShift = 64 - slotBits;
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
                _holders.Add((int)(hash.Hash >> _slotShift), representative);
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
        ArraySegment<int>[] words = HoldersOf(query, from);
        int used = (int)Math.Min(words.Length, ((long)WordsPerEdit * limit) + SpareWords);
        int needed = used - limit;
        Span<ArraySegment<int>> rarest = used < words.Length ? Rarest(words, used) : words;

        List<int> passed = needed > 0 ? [] : [.. Enumerable.Range(from, count - from)];
        long tallied = 0;
        foreach (ArraySegment<int> word in rarest)
        {
            tallied += word.Count;
            foreach (int holder in word.AsSpan())
            {
                if (++tally[holder] == needed)
                {
                    passed.Add(holder);
                }
            }
        }

        List<Candidate> candidates = passed.ConvertAll(holder => new Candidate(holder, used - tally[holder]));
        Clear(tally.AsSpan(0, count), from, rarest, tallied);
        return candidates;
    }

    /// <summary>Sorts plain numbers, with a word's count above its place, which is much the fastest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ArraySegment<int>[] Rarest(ArraySegment<int>[] words, int count)
    {
        long[] keys = new long[words.Length];
        for (int place = 0; place < keys.Length; place++)
        {
            keys[place] = ((long)words[place].Count << 32) + place;
        }

        Array.Sort(keys);
        return Array.ConvertAll(keys[..count], key => words[(int)key]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Clear(Span<int> tally, int from, ReadOnlySpan<ArraySegment<int>> words, long tallied)
    {
        if (tallied * Vector<int>.Count > tally.Length - from)
        {
            tally[from..].Clear();
            return;
        }

        foreach (ArraySegment<int> word in words)
        {
            foreach (int holder in word.AsSpan())
            {
                tally[holder] = 0;
            }
        }
    }

    private ulong BitOf(ulong word) => 1UL << (int)((word >> _shift) % 64);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ArraySegment<int>[] HoldersOf(byte[] query, int from)
    {
        ulong[] words = WordsOf(query);
        var found = new ArraySegment<int>[words.Length];
        for (int index = 0; index < words.Length; index++)
        {
            found[index] = _holders.From((int)(words[index] >> _slotShift), from);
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
}
