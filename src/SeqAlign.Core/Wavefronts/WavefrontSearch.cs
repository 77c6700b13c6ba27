using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Work;

namespace SeqAlign.Wavefronts;

/// <summary>
/// Solves a similar pair end to end in time that follows its differences. Each pass allows some slack beyond the cost
/// that <see cref="CostBound"/> foresees; one that arrives has proved its result, and how early one dies tells whether
/// the next is worth trying.
/// </summary>
internal static unsafe class WavefrontSearch
{
    /// <summary>What -Verbose calls this kernel.</summary>
    public const string Name = "wavefronts, as the sequences are much alike";

    // The first pass allows for this many of the dearest edit.
    private const int FirstSlack = 32;

    // Differences cluster, so a gloomy forecast is believed only once one part in so many of the budget is spent.
    private const int TrialDivisor = 32;

    // The first gaps that a pass meets go towards the foreseen one, so its pace flatters the pair.
    private const int ForecastMargin = 2;

    /// <summary>
    /// The optimum, which is <see cref="Cell.Impossible"/> below the minimum, and its path if that is needed. Null
    /// where a pass would have more than <paramref name="budget"/> points in its fronts.
    /// </summary>
    public static (long Score, EditPath? Path)? Run(
        PairProblem problem, WorkContext context, int budget, long minimum, bool isKnownToReach, bool needsPath)
    {
        if (PairCosts.Of(problem) is not { } costs)
        {
            return null;
        }

        using Workspace workspace = context.RentWorkspace();
        using var bound = new CostBound(problem, costs);
        var pair = new PairBytes(problem, costs, workspace.Letters);
        long ceiling = minimum == Cell.Impossible ? long.MaxValue : costs.MostCostToReach(minimum);
        int foreseen = bound.From(0, 0);
        double slack = isKnownToReach ? ceiling - foreseen : FirstSlack * costs.LargestStep;
        for (long spent = 0; foreseen <= ceiling;)
        {
            long threshold = Math.Min(ceiling, foreseen + (long)slack);
            if (ExpectedPoints(foreseen, threshold - foreseen, costs) > budget)
            {
                return null;
            }

            Front* fronts = workspace.FrontRanges.Reserve<Front>(costs.Lookback + (int)threshold + 1);
            fronts += costs.Lookback;
            var job = new PassJob(pair, costs, bound, fronts, (int)threshold, budget, workspace, context.Cancellation);
            PassResult pass = context.Width.Run<PassJob, int, PassResult>(job);
            if (pass.HasArrived)
            {
                long score = costs.ToScore(pass.Cost);
                EditRun[]? runs = needsPath ? new WavefrontTraceback(pair, costs, fronts).Run(pass.Cost) : null;
                return (score, runs is null ? null : new EditPath(score, 0, 0, runs));
            }

            if (threshold == ceiling && !pass.IsOutOfRoom)
            {
                break;
            }

            spent += pass.Points;
            double shareReached = (double)pass.FurthestRow / problem.Rows;
            double slackNeeded = BandGrowth.Estimate(slack, shareReached);
            double forecast = ForecastMargin * ExpectedPoints(foreseen, slackNeeded, costs);
            bool seemsTooDear = forecast > budget && spent > budget / TrialDivisor;
            if (pass.IsOutOfRoom || seemsTooDear)
            {
                return null;
            }

            slack = BandGrowth.Next(slack, shareReached);
        }

        return (Cell.Impossible, null);
    }

    /// <summary>Fronts are, on average, as wide as half the slack pays for in gap letters.</summary>
    private static double ExpectedPoints(int foreseen, double slack, PairCosts costs)
    {
        const int LeastWidth = 16;
        return (foreseen + slack) * ((slack / (2 * costs.LongExtend)) + LeastWidth);
    }

    private readonly struct PassJob(
        PairBytes pair,
        PairCosts costs,
        CostBound bound,
        Front* fronts,
        int threshold,
        int budget,
        Workspace workspace,
        CancellationToken stop) : ILaneJob<int, PassResult>
    {
        public PassResult Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, int> => costs.HasLongGaps
            ? new WavefrontPass<TLanes, On>(pair, costs, bound).Run(fronts, threshold, budget, workspace, stop)
            : new WavefrontPass<TLanes, Off>(pair, costs, bound).Run(fronts, threshold, budget, workspace, stop);
    }
}
