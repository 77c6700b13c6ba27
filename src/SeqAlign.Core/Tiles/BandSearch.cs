using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Tiles;

/// <summary>
/// Finds the optimum of a large table by band doubling (Ukkonen 1985), with the band stated as a deficit: how far
/// below a perfect score the optimum is assumed to be. A sweep that reaches its threshold has proved its result.
/// One that does not dies out early, and how early tells what the next deficit should be. In a global table a scout
/// goes first, and its score mostly makes one sweep enough, with nothing to spare. Time is O(length x deficit), and
/// little more than O(mn) for an unrelated pair.
/// </summary>
internal sealed class BandSearch(TiledTable table)
{
    // A band strays this share of a tile's side further than seems needed, which costs far less than another sweep.
    private const double SpareBand = 0.25;

    // Real edits come in clusters, and so break fewer seeds than as many at random would.
    private const double ClusteringMargin = 1.25;

    // In a short pair the band is mostly whole tiles in any case, so it takes this margin too, up to a share of a tile.
    private const int TilesOfShortPair = 64;
    private const double ShortPairMargin = 1.5;
    private const double WidestShortPairMargin = 0.5;

    // Past this share of the table, a band saves less than a failed sweep would waste.
    private const double WidestBand = 0.5;

    // A guess is tried only where it promises a band this many times narrower than that of a score which is known.
    private const double LeastGainOfGuess = 2;

    private int _sweeps;
    private long _cellsFilled;

    private bool IsSmall => table.TileCount <= table.Context.Tiles.SmallTable;

    private bool CanTakeStrips => KernelChoice.CanTakeStrips(table.Problem, table.Context.Tiles);

    /// <summary>The sweep that found the optimum; null where that is below <paramref name="minimum"/>.</summary>
    public ISweep? Run(long minimum, bool isKnownToReach, bool needsPath)
    {
        PairProblem problem = table.Problem;
        long perfect = PerfectScore();
        int shorter = Math.Min(problem.Rows, problem.Columns);
        double lossOfStraying = LossOfStraying(problem.Scheme);
        double largestDeficit = WidestBand * shorter * lossOfStraying;
        double spare = lossOfStraying * table.Size * SpareBand;
        double deficit = spare + LikelyDeficit(perfect, shorter, lossOfStraying);
        Scout scout = CanTakeStrips && !isKnownToReach && perfect >= minimum ? Scout.Run(table) : Scout.None;
        bool triesBands = !isKnownToReach && !IsSmall && !scout.IsSureOfItsWay;
        long floor = Math.Max(minimum, scout.Score);
        while (true)
        {
            bool guesses = triesBands && deficit < largestDeficit && perfect - floor > LeastGainOfGuess * deficit;
            long threshold = guesses ? perfect - (long)deficit : floor;
            ISweep sweep = SweepUnder(threshold, meanWidth: (perfect - threshold) / lossOfStraying, needsPath);
            _sweeps++;
            _cellsFilled += sweep.CellsFilled;
            if (sweep.Score >= threshold || sweep.CellsFilled == problem.Cells || threshold == floor)
            {
                return sweep.Score >= minimum ? sweep : null;
            }

            floor = Math.Max(floor, sweep.Score);
            deficit = spare + BandGrowth.Next(deficit, shareReached: 1 - ((double)sweep.LettersLeft / shorter));
        }
    }

    /// <summary>What -Verbose says of the search, and of the kernels that have run on its table so far.</summary>
    public string Describe()
    {
        if (_cellsFilled == 0)
        {
            return Algorithms.BoundAlone;
        }

        long cells = table.Problem.Cells;
        bool wasOneWholeSweep = _sweeps == 1 && _cellsFilled == cells;
        return (IsSmall && !CanTakeStrips) || wasOneWholeSweep
            ? Algorithms.WholeTable(table.KernelNames)
            : Algorithms.Band(table.KernelNames, table.Problem, (double)_cellsFilled / cells, _sweeps);
    }

    private ISweep SweepUnder(long threshold, double meanWidth, bool needsPath)
    {
        PairProblem problem = table.Problem;
        double width = Math.Min(problem.Columns, meanWidth + problem.Rows - problem.Columns);
        bool takesStrips = CanTakeStrips && KernelChoice.TakesStrips(problem, width, needsPath, table.Context);
        ISweep? inStrips = takesStrips ? new StripSweep(table, threshold, needsPath).Run() : null;
        return inStrips ?? new Sweep(table, threshold, needsPath).Run();
    }

    /// <summary>What a path loses for each diagonal it strays: a pair, and a gap letter there and back.</summary>
    private static double LossOfStraying(ScoringScheme scheme) =>
        Math.Max(1, Math.Max(0, scheme.Scores.Highest) + scheme.Insertion.Cheapest + scheme.Deletion.Cheapest);

    /// <summary>What the seeds suggest, with a margin; 0 where there are none.</summary>
    private double LikelyDeficit(long perfect, int shorter, double lossOfStraying)
    {
        double guess = Math.Max(0, perfect - table.Bound.LikelyScore ?? 0);
        double widest = table.Count(shorter) <= TilesOfShortPair ? WidestShortPairMargin * table.Size : 0;
        return (ClusteringMargin * guess) + Math.Min(ShortPairMargin * guess, widest * lossOfStraying);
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
