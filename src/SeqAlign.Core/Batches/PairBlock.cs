using SeqAlign.Kernels;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Batches;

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
internal sealed record PairBlock(IReadOnlyList<PreparedSequence> Queries, IReadOnlyList<PreparedSequence> Targets, PairOrder Order)
{
    /// <summary>Whether no later block has any of these queries, so that their rankings are final.</summary>
    public bool EndsItsQueries { get; init; }

    public int Count { get; } = Order == PairOrder.SideBySide ? Queries.Count : Queries.Count * Targets.Count;

    /// <summary>Whether each sequence is in so many pairs that preparing the block, on one thread, is a small part of its work.</summary>
    public bool SharesWell => Order != PairOrder.SideBySide && Math.Min(Queries.Count, Targets.Count) >= 8;

    public long Cells =>
        Order == PairOrder.SideBySide ? Queries.Zip(Targets, (query, target) => (long)query.Length * target.Length).Sum() : CellsOf(Queries, Targets);

    /// <summary>The indexes of a pair's query, target and score.</summary>
    public (int Query, int Target, int Score) this[int pair]
    {
        get
        {
            if (Order == PairOrder.SideBySide)
            {
                return (pair, pair, pair);
            }

            (int outer, int inner) = Math.DivRem(pair, Order == PairOrder.ByQuery ? Targets.Count : Queries.Count);
            return Order == PairOrder.ByQuery ? (outer, inner, pair) : (inner, outer, (inner * Targets.Count) + outer);
        }
    }

    public static long CellsOf(IEnumerable<PreparedSequence> queries, IEnumerable<PreparedSequence> targets) =>
        queries.Sum(query => (long)query.Length) * targets.Sum(target => (long)target.Length);

    /// <summary>Where the comparer refuses some pair, scores them one by one so that only that pair is lost.</summary>
    public ScoredBlock Score(PairComparer comparer, WorkContext context)
    {
        if (Order != PairOrder.SideBySide)
        {
            try
            {
                return new ScoredBlock(this, comparer.Score(Queries, Targets, context), Faults: null);
            }
            catch (SeqAlignException)
            {
                context.Plan(Cells);
            }
        }

        var scored = new ScoredBlock(this, new PairScore[Count], new SeqAlignException?[Count]);
        context.For(Count, pair =>
        {
            (int query, int target, int score) = this[pair];
            try
            {
                scored.Scores[score] = comparer.Score([Queries[query]], [Targets[target]], context)[0];
            }
            catch (SeqAlignException fault)
            {
                scored.Faults![score] = fault;
            }
        });
        return scored;
    }
}

internal sealed record ScoredBlock(PairBlock Block, PairScore[] Scores, SeqAlignException?[]? Faults);
