using SeqAlign.Batches.Operations;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Statistics;

/// <summary>
/// Turns a limit on E-values into scores that pairs must reach. A search only grows, so a score that fails among the
/// targets so far fails for good. Scores are tried in turn from 0, so nothing rests on E-values falling as scores rise.
/// Any thread may ask.
/// </summary>
internal sealed class SignificantScores(KarlinParameters parameters, ScoreUnit unit, double maximum)
{
    // No bound tells higher scores apart.
    private const int MostSteps = byte.MaxValue;

    // Rounding must not drop a hit that lies exactly on the limit.
    private const double LogTolerance = 1e-6;

    // A search that has grown by less than this moves a threshold by a fraction of a step.
    private const double GrowthWorthRenewing = 1.1;

    private readonly Lock _lock = new();
    private readonly Dictionary<(LengthClass Query, LengthClass Target), (int Steps, long Letters)> _known = [];

    /// <summary>No pair of these lengths passes with a lower score, in a search of at least this size.</summary>
    public double Least(LengthClass query, LengthClass target, long letters, long sequences)
    {
        lock (_lock)
        {
            (int steps, long knownLetters) = _known.GetValueOrDefault((query, target));
            if (letters > GrowthWorthRenewing * knownLetters)
            {
                double searched = (double)letters / (target.IsTranslated ? GeneticCode.CodonLength : 1);
                var shortest = new SearchSpace(query.Shortest, target.Shortest, searched, sequences);
                while (steps < MostSteps && IsSureToFail(unit.ToScore(steps), shortest, target.Longest))
                {
                    steps++;
                }

                _known[(query, target)] = (steps, letters);
            }

            return unit.ToScore(steps);
        }
    }

    private bool IsSureToFail(double score, SearchSpace shortest, int longestTarget) =>
        parameters.LeastLogEValue(score, shortest, longestTarget) > Math.Log(maximum) + LogTolerance;
}
