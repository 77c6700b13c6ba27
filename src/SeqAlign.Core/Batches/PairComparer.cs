using SeqAlign.Kernels;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Batches;

/// <summary>
/// What a pairwise cmdlet does to a pair; <see cref="PairStream"/> does the batching, ranking and ordering.
/// Scoring and completing run on any thread, and advance the context by the cells of each pair once.
/// </summary>
internal abstract class PairComparer(Strand strand)
{
    /// <summary>The rank of a pair that a filter has dropped.</summary>
    public const double Dropped = double.NegativeInfinity;

    public Strand Strand { get; } = strand;

    public TargetCatalog Targets { get; } = new();

    /// <summary>Null where the letters are not scored by their alphabet.</summary>
    public virtual ScoringRules? Rules => null;

    /// <summary>Whether a result needs no more work than its score.</summary>
    public abstract bool ScoreIsResult { get; }

    /// <summary>Whether scoring whole batches first saves work, because a filter or the choice of strand follows from it.</summary>
    public virtual bool ScoresFirst => ScoreIsResult || Strand == Strand.Both;

    /// <summary>Whether a result keeps a whole table alive, so that only few should wait to be written.</summary>
    public virtual bool ResultsHoldTables => false;

    /// <summary>Sees each block on the feeding thread, before any worker does.</summary>
    public virtual void Admit(PairBlock block)
    {
    }

    /// <summary>Checks a record, so that a fault is reported once and not for each pair that it is in.</summary>
    public PreparedSequence Prepare(SequenceRecord record, bool isQuery)
    {
        PreparedSequence sequence = Prepare(record);
        Check(sequence);
        if (isQuery && Strand != Strand.Forward)
        {
            Check(sequence.On(Strand.Reverse));
        }

        return sequence;
    }

    /// <summary>The rank and better strand of every pair, query by query.</summary>
    public virtual PairScore[] Score(IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context)
    {
        Strand first = Strand == Strand.Reverse ? Strand.Reverse : Strand.Forward;
        double[] ranks = Rank([.. queries.Select(query => query.On(first))], targets, context);
        var scores = new PairScore[ranks.Length];
        for (int pair = 0; pair < scores.Length; pair++)
        {
            scores[pair] = new PairScore(ranks[pair], first);
        }

        if (Strand == Strand.Both)
        {
            context.Plan(PairBlock.CellsOf(queries, targets));
            ranks = Rank([.. queries.Select(query => query.On(Strand.Reverse))], targets, context);
            for (int pair = 0; pair < scores.Length; pair++)
            {
                scores[pair] = ranks[pair] > scores[pair].Rank ? new PairScore(ranks[pair], Strand.Reverse) : scores[pair];
            }
        }

        return scores;
    }

    /// <summary>
    /// A pair's result, or a sequence of results as an <see cref="IEnumerable{T}"/> of objects, which may be lazy.
    /// The score is null only where neither <see cref="ScoresFirst"/> nor a ranking asked for it.
    /// </summary>
    public abstract object Complete(PreparedSequence query, PreparedSequence target, PairScore? score, WorkContext context);

    protected abstract PreparedSequence Prepare(SequenceRecord record);

    protected virtual void Check(PreparedSequence sequence)
    {
    }

    /// <summary>Ranks every pair as given, query by query; higher is better.</summary>
    protected abstract double[] Rank(IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context);

    /// <summary>Ranks pairs one by one, across threads.</summary>
    protected static double[] RankEach(
        IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context,
        Func<PreparedSequence, PreparedSequence, double> rank)
    {
        double[] ranks = new double[queries.Count * targets.Count];
        context.For(ranks.Length, pair => ranks[pair] = rank(queries[pair / targets.Count], targets[pair % targets.Count]));
        return ranks;
    }
}

internal readonly record struct PairScore(double Rank, Strand Strand);

/// <summary>A result followed by further columns.</summary>
internal sealed record ExtendedResult(object Result, IReadOnlyList<KeyValuePair<string, object?>> Columns);
