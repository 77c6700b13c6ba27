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
internal static class BandSearch
{
    /// <summary>Past this share of the table, a band saves less than a failed sweep would waste.</summary>
    private const double WidestBand = 0.5;

    /// <summary>The sweep that found the optimum; null where that is below <paramref name="minimum"/>.</summary>
    public static Sweep? Run(TiledTable table, long minimum, bool isKnownToReach, bool keepsCheckpoints)
    {
        PairProblem problem = table.Problem;
        ScoringScheme scheme = problem.Scheme;
        long perfect = table.Bound.From(
            0, problem.Boundary.StartsInFirstColumn ? problem.Rows : 0, 0, problem.Boundary.StartsInFirstRow ? problem.Columns : 0, table.Goal);
        int shorter = Math.Min(problem.Rows, problem.Columns);

        // What a path loses for each diagonal that it strays: a pair of letters, and a gap letter there and back.
        double lossOfStraying = Math.Max(1, Math.Max(0, scheme.Scores.Highest) + scheme.Insertion.Cheapest + scheme.Deletion.Cheapest);
        bool triesBands = !isKnownToReach && table.TileCount > table.Context.Tiles.SmallTable;
        long floor = minimum, tilesFilled = 0;
        double deficit = lossOfStraying * table.Size / 4;
        for (int sweeps = 1; ; sweeps++)
        {
            long threshold = triesBands && deficit < WidestBand * shorter * lossOfStraying ? Math.Max(floor, perfect - (long)deficit) : floor;
            Sweep sweep = new Sweep(table, threshold, keepsCheckpoints).Run();
            tilesFilled += sweep.TilesFilled;
            bool isWhole = sweep.TilesFilled == table.TileCount;
            if (sweep.Best.Score >= threshold || isWhole || threshold == floor)
            {
                table.Context.Note?.Invoke(table.TileCount <= table.Context.Tiles.SmallTable || (isWhole && sweeps == 1)
                    ? Algorithms.WholeTable(problem, table.Context.Width)
                    : Algorithms.Band(problem, table.Context.Width, (double)tilesFilled / table.TileCount, sweeps));
                return sweep.Best.Score >= minimum ? sweep : null;
            }

            floor = Math.Max(floor, sweep.Best.Score);
            deficit = NextDeficit(deficit, shareReached: 1 - ((double)sweep.LettersLeft / shorter));
        }
    }

    /// <summary>Extrapolates from where the sweep died, but trusts a guess from far away only enough to take a closer look.</summary>
    private static double NextDeficit(double deficit, double shareReached)
    {
        double estimate = 1.15 * deficit / Math.Max(shareReached, 1e-6);
        return estimate <= 8 * deficit ? Math.Max(estimate, 1.5 * deficit) : Math.Clamp(estimate / 6, 2 * deficit, 8 * deficit);
    }
}
