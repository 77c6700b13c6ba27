using SeqAlign.Multiple.Columns;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Multiple.Exact;

/// <summary>
/// The highest sum of pairs under linear gaps, pruned with the bound of Carrillo and Lipman (1988): no pair scores more
/// inside a multiple alignment than alone. The slack under that bound widens until a path fits.
/// </summary>
internal static class ExactAligner
{
    /// <summary>A column is one bit for each sequence.</summary>
    public const int MostSequences = 64;

    // The slack's step grows by at most this factor from one pass to the next.
    private const double MostGrowth = 2;

    public static Layout Align(ushort[][] sequences, ScoringScheme scheme, long memoryBudget, WorkContext context)
    {
        if (sequences.Length > MostSequences)
        {
            throw new SeqAlignException(
                ExactBudget.ErrorId,
                $"An exact alignment takes at most {MostSequences} sequences, not {sequences.Length}. "
                + $"Use {Term.ProgressiveMethod}.");
        }

        int[] lengths = Array.ConvertAll(sequences, sequence => sequence.Length);
        (int Upper, int Lower)[] pairs = [.. Enumerable.Range(0, lengths.Length)
            .SelectMany(lower => Enumerable.Range(0, lower).Select(upper => (upper, lower)))];
        var budget = new ExactBudget(memoryBudget, context);
        foreach ((int upper, int lower) in pairs)
        {
            budget.Reserve(PairBound.Bytes(lengths[upper], lengths[lower]));
        }

        scheme.CheckRange(lengths.Sum() * (lengths.Length - 1L));
        context.Plan(budget.Steps);
        long[] scores = ColumnScorer.PairScores(scheme);
        var bounds = new PairBound[pairs.Length];
        context.For(pairs.Length, pair =>
        {
            (int upper, int lower) = pairs[pair];
            bounds[pair] = new PairBound(sequences[upper], sequences[lower], scores, context.Cancellation);
        });
        return Search(new LatticeSweep(lengths, bounds, budget));
    }

    /// <summary>
    /// Aims for each pass to reach about twice the cells of the last, so that all the failed ones together cost no more
    /// than the final one.
    /// </summary>
    private static Layout Search(LatticeSweep sweep)
    {
        long slack = 0;
        long widening = 1;
        long cellsBefore = 1;
        while (true)
        {
            if (sweep.Run(slack) is { } layout)
            {
                return layout;
            }

            double doublings = Math.Log2((double)sweep.Cells / cellsBefore);
            widening = Math.Max(1, (long)(widening / Math.Max(doublings, 1 / MostGrowth)));
            slack += widening;
            cellsBefore = sweep.Cells;
        }
    }
}
