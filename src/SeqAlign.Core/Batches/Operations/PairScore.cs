using SeqAlign.Batches.Pairing;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>How good a pair is, higher being better, and on which strand.</summary>
internal readonly struct PairScore(double rank, Strand strand, int end = 0)
{
    /// <summary>The rank of a pair that a filter has dropped.</summary>
    public const double Dropped = double.NegativeInfinity;

    // A byte, since a block holds millions of these.
    private readonly byte _strand = (byte)strand;

    /// <summary>A score, or minus a distance.</summary>
    public double Rank { get; } = rank;

    /// <summary>The strand of the query.</summary>
    public Strand Strand => (Strand)_strand;

    /// <summary>The letter of the longer sequence by which the alignment has ended; 0 where not known.</summary>
    public int End { get; } = end;

    /// <summary>The best frame of the side that is translated; 0 where neither is.</summary>
    public sbyte Frame { get; init; }

    /// <summary>Ranks the queries as read on each wanted strand, and keeps the better; forward on a tie.</summary>
    public static PairScore[] OnBetterStrand(
        Strand wanted,
        IReadOnlyList<PreparedSequence> queries,
        IReadOnlyList<PreparedSequence> targets,
        WorkContext context,
        Func<PreparedSequence[], Strand, PairScore[]> score)
    {
        Strand first = wanted == Strand.Reverse ? Strand.Reverse : Strand.Forward;
        PairScore[] scores = score([.. queries.Select(query => query.On(first))], first);
        if (wanted != Strand.Both)
        {
            return scores;
        }

        context.Plan(PairBlock.CellsOf(queries, targets));
        PairScore[] reverse = score([.. queries.Select(query => query.On(Strand.Reverse))], Strand.Reverse);
        for (int pair = 0; pair < scores.Length; pair++)
        {
            if (reverse[pair].Rank > scores[pair].Rank)
            {
                scores[pair] = reverse[pair];
            }
        }

        return scores;
    }

    /// <summary>Ranks pairs one by one, across threads.</summary>
    public static PairScore[] RankEach(
        IReadOnlyList<PreparedSequence> queries,
        IReadOnlyList<PreparedSequence> targets,
        Strand strand,
        WorkContext context,
        Func<PreparedSequence, PreparedSequence, double> rank)
    {
        var scores = new PairScore[queries.Count * targets.Count];
        context.For(scores.Length, pair =>
        {
            (int query, int target) = Math.DivRem(pair, targets.Count);
            scores[pair] = new PairScore(rank(queries[query], targets[target]), strand);
        });
        return scores;
    }
}

/// <summary>A pair of a block that may be kept, by the indexes of its query and target.</summary>
internal readonly record struct ShortlistedPair(int Query, int Target, PairScore Score);

/// <summary>A pair on its way to its results. The score is null where nothing has needed it yet.</summary>
internal readonly record struct ScoredPair(PreparedSequence Query, PreparedSequence Target, PairScore? Score)
{
    /// <summary>The rank of a pair that is known to have been scored.</summary>
    public double Rank => Score!.Value.Rank;
}
