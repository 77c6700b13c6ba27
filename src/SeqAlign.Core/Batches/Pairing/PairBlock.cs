using SeqAlign.Sequences;

namespace SeqAlign.Batches.Pairing;

/// <summary>Which pairs two lists stand for, and in what order.</summary>
internal enum PairOrder
{
    /// <summary>Every query with every target, query by query.</summary>
    ByQuery,

    /// <summary>Every query with every target, target by target.</summary>
    ByTarget,

    /// <summary>The first query with the first target, the second with the second, and so on.</summary>
    SideBySide,
}

/// <summary>Pairs that are scored together.</summary>
internal sealed record PairBlock(
    IReadOnlyList<PreparedSequence> Queries, IReadOnlyList<PreparedSequence> Targets, PairOrder Order)
{
    /// <summary>The most pairs that a block should have.</summary>
    public const int MostPairs = 1 << 21;

    // Some tenths of a second of work.
    private const long MostCells = 20_000_000_000;
    private const int PairsThatFillLanes = 4096;
    private const int PairsThatRepayPreparing = 8;

    private long? _cells;

    /// <summary>Whether no later block has any of these queries, so that their rankings are final.</summary>
    public bool EndsItsQueries { get; init; }

    public int Count { get; } = Order == PairOrder.SideBySide ? Queries.Count : Queries.Count * Targets.Count;

    /// <summary>Whether preparing the block, which takes one thread, is a small part of its work.</summary>
    public bool SharesWell =>
        Order != PairOrder.SideBySide && Math.Min(Queries.Count, Targets.Count) >= PairsThatRepayPreparing;

    public long Cells => _cells ??= Order == PairOrder.SideBySide
        ? Queries.Zip(Targets, (query, target) => (long)query.Length * target.Length).Sum()
        : CellsOf(Queries, Targets);

    /// <summary>Spares a count of the letters, where the caller has made it.</summary>
    public long? KnownCells
    {
        init => _cells = value;
    }

    /// <summary>The indexes of a pair's query, target and score. Scores are laid out query by query.</summary>
    public (int Query, int Target, int Score) this[int pair]
    {
        get
        {
            if (Order == PairOrder.SideBySide)
            {
                return (pair, pair, pair);
            }

            if (Order == PairOrder.ByQuery)
            {
                return (pair / Targets.Count, pair % Targets.Count, pair);
            }

            (int target, int query) = Math.DivRem(pair, Queries.Count);
            return (query, target, (query * Targets.Count) + target);
        }
    }

    public static long CellsOf(IEnumerable<PreparedSequence> queries, IEnumerable<PreparedSequence> targets) =>
        queries.Sum(query => (long)query.Length) * targets.Sum(target => (long)target.Length);

    /// <summary>A few long pairs make a full block too, so that their results do not wait for each other.</summary>
    public static bool IsFull(long pairs, double cells) =>
        pairs >= MostPairs || (cells >= MostCells && cells / pairs >= MostCells / PairsThatFillLanes);

    /// <summary>Pairs one sequence with many, in as many blocks as that needs.</summary>
    public static IEnumerable<PairBlock> Slice(
        PreparedSequence one, ArraySegment<PreparedSequence> many, bool oneIsQuery)
    {
        long letters = 0;
        int first = 0;
        for (int end = 1; end <= many.Count; end++)
        {
            letters += many[end - 1].Length;
            if (end == many.Count || IsFull(end - first, (double)letters * one.Length))
            {
                yield return oneIsQuery
                    ? new PairBlock([one], many[first..end], PairOrder.ByQuery) { EndsItsQueries = end == many.Count }
                    : new PairBlock(many[first..end], [one], PairOrder.ByTarget);
                first = end;
                letters = 0;
            }
        }
    }
}
