using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SeqAlign.Distance.Clusters;

/// <summary>A sequence's edits to a representative, and the length that they are a share of.</summary>
internal readonly record struct Membership(int Representative, int Edits, int Length)
{
    public double Similarity => 1 - ((double)Edits / Length);

    /// <summary>The most edits at which another representative is more similar, or as similar and earlier.</summary>
    public int MostEditsToBeat(int representative, int length)
    {
        (long edits, long rest) = Math.DivRem((long)Edits * length, Length);
        return (int)(rest == 0 && representative >= Representative ? edits - 1 : edits);
    }
}

/// <summary>The representatives so far, longest first. Any number of threads may search while none is added.</summary>
internal sealed class Representatives
{
    private readonly EditDistanceMode _mode;
    private readonly Nearness _nearness;
    private readonly int _longest;
    private readonly int _mostCount;
    private readonly CancellationToken _cancellation;
    private readonly List<byte[]> _codes = [];
    private readonly Dictionary<byte[], int> _byLetters = new(new ClusterLetters());
    private readonly RepresentativeWords _words;
    private readonly ConcurrentStack<int[]> _idleTallies = [];

    /// <param name="queries">All that will be sought, with each strand on its own.</param>
    /// <param name="mostCount">How many representatives there can be.</param>
    /// <param name="mode">Global or Fitting.</param>
    /// <param name="minimumSimilarity">From 0 to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    public Representatives(
        byte[][] queries,
        int mostCount,
        EditDistanceMode mode,
        double minimumSimilarity,
        CancellationToken cancellation)
    {
        _mode = mode;
        _nearness = new Nearness(MaximumDistance: null, minimumSimilarity, RanksBySimilarity: true);
        _longest = queries.Select(query => query.Length).DefaultIfEmpty().Max();
        _mostCount = mostCount;
        _cancellation = cancellation;
        byte[][] sought = Array.FindAll(queries, query => !MatchesOnlyCopies(query.Length));
        _words = new RepresentativeWords(WordChoice.LengthFor(sought, minimumSimilarity), sought, cancellation);
    }

    public int Count => _codes.Count;

    private bool IsGlobal => _mode == EditDistanceMode.Global;

    public void Add(byte[] codes)
    {
        _words.Add(Count, codes);
        _byLetters.TryAdd(codes, Count);
        _codes.Add(codes);
    }

    /// <summary>The best of what is known and the representatives from a number on; null if none is near.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Membership? Nearest(byte[] query, int from, Membership? best)
    {
        if (from == Count || (best is { Edits: 0 } exact && exact.Representative < from))
        {
            return best;
        }

        if (MatchesOnlyCopies(query.Length))
        {
            return _byLetters.TryGetValue(query, out int copy) && !(best?.Representative < copy)
                ? new Membership(copy, Edits: 0, Math.Max(1, query.Length))
                : best;
        }

        List<Candidate> candidates = CandidatesFor(query, from, best);
        if (candidates.Count == 0)
        {
            return best;
        }

        // The likeliest goes first, since its edits lower the limit for all the others.
        var pattern = new BandedPattern(query);
        Candidate likeliest = candidates.MinBy(candidate => candidate.LeastEdits);
        best = Measure(pattern, query.Length, likeliest, best);
        foreach (Candidate candidate in candidates)
        {
            best = candidate == likeliest ? best : Measure(pattern, query.Length, candidate, best);
        }

        return best;
    }

    private List<Candidate> CandidatesFor(byte[] query, int from, Membership? best)
    {
        int length = LongestCompared(query.Length);
        int limit = Math.Min(LimitAt(length), best?.MostEditsToBeat(representative: 0, length) ?? int.MaxValue);
        if (limit < 0)
        {
            return [];
        }

        int[] tally = _idleTallies.TryPop(out int[]? idle) ? idle : new int[_mostCount];
        List<Candidate> candidates = _words.Candidates(query, limit, from, Count, tally);
        _idleTallies.Push(tally);
        return candidates;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Membership? Measure(BandedPattern pattern, int queryLength, Candidate candidate, Membership? best)
    {
        byte[] codes = _codes[candidate.Representative];
        int length = Nearness.Compared(queryLength, codes.Length, _mode);
        int limit = best?.MostEditsToBeat(candidate.Representative, length) ?? LimitAt(length);
        int least = Math.Max(candidate.LeastEdits, IsGlobal ? codes.Length - queryLength : 0);
        return least <= limit && pattern.Distance(codes, IsGlobal, limit, _cancellation) is { } edits
            ? new Membership(candidate.Representative, edits, length)
            : best;
    }

    private int LimitAt(int length) => (int)(_nearness.LimitAt(length) ?? length);

    /// <summary>A whole representative that is longer than this differs too much by its length alone.</summary>
    private int LongestCompared(int queryLength)
    {
        double reach = _nearness.MinimumSimilarity is > 0 and double least ? (queryLength / least) + 1 : _longest;
        return Nearness.Compared(queryLength, (int)Math.Min(_longest, reach), _mode);
    }

    private bool MatchesOnlyCopies(int queryLength) =>
        (IsGlobal || queryLength == _longest) && LimitAt(LongestCompared(queryLength)) == 0;
}
