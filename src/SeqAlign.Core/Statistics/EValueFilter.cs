using SeqAlign.Batches;
using SeqAlign.Batches.Operations;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Statistics;

/// <summary>
/// Keeps the hits of a search that chance would give at most so often among all of its targets. While targets still
/// stream in, it holds back the pairs that could pass.
/// </summary>
internal sealed class EValueFilter(
    ScoringRules rules, TargetCatalog targets, double maximum, int? top, Action<Message>? warn) : IHitFilter
{
    // Rounding must not let the bound drop a hit that lies exactly on the limit.
    private const double Tolerance = 1 + 1e-9;
    private const int FewestToSift = 1024;

    private readonly ChanceModel?[] _models = new ChanceModel?[Enum.GetValues<Alphabet>().Length];
    private readonly SignificantScores?[] _scores = new SignificantScores?[Enum.GetValues<Alphabet>().Length];
    private List<ScoredPair> _held = [];
    private int _heldLimit = FewestToSift;
    private HitJudge? _judge;
    private bool _warnedOfShuffles;

    public bool Admits(ScoredPair pair)
    {
        if (!MayPass(pair))
        {
            return false;
        }

        // Shuffles are too dear for every pair, so a ranking chooses by score first. It ends after the last target.
        if (targets.IsComplete || (top is not null && ParametersOf(pair) is null))
        {
            return Passes(pair);
        }

        _held.Add(pair);
        if (_held.Count >= _heldLimit)
        {
            Sift();
        }

        return false;
    }

    public LeastSignificantScore LeastScoresSoFar()
    {
        long letters = targets.Letters, count = targets.Count;
        return (nucleotide, query, target) =>
        {
            double LeastIn(Alphabet alphabet) =>
                ScoresIn(alphabet)?.Least(query, target, letters, count) ?? PairScore.Dropped;
            return nucleotide
                ? Math.Min(LeastIn(Alphabet.Nucleotide), LeastIn(Alphabet.Iupac))
                : LeastIn(Alphabet.Protein);
        };
    }

    public IEnumerable<ScoredPair> Release() => _held.Where(Passes);

    /// <summary>Null for a hit that is not kept. All targets must have been counted.</summary>
    public Significance? Judge(Hit hit, WorkContext context)
    {
        _judge ??= new HitJudge(new() { DatabaseLength = targets.Letters, DatabaseCount = targets.Count });
        Significance significance = _judge.Judge(hit, context);
        if (significance.Method != "KarlinAltschul" && !_warnedOfShuffles)
        {
            _warnedOfShuffles = true;
            warn?.Invoke($"No statistics are published for {hit.Scoring}, so each E-value takes "
                + $"{HitJudge.DefaultShuffles} shuffles. {Term.Top} or {Term.MinimumScore} leaves fewer "
                + $"hits to judge, and the default scoring needs no shuffles.");
        }

        return significance.EValue <= maximum ? significance : null;
    }

    /// <summary>False only where the pair is sure to fail, however many targets are still to come.</summary>
    private bool MayPass(ScoredPair pair) =>
        !(ParametersOf(pair)?.LeastEValue(pair.Rank, SpaceOf(pair)) > maximum * Tolerance);

    /// <summary>True also where only shuffles can tell.</summary>
    private bool Passes(ScoredPair pair) => LogEValue(pair) is not { } logEValue || Math.Exp(logEValue) <= maximum;

    private double? LogEValue(ScoredPair pair) => ParametersOf(pair)?.LogEValue(pair.Rank, SpaceOf(pair));

    private SearchSpace SpaceOf(ScoredPair pair)
    {
        if (pair.Score is not { Frame: not 0 })
        {
            return new(pair.Query.Length, pair.Target.Length, targets.Letters, targets.Count);
        }

        var translation = new Translation(Translation.SideOf(pair.Query.Kind, pair.Target.Kind), Frame: 1);
        return new(
            pair.Query.Length / translation.BasesPerLetter(AlignmentSide.Query),
            pair.Target.Length / translation.BasesPerLetter(AlignmentSide.Target),
            (double)targets.Letters / translation.BasesPerLetter(AlignmentSide.Target),
            targets.Count);
    }

    private KarlinParameters? ParametersOf(ScoredPair pair) => ParametersIn(rules.AlphabetOf(pair.Query, pair.Target));

    private KarlinParameters? ParametersIn(Alphabet alphabet) =>
        (_models[(int)alphabet] ??= new ChanceModel(rules.For(alphabet), rules.Gaps)).LocalParameters;

    private SignificantScores? ScoresIn(Alphabet alphabet) => ParametersIn(alphabet) is { } parameters
        ? _scores[(int)alphabet] ??= new SignificantScores(parameters, rules.For(alphabet).Unit, maximum)
        : null;

    private void Sift()
    {
        IEnumerable<(int Index, ScoredPair Pair)> kept = _held.Where(MayPass).Index();
        if (top is { } count)
        {
            kept = kept.GroupBy(held => (held.Pair.Query, ParametersOf(held.Pair)))
                .SelectMany(rivals => Contenders(rivals, count))
                .OrderBy(held => held.Index);
        }

        _held = [.. kept.Select(held => held.Pair)];
        _heldLimit = Math.Max(FewestToSift, 2 * _held.Count);
    }

    /// <summary>
    /// Leaves out a pair where enough others both outrank it and pass whenever it does. The order of one query's
    /// E-values does not depend on the size of the search.
    /// </summary>
    private IEnumerable<(int Index, ScoredPair Pair)> Contenders(
        IEnumerable<(int Index, ScoredPair Pair)> rivals, int count)
    {
        // The lowest E-values of the pairs that rank higher, with the highest of them at the head.
        var lowest = new PriorityQueue<double, double>();
        foreach ((int index, ScoredPair pair) in rivals.OrderByDescending(rival => rival.Pair.Rank))
        {
            double logEValue = LogEValue(pair)!.Value;
            if (lowest.Count < count || logEValue < lowest.Peek())
            {
                lowest.Enqueue(logEValue, -logEValue);
                if (lowest.Count > count)
                {
                    lowest.Dequeue();
                }

                yield return (index, pair);
            }
        }
    }
}
