using SeqAlign.Batches;
using SeqAlign.Batches.Operations;
using SeqAlign.Kernels;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Statistics;

/// <summary>Keeps the hits of a search that chance would give at most so often among all of its targets.</summary>
internal sealed class EValueFilter(ScoredComparer search, double maximum, Action<string> warn) : IHitFilter
{
    // Rounding must not let the bound drop a hit that lies exactly on the limit.
    private const double Tolerance = 1 + 1e-9;

    private readonly ChanceModel?[] _models = new ChanceModel?[Enum.GetValues<Alphabet>().Length];
    private SignificanceTest? _test;
    private bool _warnedOfShuffles;

    public bool MayKeep(PreparedSequence query, PreparedSequence target, double score)
    {
        Alphabet alphabet = search.Rules.AlphabetOf(query, target);
        ChanceModel model = _models[(int)alphabet] ??= new ChanceModel(search.Rules.For(alphabet), search.Gaps);
        var space = new SearchSpace(query.Length, target.Length, search.Targets.Letters, search.Targets.Count);
        return model.LocalParameters is not { } parameters || parameters.LeastEValue(score, space) <= maximum * Tolerance;
    }

    /// <summary>Null for a hit that is not kept. All targets must have been counted.</summary>
    public Significance? Judge(Hit hit, WorkContext context)
    {
        _test ??= new SignificanceTest(search.Targets.Letters, search.Targets.Count, Prior: 0.5, Shuffles: null, Seed: 1);
        Significance significance = _test.FromParameters(hit) ?? Shuffle(hit, _test, context);
        return significance.EValue <= maximum ? significance : null;
    }

    private Significance Shuffle(Hit hit, SignificanceTest test, WorkContext context)
    {
        Func<Significance> shuffle = test.PrepareShuffles(hit, context);
        if (!_warnedOfShuffles)
        {
            _warnedOfShuffles = true;
            warn($"No statistics are published for {hit.Gaps?.Describe(hit.Scheme) ?? hit.Scheme.Description}, so each "
                + $"E-value takes {SignificanceTest.DefaultShuffles} shuffles. BatchOptions.Top or BatchOptions.MinimumScore leaves fewer hits "
                + "to judge, and the default scoring needs no shuffles.");
        }

        return shuffle();
    }
}
