using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Pairwise;

/// <summary>
/// Scores a batch for each query's best few. The targets come in growing rounds, and the last place after one round is
/// a threshold for the next. The longest come first, since they score most by chance.
/// </summary>
internal static class TopRounds
{
    private const int FewestInFirstRound = 32;
    private const int GrowthFactor = 4;

    /// <inheritdoc cref="BatchScorer.ScoreWithEnds"/>
    public static (long[] Scores, int[]? Ends) ScoreWithEnds(
        ReadOnlyMemory<ushort>[] queries,
        ReadOnlyMemory<ushort>[] targets,
        ScoringScheme scheme,
        Boundary boundary,
        WorkContext context,
        Thresholds? thresholds)
    {
        long size = Math.Max(FewestInFirstRound, 2L * (thresholds?.Top ?? 0));
        if (thresholds?.Top is not { } top || targets.Length < GrowthFactor * size)
        {
            return BatchScorer.ScoreWithEnds(queries, targets, scheme, boundary, context, thresholds);
        }

        int[] order = [.. Enumerable.Range(0, targets.Length).OrderByDescending(target => targets[target].Length)];
        PriorityQueue<long, long>[] best = Array.ConvertAll(queries, _ => new PriorityQueue<long, long>());
        long[] scores = new long[checked(queries.Length * targets.Length)];
        int[]? ends = null;
        for (int first = 0; first < order.Length; size *= GrowthFactor)
        {
            // A remainder too small for a round of its own joins this one.
            int[] round = order.Length - first < 2 * size ? order[first..] : order[first..(first + (int)size)];
            first += round.Length;
            int[] classes = Array.ConvertAll(round, target => thresholds.ClassOfTarget[target]);
            ReadOnlyMemory<ushort>[] some = Array.ConvertAll(round, target => targets[target]);
            (long[] someScores, int[]? someEnds) = BatchScorer.ScoreWithEnds(
                queries, some, scheme, boundary, context, thresholds with { ClassOfTarget = classes });
            Scatter(someScores, round, targets.Length, scores);
            if (someEnds is not null)
            {
                Scatter(someEnds, round, targets.Length, ends ??= new int[scores.Length]);
            }

            for (int query = 0; query < queries.Length; query++)
            {
                ReadOnlySpan<long> ofQuery = someScores.AsSpan(query * round.Length, round.Length);
                thresholds.Raise(query, LastPlace(best[query], top, ofQuery));
            }
        }

        return (scores, ends);
    }

    /// <summary>Adds scores to a query's best, and gives the lowest of those once there are enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long LastPlace(PriorityQueue<long, long> best, int top, ReadOnlySpan<long> scores)
    {
        foreach (long score in scores)
        {
            if (best.Count < top)
            {
                best.Enqueue(score, score);
            }
            else if (score > best.Peek())
            {
                best.DequeueEnqueue(score, score);
            }
        }

        return best.Count < top ? Cell.Impossible : best.Peek();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scatter<T>(T[] ofRound, int[] round, int targetCount, T[] ofBatch)
    {
        for (int next = 0, ofQuery = 0; next < ofRound.Length; ofQuery += targetCount)
        {
            foreach (int target in round)
            {
                ofBatch[ofQuery + target] = ofRound[next++];
            }
        }
    }
}
