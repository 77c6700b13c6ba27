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
        int length = 0, matches = 0, deletionLength = 0, insertionLength = 0;
        for (int column = 0; column < rows.Length; column++)
        {
            int upper = rows.CodeOf[query.Sequence[column]];
            int lower = rows.CodeOf[target.Sequence[column]];
            if (upper == MultipleRows.GapCode && lower == MultipleRows.GapCode)
            {
                continue;
            }

            length++;
            matches += scheme.IsMatch(upper, lower) ? 1 : 0;
            deletionLength = upper == MultipleRows.GapCode ? deletionLength + 1 : 0;
            insertionLength = lower == MultipleRows.GapCode ? insertionLength + 1 : 0;
            int gapLength = deletionLength + insertionLength;
            if (gapLength == 0)
            {
                steps += scheme.Scores[upper, lower];
            }
            else if (rows.GapsByLength is { } gaps)
            {
                costByLength += gaps.Of(gapLength) - gaps.Of(gapLength - 1);
            }
            else if (deletionLength > 0)
            {
                steps -= Cost(scheme.Deletion, lower, deletionLength);
            }
            else
            {
                steps -= Cost(scheme.Insertion, upper, insertionLength);
            }
        }

        QueryId = query.Id;
        TargetId = target.Id;
        Score = (double)(rows.ToScore(steps) - costByLength);
        Length = length;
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

    private static long Cost(GapCosts costs, int letter, int placeInGap) =>
        placeInGap == 1 ? costs.OpenAt(letter) : costs.ExtendAt(letter);
}
