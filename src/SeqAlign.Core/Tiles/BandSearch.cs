using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Tiles;

/// <summary>
/// Finds the optimum of a large table by band doubling (Ukkonen 1985), with the band stated as a deficit: how far
/// below a perfect score the optimum is assumed to be. A sweep that reaches its threshold has proved its result.
/// One that does not dies out early, and how early tells what the next deficit should be.
/// Time is O(length x deficit), and little more than O(mn) for an unrelated pair.
/// </summary>
internal sealed class BandSearch(TiledTable table)
{
    // The first band strays from the diagonal by this share of a tile's side.
    private const double FirstBand = 0.25;

    // Past this share of the table, a band saves less than a failed sweep would waste.
    private const double WidestBand = 0.5;

    // An estimate is raised by this factor, since a band just too narrow wastes a whole sweep.
    private const double SafetyMargin = 1.15;

    // The factors by which a deficit may grow from one sweep to the next.
    private const double LeastGrowth = 1.5;
    private const double MostGrowth = 8;

    // An estimate beyond that growth is rough, so the next sweep tries only one part in so many of it.
    private const double RoughEstimateParts = 6;
    private const double LeastRoughGrowth = 2;

    // Keeps the estimate finite after a sweep that died at once.
    private const double LeastShareReached = 1e-6;

    private int _sweeps;
    private long _tilesFilled;

    private bool IsSmall => table.TileCount <= table.Context.Tiles.SmallTable;

    /// <summary>The sweep that found the optimum; null where that is below <paramref name="minimum"/>.</summary>
    public Sweep? Run(long minimum, bool isKnownToReach, bool keepsCheckpoints)
    {
        PairProblem problem = table.Problem;
        long perfect = PerfectScore();
        int shorter = Math.Min(problem.Rows, problem.Columns);
        double lossOfStraying = LossOfStraying(problem.Scheme);
        double largestDeficit = WidestBand * shorter * lossOfStraying;
        double deficit = lossOfStraying * table.Size * FirstBand;
        bool triesBands = !isKnownToReach && !IsSmall;
        long floor = minimum;
        while (true)
        {
            long threshold = triesBands && deficit < largestDeficit ? Math.Max(floor, perfect - (long)deficit) : floor;
            Sweep sweep = new Sweep(table, threshold, keepsCheckpoints).Run();
            _sweeps++;
            _tilesFilled += sweep.TilesFilled;
            if (sweep.Best.Score >= threshold || sweep.TilesFilled == table.TileCount || threshold == floor)
            {
                return sweep.Best.Score >= minimum ? sweep : null;
            }

            floor = Math.Max(floor, sweep.Best.Score);
            deficit = NextDeficit(deficit, shareReached: 1 - ((double)sweep.LettersLeft / shorter));
        }
    }

    /// <summary>What -Verbose says of the search, and of the kernels that have run on its table so far.</summary>
    public string Describe()
    {
        if (_tilesFilled == 0)
        {
            return Algorithms.BoundAlone;
        }

        bool wasOneWholeSweep = _sweeps == 1 && _tilesFilled == table.TileCount;
        return IsSmall || wasOneWholeSweep
            ? Algorithms.WholeTable(table.KernelNames)
            : Algorithms.Band(table.KernelNames, table.Problem, (double)_tilesFilled / table.TileCount, _sweeps);
    }

    /// <summary>What a path loses for each diagonal it strays: a pair, and a gap letter there and back.</summary>
    private static double LossOfStraying(ScoringScheme scheme) =>
        Math.Max(1, Math.Max(0, scheme.Scores.Highest) + scheme.Insertion.Cheapest + scheme.Deletion.Cheapest);

    /// <summary>Extrapolates from where the sweep died, but trusts a far guess only enough to look closer.</summary>
    private static double NextDeficit(double deficit, double shareReached)
    {
        double estimate = SafetyMargin * deficit / Math.Max(shareReached, LeastShareReached);
        return estimate <= MostGrowth * deficit
            ? Math.Max(estimate, LeastGrowth * deficit)
            : Math.Clamp(estimate / RoughEstimateParts, LeastRoughGrowth * deficit, MostGrowth * deficit);
    }

    /// <summary>The most that any path could score.</summary>
    private long PerfectScore()
    {
        PairProblem problem = table.Problem;
        int lastStartRow = problem.Boundary.StartsInFirstColumn ? problem.Rows : 0;
        int lastStartColumn = problem.Boundary.StartsInFirstRow ? problem.Columns : 0;
        return table.Bound.From(0, lastStartRow, 0, lastStartColumn, table.Goal);
    }
}
