using System.Runtime.CompilerServices;
using SeqAlign.Batches.Operations;
using SeqAlign.Batches.Pairing;
using SeqAlign.Sequences;

namespace SeqAlign.Batches;

/// <summary>Chooses the pairs that go on to give results: those that no filter drops, or each query's best.</summary>
/// <param name="top">How many targets each query keeps; null for all.</param>
/// <param name="filter">A filter by the size of the search, which comes before any ranking.</param>
internal sealed class PairChooser(int? top, IHitFilter? filter)
{
    private readonly OrderedDictionary<PreparedSequence, Ranking> _rankings = [];

    public bool NeedsScores => top is not null || filter is not null;

    public static IEnumerable<ChosenPair> AllOf(PairBlock block)
    {
        for (int pair = 0; pair < block.Count; pair++)
        {
            (int query, int target, _) = block[pair];
            yield return new ChosenPair(new ScoredPair(block.Queries[query], block.Targets[target], Score: null));
        }
    }

    /// <summary>What will be asked of a block that is yet to be scored.</summary>
    public Cutoffs CutoffsOf(PairBlock block)
    {
        Dictionary<SequenceRecord, Ranking> rankings = new(ReferenceEqualityComparer.Instance);
        for (int query = 0; _rankings.Count > 0 && query < block.Queries.Count; query++)
        {
            if (_rankings.TryGetValue(block.Queries[query], out Ranking? ranking))
            {
                rankings[block.Queries[query].Record] = ranking;
            }
        }

        double LastPlaceOf(SequenceRecord query) => rankings.GetValueOrDefault(query)?.RankToBeat ?? PairScore.Dropped;
        return new Cutoffs
        {
            // A higher score displaces nothing if the filter then drops it.
            Top = filter is null ? top : null,
            LastPlaceOf = rankings.Count > 0 ? LastPlaceOf : null,
            Significant = filter?.LeastScoresSoFar(),
        };
    }

    /// <summary>The pairs that this block settles, in the order of their results.</summary>
    public IEnumerable<ChosenPair> From(ScoredBlock scored)
    {
        if (top is null)
        {
            return Unranked(scored).Where(chosen => chosen.Fault is not null || filter?.Admits(chosen.Pair) != false);
        }

        if (scored.Shortlist is null)
        {
            Rank(scored);
        }
        else
        {
            RankShortlist(scored);
        }

        IEnumerable<ChosenPair> refused = scored.Faults is null
            ? []
            : Unranked(scored).Where(chosen => chosen.Fault is not null);
        return scored.Block.EndsItsQueries ? refused.Concat(TakeRankings()) : refused;
    }

    /// <summary>The pairs that had to wait for the end of the input.</summary>
    public IEnumerable<ChosenPair> Rest()
    {
        IEnumerable<ScoredPair> released = filter?.Release() ?? [];
        if (top is null)
        {
            return released.Select(pair => new ChosenPair(pair));
        }

        foreach (ScoredPair pair in released)
        {
            RankingOf(pair.Query).Offer(pair);
        }

        return TakeRankings();
    }

    private static IEnumerable<ChosenPair> Unranked(ScoredBlock scored) =>
        scored.Shortlist?.Select(pair => new ChosenPair(PairOf(pair, scored.Block))) ?? NotDropped(scored);

    private static ScoredPair PairOf(ShortlistedPair pair, PairBlock block) =>
        new(block.Queries[pair.Query], block.Targets[pair.Target], pair.Score);

    private static IEnumerable<ChosenPair> NotDropped(ScoredBlock scored)
    {
        PairBlock block = scored.Block;
        for (int pair = 0; pair < block.Count; pair++)
        {
            (int query, int target, int index) = block[pair];
            SeqAlignException? fault = scored.Faults?[index];
            if (fault is not null || scored.Scores[index].Rank != PairScore.Dropped)
            {
                var kept = new ScoredPair(block.Queries[query], block.Targets[target], scored.Scores[index]);
                yield return new ChosenPair(kept, fault);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rank(ScoredBlock scored)
    {
        PairBlock block = scored.Block;
        bool isSideBySide = block.Order == PairOrder.SideBySide;
        int targetsOfQuery = isSideBySide ? 1 : block.Targets.Count;
        for (int query = 0; query < block.Queries.Count; query++)
        {
            Ranking ranking = RankingOf(block.Queries[query]);
            int first = query * targetsOfQuery;
            for (int index = first; index < first + targetsOfQuery; index++)
            {
                if (scored.Scores[index].Rank <= ranking.RankToBeat || scored.Faults?[index] is not null)
                {
                    continue;
                }

                PreparedSequence target = block.Targets[isSideBySide ? query : index - first];
                var pair = new ScoredPair(block.Queries[query], target, scored.Scores[index]);
                if (filter?.Admits(pair) != false)
                {
                    ranking.Offer(pair);
                }
            }
        }
    }

    private void RankShortlist(ScoredBlock scored)
    {
        Ranking[] rankings = [.. scored.Block.Queries.Select(RankingOf)];
        foreach (ShortlistedPair listed in scored.Shortlist!)
        {
            ScoredPair pair = PairOf(listed, scored.Block);
            if (filter?.Admits(pair) != false)
            {
                rankings[listed.Query].Offer(pair);
            }
        }
    }

    private Ranking RankingOf(PreparedSequence query) =>
        _rankings.TryGetValue(query, out Ranking? ranking) ? ranking : _rankings[query] = new Ranking(top!.Value);

    private IEnumerable<ChosenPair> TakeRankings()
    {
        Ranking[] settled = [.. _rankings.Values];
        _rankings.Clear();
        return settled.SelectMany(ranking => ranking.BestFirst).Select(pair => new ChosenPair(pair));
    }
}
