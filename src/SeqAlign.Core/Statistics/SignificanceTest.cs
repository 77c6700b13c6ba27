using SeqAlign.Kernels;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Threading;

namespace SeqAlign.Statistics;

/// <summary>BitScore and Probability are null where the scores cannot be read as log-odds.</summary>
internal sealed record Significance(double? BitScore, double EValue, double PValue, double? Probability, string Method)
{
    public string? Warning { get; init; }
}

/// <summary>Judges hits of one search.</summary>
/// <param name="DatabaseLength">The letters searched; by default, as many sequences as were searched, each as long as the hit's target.</param>
/// <param name="DatabaseCount">The sequences searched; by default one.</param>
/// <param name="Prior">The probability, before aligning, that what was searched holds a relative.</param>
/// <param name="Shuffles">Where set, shuffles are used even if parameters are known.</param>
/// <param name="Seed">Every hit starts from it, so that its result does not depend on its neighbours.</param>
internal sealed record SignificanceTest(long? DatabaseLength, long? DatabaseCount, double Prior, int? Shuffles, int Seed)
{
    public const int DefaultShuffles = 1000;

    private const int LettersAtOnce = 1 << 23;
    private const int MostModelsKept = 64;

    private readonly Dictionary<(ScoringScheme, GapCostTable?), ChanceModel> _models = [];

    /// <summary>The answer where it needs no alignment; null where it takes <see cref="PrepareShuffles"/>.</summary>
    public Significance? FromParameters(Hit hit)
    {
        if (Shuffles is not null || !hit.Boundary.StartsAnywhere || ModelOf(hit).LocalParameters is not { } parameters)
        {
            return null;
        }

        double logExpected = parameters.LogEValue(
            hit.Score, new SearchSpace(hit.QueryLength, hit.TargetLength, LettersSearched(hit), DatabaseCount ?? 1));
        return FromExpected(parameters.BitScore(hit.Score), logExpected, "KarlinAltschul");
    }

    /// <summary>Gathers on this thread whatever may run a script or read input, and returns the work that may run on any.</summary>
    public Func<Significance> PrepareShuffles(Hit hit, WorkContext context)
    {
        ChanceModel model = ModelOf(hit);
        model.Admit(0);
        string? objection = hit.Boundary.StartsAnywhere ? model.WhyNoLocalStatistics(context) : null;
        string noStatistics = $"Local statistics do not hold for {hit.Gaps?.Describe(hit.Scheme) ?? hit.Scheme.Description}: {objection}.";
        if (objection is not null && Shuffles is null)
        {
            throw new SeqAlignException("NoLocalStatistics",
                $"{noStatistics} Use harsher mismatch or gap costs, or ask for an empirical p-value with SignificanceOptions.Shuffles {DefaultShuffles}.");
        }

        (PreparedSequence query, PreparedSequence target) = hit.Sequences();
        model.Admit(Math.Max(query.Length, target.Length));
        return () =>
        {
            double[] chance = Shuffle(hit, model, query.Encode(hit.Scheme.Encoding), target.Encode(hit.Scheme.Encoding), context);
            return hit.Boundary.StartsAnywhere && objection is null && GumbelFit.Of(chance) is { } fit
                ? FromFit(hit, fit)
                : FromCounts(
                    hit, chance, hit.Boundary.StartsAnywhere ? null : model.NatsInUnit) with
                {
                    Warning = objection is null
                        ? null
                        : $"{noStatistics} The p-values are empirical."
                };
        };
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

    private double LettersSearched(Hit hit) => DatabaseLength ?? ((double)(DatabaseCount ?? 1) * hit.TargetLength);

    /// <summary>How many targets like this one the search amounts to.</summary>
    private double TargetsSearched(Hit hit) => Math.Max(1, LettersSearched(hit) / Math.Max(1, hit.TargetLength));

    private double[] Shuffle(Hit hit, ChanceModel model, ushort[] query, ushort[] target, WorkContext context)
    {
        if (hit.IsRebuilt && model.Scores(query, [target], hit.Boundary, context)[0] is double best
            && (best < hit.Score - 1e-6 || (best > hit.Score + 1e-6 && !hit.Boundary.StartsAnywhere)))
        {
            throw new SeqAlignException(
                "ScoreMismatch",
                $"The sequences score {ScoreUnit.Format(best)}, not {ScoreUnit.Format(hit.Score)}. Supply the same sequences, ScoringOptions.Matrix, ScoringOptions.GapFunction and SignificanceOptions.FreeEnds that made the alignment.");
        }

        var random = new Random(Seed);
        ushort[] Shuffled(int index)
        {
            ushort[] copy = [.. target];
            random.Shuffle(copy);
            return copy;
        }

        context.Plan((long)(Shuffles ?? DefaultShuffles) * query.Length * target.Length);
        return [.. Enumerable.Range(0, Shuffles ?? DefaultShuffles).Select(Shuffled).Chunk(Math.Clamp(LettersAtOnce / (target.Length + 1), 1, 4096))
            .SelectMany(targets => model.Scores(query, targets, hit.Boundary, context))];
    }

    private Significance FromFit(Hit hit, GumbelFit fit)
    {
        // Scores come in steps, so "at least S" is everything above half a step below S.
        double logExpected = fit.LogExpected(hit.Score - (hit.Gaps is null ? hit.Scheme.Unit.ToScore(1) / 2 : 0));
        double bits = (Math.Log((double)hit.QueryLength * hit.TargetLength) - logExpected) / Math.Log(2);
        return FromExpected(bits, logExpected + Math.Log(TargetsSearched(hit)), "Gumbel");
    }

    /// <summary>
    /// A local hit's odds are 1 over the chance hits expected in one sequence, which allows for every place where it could have started.
    /// </summary>
    private Significance FromExpected(double bits, double logExpected, string method)
    {
        double expected = Math.Exp(logExpected);
        return new Significance(bits, expected, AtLeastOne(expected), Posterior(Math.Log(DatabaseCount ?? 1) - logExpected), method);
    }

    private Significance FromCounts(Hit hit, double[] chance, double? natsInUnit)
    {
        double share = (1.0 + chance.Count(score => score >= hit.Score)) / (1 + chance.Length), targets = DatabaseCount ?? TargetsSearched(hit);
        double? nats = hit.Score * natsInUnit;
        return new Significance(nats / Math.Log(2), share * targets, targets == 1 ? share : AtLeastOne(-targets * Math.Log(1 - share)),
            nats is { } odds ? Posterior(odds) : null, "Empirical");
    }

    /// <summary>1 - exp(-x), which for a tiny x would round to 0 if it were computed so.</summary>
    private static double AtLeastOne(double expected) => expected < 1e-6 ? expected * (1 - (expected / 2)) : 1 - Math.Exp(-expected);

    private double Posterior(double logOdds)
    {
        double prior = Prior / (DatabaseCount ?? 1);
        return 1 / (1 + Math.Exp(-logOdds - Math.Log(prior / (1 - prior))));
    }
}
