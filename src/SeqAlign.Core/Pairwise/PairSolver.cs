using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Kernels.Tiling;
using SeqAlign.Model;
using SeqAlign.Tiles;
using SeqAlign.Wavefronts;
using SeqAlign.Work;

namespace SeqAlign.Pairwise;

/// <summary>
/// Solves one pair, on the kernels that <see cref="KernelChoice"/> picks. All give the same score and the same path.
/// The longer sequence goes down the rows, so that memory is linear in the shorter.
/// Each call advances the context by the pair's cells.
/// </summary>
internal static class PairSolver
{
    /// <summary>
    /// The optimal score in steps. Below <paramref name="minimum"/>, the search stops early and gives
    /// <see cref="Cell.Impossible"/>.
    /// </summary>
    public static long Score(PairProblem problem, WorkContext context, long minimum = Cell.Impossible)
    {
        long score = ScoreWithoutTable(problem, context, minimum)
            ?? Solve(problem, context, minimum, isKnownToReach: false, needsPath: false).Score;
        return score >= minimum ? score : Cell.Impossible;
    }

    /// <summary>The optimal path. A score that is already known spares the search for a band.</summary>
    public static EditPath Align(
        PairProblem problem, WorkContext context, GapPlacement placement = GapPlacement.Left, long? knownScore = null)
    {
        long minimum = knownScore ?? Cell.Impossible;
        EditPath path = Solve(problem, context, minimum, isKnownToReach: knownScore is not null, needsPath: true).Path!;
        return placement == GapPlacement.Left ? path : WithGapsRight(problem, path, context);
    }

    public static EditPath WithGapsRight(PairProblem problem, EditPath path, WorkContext context) =>
        path.WithGapsRight(problem, backwards =>
        {
            context.Plan(backwards.Cells);
            return Align(backwards, context, knownScore: path.Score);
        });

    /// <summary>A small edit distance, by diagonal transition. Null where the pair needs a table.</summary>
    private static long? ScoreWithoutTable(PairProblem problem, WorkContext context, long minimum)
    {
        if (KernelChoice.ForPairScore(problem) != KernelKind.DiagonalTransition)
        {
            return null;
        }

        int limit = (int)Math.Min(KernelChoice.MostEditsWithoutTable(problem), -Math.Min(minimum, 0));
        bool mayGiveUp = limit < -minimum;
        bool toPrefix = problem.Boundary.EndsInLastRow;
        int? distance = DiagonalTransition.Distance(
            problem.Query.Span, problem.Target.Span, toPrefix, limit, mayGiveUp, context.Cancellation);
        if (distance is null && mayGiveUp)
        {
            return null;
        }

        context.Note?.Invoke(Algorithms.Using(DiagonalTransition.Name));
        context.Advance(problem.Cells);
        return -distance ?? Cell.Impossible;
    }

    private static (long Score, EditPath? Path) Solve(
        PairProblem problem, WorkContext context, long minimum, bool isKnownToReach, bool needsPath)
    {
        if (problem.Columns > problem.Rows)
        {
            (long score, EditPath? path) = Solve(problem.Transpose(), context, minimum, isKnownToReach, needsPath);
            return (score, path?.Transpose());
        }

        if (KernelChoice.ForLongPair(problem, context.Width) == KernelKind.Wavefronts)
        {
            int budget = KernelChoice.MostWavefrontPoints(problem);
            if (WavefrontSearch.Run(problem, context, budget, minimum, isKnownToReach, needsPath) is { } solved)
            {
                context.Note?.Invoke(Algorithms.Using(WavefrontSearch.Name));
                context.Advance(problem.Cells);
                return solved;
            }
        }

        var table = new TiledTable(problem, context);
        (long Score, EditPath? Path) result;
        if (table.TileCount == 0)
        {
            ScoredCell end = table.BestEndOutsideTiles;
            result = (end.Score, Traceback.Finish(problem, new TraceCursor(end), end.Score));
        }
        else if (table.TileCount == 1 || (needsPath && KernelChoice.TakesTallTile(problem, context.Tiles)))
        {
            result = SolveOneTile(table, needsPath);
        }
        else
        {
            result = SolveManyTiles(table, minimum, isKnownToReach, needsPath);
        }

        table.ReportRows(problem.Rows);
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (long Score, EditPath? Path) SolveOneTile(TiledTable table, bool needsPath)
    {
        PairProblem problem = table.Problem;
        using Workspace workspace = table.Context.RentWorkspace();
        Edge top = table.FirstRowEdge(0, problem.Columns, workspace);
        Edge left = table.FirstColumnEdge(0, problem.Rows, workspace);
        Edge bottom = workspace.RentEdge();
        Edge right = workspace.RentEdge(problem.Rows);
        var tile = new Tile(problem, 0, 0, problem.Rows, problem.Columns, top, left)
        {
            SkipsRightEdge = problem.Boundary is { EndsAnywhere: true } or { EndsInLastColumn: false },
        };
        ITileKernel kernel = workspace.KernelFor(tile);
        table.Context.Note?.Invoke(Algorithms.WholeTable(kernel.Name));
        ScoredCell inside = needsPath ? kernel.FillTable(tile, bottom, right) : kernel.Fill(tile, bottom, right);
        ScoredCell end = table.BestEndOutsideTiles.Or(table.BestEnd(tile, inside, bottom, right));
        EditPath? path = null;
        if (needsPath)
        {
            var cursor = new TraceCursor(end);
            kernel.Trace(tile, cursor);
            path = Traceback.Finish(problem, cursor, end.Score);
        }

        foreach (Edge edge in (ReadOnlySpan<Edge>)[top, left, bottom, right])
        {
            workspace.Release(edge);
        }

        return (end.Score, path);
    }

    private static (long Score, EditPath? Path) SolveManyTiles(
        TiledTable table, long minimum, bool isKnownToReach, bool needsPath)
    {
        var search = new BandSearch(table);
        ISweep? sweep = search.Run(minimum, isKnownToReach, needsPath);
        EditPath? path = needsPath ? sweep?.Trace() : null;

        // After the traceback, whose tiles may be narrow enough for another kernel.
        table.Context.Note?.Invoke(search.Describe());
        return (sweep?.Score ?? Cell.Impossible, path);
    }
}
