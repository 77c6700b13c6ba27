using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Tables;
using SeqAlign.Work;

namespace SeqAlign.Statistics;

/// <summary>What is known about a scoring's chance alignments before any sequence is shuffled.</summary>
internal sealed class ChanceModel
{
    // A gap that costs this many nats occurs in one chance hit of 10^8, so the scoring is as good as ungapped.
    private const double NatsOfNoGap = 20;

    private const int TrialLength = 3000;
    private const int TrialLengthUnderGapFunction = 400;
    private const int Trials = 4;

    private readonly ScoringScheme _scheme;
    private readonly GapCostTable? _gaps;
    private readonly ScoreDistribution _scores;
    private readonly Lazy<KarlinParameters?> _parameters;
    private bool? _growsLinearly;

    public ChanceModel(ScoringScheme scheme, GapCostTable? gaps)
    {
        _scheme = scheme;
        _gaps = gaps;
        _scores = Background.Of(scheme).ScoresUnder(scheme.ScoreOf);
        bool isUngapped = gaps is null
            ? !scheme.Insertion.IsByLetter && scheme.Unit.ToScore(scheme.Insertion.Open) * NatsInUnit >= NatsOfNoGap
            : gaps.MaximumLength == 0;
        _parameters = new(() => FindParameters(isUngapped));
    }

    /// <summary>Turns a score into log-odds; null where the scores cannot be read as such.</summary>
    public double? NatsInUnit => _scores.Lambda;

    /// <summary>Null where they are neither published nor computable.</summary>
    public KarlinParameters? LocalParameters => _parameters.Value;

    /// <summary>The optimal score with each target. Under a gap function, <see cref="Admit"/> comes first.</summary>
    public double[] Scores(ushort[] query, ushort[][] targets, Boundary boundary, WorkContext context)
    {
        if (_gaps is null)
        {
            long[] steps = BatchScorer.Score([query], [.. targets], _scheme, boundary, context);
            return Array.ConvertAll(steps, _scheme.Unit.ToScore);
        }

        double[] scores = new double[targets.Length];
        context.For(scores.Length, index =>
        {
            var recurrence = new GeneralGapRecurrence(new PairProblem(query, targets[index], _scheme, boundary), _gaps);
            scores[index] = GapCostTable.ToScore(new ScoreTable(recurrence, context).Optimum);
        });
        return scores;
    }

    /// <summary>
    /// Runs the gap function, on the calling thread, for sequences of up to this length and for the model's own trials.
    /// </summary>
    public void Admit(int length) => _gaps?.Evaluate(Math.Max(length, TrialLengthUnderGapFunction));

    /// <summary>Why local statistics do not hold; null where they do.</summary>
    public string? WhyNoLocalStatistics(WorkContext context)
    {
        if (NatsInUnit is null)
        {
            return _scores.Expected < 0
                ? "no pair of letters scores above 0"
                : "random sequences score positively (a random pair of letters scores "
                    + $"{ScoreUnit.Format(Math.Round(_scores.Expected, 3))} on average)";
        }

        bool areGapsTooCheap = LocalParameters is null && (_growsLinearly ??= GrowsLinearly(context));
        return areGapsTooCheap ? "random sequences score positively, because gaps are too cheap" : null;
    }

    private KarlinParameters? FindParameters(bool isUngapped)
    {
        if (_gaps is null && PublishedParameters.Find(_scheme, _scores) is { } published)
        {
            return published;
        }

        return isUngapped ? KarlinParameters.Ungapped(_scores) : null;
    }

    /// <summary>
    /// Local scores grow with the length itself, not its logarithm, exactly where long random sequences align globally
    /// above 0 (Arratia and Waterman 1994).
    /// </summary>
    private bool GrowsLinearly(WorkContext context)
    {
        var random = new Random(1);
        int length = _gaps is null ? TrialLength : TrialLengthUnderGapFunction;
        ushort[] Draw() => _scheme.Encoding.Encode(Background.Of(_scheme).Draw(random, length));
        return Scores(Draw(), [.. Enumerable.Range(0, Trials).Select(_ => Draw())], Boundary.Global, context).Sum() > 0;
    }
}
