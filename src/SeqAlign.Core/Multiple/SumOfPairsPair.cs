using System.Runtime.CompilerServices;
using SeqAlign.Multiple;
using SeqAlign.Scoring;

namespace SeqAlign;

/// <summary>One pair of rows' part of a sum of pairs. The earlier row is the query.</summary>
public sealed class SumOfPairsPair
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SumOfPairsPair(MultipleRows rows, SequenceRecord query, SequenceRecord target)
    {
        ScoringScheme scheme = rows.Scheme;
        long steps = 0;
        decimal costByLength = 0;
        int length = 0, matches = 0, queryGap = 0, targetGap = 0;
        for (int column = 0; column < rows.Length; column++)
        {
            int upper = rows.CodeOf[query.Sequence[column]], lower = rows.CodeOf[target.Sequence[column]];
            if (upper != MultipleRows.GapCode || lower != MultipleRows.GapCode)
            {
                length++;
                matches += scheme.IsMatch(upper, lower) ? 1 : 0;
                queryGap = upper == MultipleRows.GapCode ? queryGap + 1 : 0;
                targetGap = lower == MultipleRows.GapCode ? targetGap + 1 : 0;
                if (rows.GapsByLength is { } gaps && queryGap + targetGap is > 0 and int gap)
                {
                    costByLength += gaps.Of(gap) - gaps.Of(gap - 1);
                }
                else
                {
                    steps += queryGap > 0 ? -Cost(scheme.Deletion, lower, queryGap) : targetGap > 0
                        ? -Cost(scheme.Insertion, upper, targetGap)
                        : scheme.Scores[upper, lower];
                }
            }
        }

        (QueryId, TargetId, Score, Length) = (query.Id, target.Id, (double)(rows.ToScore(steps) - costByLength), length);
        Identity = length == 0 ? 0 : (double)matches / length;
    }

    /// <summary>The id of the earlier row.</summary>
    public string QueryId { get; }

    /// <summary>The id of the later row.</summary>
    public string TargetId { get; }

    /// <summary>What the pair adds to the sum.</summary>
    public double Score { get; }

    /// <summary>The share of <see cref="Length"/> in which the letters match, from 0 to 1.</summary>
    public double Identity { get; }

    /// <summary>The columns in which at least one of the two has a letter.</summary>
    public int Length { get; }

    internal static IEnumerable<SumOfPairsPair> Of(MultipleRows rows, CancellationToken cancellation)
    {
        for (int upper = 0; upper < rows.Count; upper++)
        {
            for (int lower = upper + 1; lower < rows.Count; lower++)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return new SumOfPairsPair(rows, rows.Records[upper], rows.Records[lower]);
            }
        }
    }

    private static long Cost(GapCosts costs, int letter, int placeInGap) => placeInGap == 1 ? costs.OpenAt(letter) : costs.ExtendAt(letter);
}
