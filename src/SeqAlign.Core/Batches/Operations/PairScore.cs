using SeqAlign.Batches.Pairing;
using SeqAlign.Kernels;
using SeqAlign.Sequences;

namespace SeqAlign.Batches.Operations;

/// <summary>How good a pair is, higher being better, and on which strand.</summary>
internal readonly record struct PairScore(double Rank, Strand Strand)
{
    /// <summary>The rank of a pair that a filter has dropped.</summary>
    public const double Dropped = double.NegativeInfinity;

    /// <summary>Ranks the queries as read on each wanted strand, and keeps the better; forward on a tie.</summary>
    public static PairScore[] OnBetterStrand(
        Strand wanted,
        IReadOnlyList<PreparedSequence> queries,
        IReadOnlyList<PreparedSequence> targets,
        WorkContext context,
        Func<PreparedSequence[], double[]> rank)
    {
        Strand first = wanted == Strand.Reverse ? Strand.Reverse : Strand.Forward;
        double[] ranks = rank([.. queries.Select(query => query.On(first))]);
        var scores = new PairScore[ranks.Length];
        for (int pair = 0; pair < scores.Length; pair++)
        {
            scores[pair] = new PairScore(ranks[pair], first);
        }

        if (wanted != Strand.Both)
        {
            return scores;
        }

        context.Plan(PairBlock.CellsOf(queries, targets));
        ranks = rank([.. queries.Select(query => query.On(Strand.Reverse))]);
        for (int pair = 0; pair < scores.Length; pair++)
        {
            if (ranks[pair] > scores[pair].Rank)
            {
                scores[pair] = new PairScore(ranks[pair], Strand.Reverse);
            }
        }

        return scores;
    }

    /// <summary>Ranks pairs one by one, across threads.</summary>
    public static double[] RankEach(
        IReadOnlyList<PreparedSequence> queries,
        IReadOnlyList<PreparedSequence> targets,
        WorkContext context,
        Func<PreparedSequence, PreparedSequence, double> rank)
    {
        double[] ranks = new double[queries.Count * targets.Count];
        context.For(
            ranks.Length, pair => ranks[pair] = rank(queries[pair / targets.Count], targets[pair % targets.Count]));
        return ranks;
    }
}

/// <summary>A pair on its way to its results. The score is null where nothing has needed it yet.</summary>
internal readonly record struct ScoredPair(PreparedSequence Query, PreparedSequence Target, PairScore? Score)
{
    /// <summary>The rank of a pair that is known to have been scored.</summary>
    public double Rank => Score!.Value.Rank;
}
