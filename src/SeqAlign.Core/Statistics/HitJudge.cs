using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Statistics;

/// <summary>Judges the hits of one search: by known parameters where there are any, otherwise by shuffles.</summary>
internal sealed class HitJudge(SignificanceOptions options)
{
    public const int DefaultShuffles = 1000;

    private const int LettersAtOnce = 1 << 23;
    private const int TargetsAtOnce = 4096;
    private const int MostModelsKept = 64;
    private const double ScoreTolerance = 1e-6;

    private readonly Dictionary<(ScoringScheme, GapCostTable?), ChanceModel> _models = [];
    private readonly HashSet<string> _warnings = [];

    private long SequencesSearched => options.DatabaseCount ?? 1;

    public Significance Judge(Hit hit, WorkContext context)
    {
        ChanceModel model = ModelOf(hit);
        if (options.Shuffles is not null || !hit.IsLocal || model.LocalParameters is not { } parameters)
        {
            return ByShuffles(hit, model, context);
        }

        var space = new SearchSpace(hit.QueryLength, hit.TargetLength, LettersSearched(hit), SequencesSearched);
        return FromExpected(parameters.BitScore(hit.Score), parameters.LogEValue(hit.Score, space), "KarlinAltschul");
    }

    /// <summary>1 - exp(-x), which for a tiny x would round to 0 if it were computed so.</summary>
    private static double AtLeastOne(double expected) =>
        expected < 1e-6 ? expected * (1 - (expected / 2)) : 1 - Math.Exp(-expected);

    /// <summary>A local hit may be one of the lesser ones of its pair; any other must be the optimum.</summary>
    private static void CheckScore(Hit hit, double best)
    {
        if (best < hit.Score - ScoreTolerance || (best > hit.Score + ScoreTolerance && !hit.IsLocal))
        {
            throw new SeqAlignException(
                "ScoreMismatch",
                $"The sequences score {ScoreUnit.Format(best)}, not {ScoreUnit.Format(hit.Score)}. Supply the same "
                + $"sequences, {Term.Matrix}, {Term.GapFunction} and {Term.FreeEnds} "
                + $"that made the alignment.");
        }
    }

    /// <summary>Whatever may run a script or read input does so on this thread, before the workers start.</summary>
    private Significance ByShuffles(Hit hit, ChanceModel model, WorkContext context)
    {
        model.Admit(0);
        string? objection = hit.IsLocal ? model.WhyNoLocalStatistics(context) : null;
        string noStatistics = $"Local statistics do not hold for {hit.Scoring}: {objection}.";
        if (objection is not null && options.Shuffles is null)
        {
            throw new SeqAlignException(
                "NoLocalStatistics",
                $"{noStatistics} Use harsher mismatch or gap costs, or ask for an empirical p-value with "
                + $"{Term.Shuffles} {DefaultShuffles}.");
        }

        (PreparedSequence query, PreparedSequence target) = hit.Sequences();
        model.Admit(Math.Max(query.Length, target.Length));
        double[] chance = context.Run(() => Shuffle(hit, model, query, target, context), options.OnProgress);
        if (objection is not null && _warnings.Add(noStatistics))
        {
            options.Warn?.Invoke($"{noStatistics} The p-values are empirical.");
        }

        if (hit.IsLocal && objection is null && GumbelFit.Of(chance) is { } fit)
        {
            return FromFit(hit, fit);
        }

        return FromCounts(hit, chance, hit.IsLocal ? null : model.NatsInUnit);
    }

    private ChanceModel ModelOf(Hit hit)
    {
        if (_models.Count > MostModelsKept)
        {
            _models.Clear();
        }

        return _models.TryGetValue((hit.Scheme, hit.Gaps), out ChanceModel? model)
            ? model
            : _models[(hit.Scheme, hit.Gaps)] = new ChanceModel(hit.Scheme, hit.Gaps);
    }

    private double LettersSearched(Hit hit) =>
        (double?)options.DatabaseLength / hit.BasesPerTargetLetter ?? ((double)SequencesSearched * hit.TargetLength);

    /// <summary>How many targets like this one the search amounts to.</summary>
    private double TargetsSearched(Hit hit) => Math.Max(1, LettersSearched(hit) / Math.Max(1, hit.TargetLength));

    private double[] Shuffle(
        Hit hit, ChanceModel model, PreparedSequence query, PreparedSequence target, WorkContext context)
    {
        ushort[] queryCodes = query.Encode(hit.Scheme.Encoding);
        ushort[] targetCodes = target.Encode(hit.Scheme.Encoding);
        if (hit.IsRebuilt)
        {
            CheckScore(hit, model.Scores(queryCodes, [targetCodes], hit.Boundary, context)[0]);
        }

        var random = new Random(options.Seed);
        ushort[] Shuffled(int index)
        {
            ushort[] copy = [.. targetCodes];
            random.Shuffle(copy);
            return copy;
        }

        int count = options.Shuffles ?? DefaultShuffles;
        context.Plan((long)count * query.Length * target.Length);
        return [.. Enumerable.Range(0, count)
            .Select(Shuffled)
            .Chunk(Math.Clamp(LettersAtOnce / (target.Length + 1), 1, TargetsAtOnce))
            .SelectMany(targets => model.Scores(queryCodes, targets, hit.Boundary, context))];
    }

    private Significance FromFit(Hit hit, GumbelFit fit)
    {
        // Scores come in steps, so "at least S" is everything above half a step below S.
        double halfStep = hit.Gaps is null ? hit.Scheme.Unit.ToScore(1) / 2 : 0;
        double logExpected = fit.LogExpected(hit.Score - halfStep);
        double bits = (Math.Log((double)hit.QueryLength * hit.TargetLength) - logExpected) / Math.Log(2);
        return FromExpected(bits, logExpected + Math.Log(TargetsSearched(hit)), "Gumbel");
    }

    /// <summary>
    /// A local hit's odds are 1 over the chance hits expected in one sequence, which allows for every place where it
    /// could have started.
    /// </summary>
    private Significance FromExpected(double bits, double logExpected, string method)
    {
        double expected = Math.Exp(logExpected);
        double logOdds = Math.Log(SequencesSearched) - logExpected;
        return new Significance(bits, expected, AtLeastOne(expected), Posterior(logOdds), method);
    }

    private Significance FromCounts(Hit hit, double[] chance, double? natsInUnit)
    {
        double share = (1.0 + chance.Count(score => score >= hit.Score)) / (1 + chance.Length);
        double targets = options.DatabaseCount ?? TargetsSearched(hit);
        double pValue = targets == 1 ? share : AtLeastOne(-targets * Math.Log(1 - share));
        double? nats = hit.Score * natsInUnit;
        double? probability = nats is { } logOdds ? Posterior(logOdds) : null;
        return new Significance(nats / Math.Log(2), share * targets, pValue, probability, "Empirical");
    }

    private double Posterior(double logOdds)
    {
        double prior = options.Prior / SequencesSearched;
        return 1 / (1 + Math.Exp(-logOdds - Math.Log(prior / (1 - prior))));
    }
}
