using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Tiles;

namespace SeqAlign.Pairwise;

/// <summary>
/// The one place that chooses how a pair is solved. Every choice gives the same score and the same path.
/// The longer sequence goes down the rows, so that memory is linear in the shorter.
/// Each call advances the context by the pair's cells.
/// </summary>
internal static class PairSolver
{
    /// <summary>
    /// The optimal score in steps. Below <paramref name="minimum"/>, the search stops early and gives <see cref="Cell.Impossible"/>.
    /// </summary>
    public static long Score(PairProblem problem, WorkContext context, long minimum = Cell.Impossible)
    {
        long score = Shortcut(problem, context, minimum) ?? Solve(problem, context, minimum, isKnownToReach: false, needsPath: false).Score;
        return score >= minimum ? score : Cell.Impossible;
    }

    /// <summary>The optimal path. A score that is already known spares the search for a band.</summary>
    public static EditPath Align(PairProblem problem, WorkContext context, GapPlacement placement = GapPlacement.Left, long? knownScore = null)
    {
        EditPath path = Solve(problem, context, knownScore ?? Cell.Impossible, knownScore is not null, needsPath: true).Path!;
        return placement == GapPlacement.Left ? path : WithGapsRight(problem, path, context);
    }

    public static EditPath WithGapsRight(PairProblem problem, EditPath path, WorkContext context) => path.WithGapsRight(problem, backwards =>
    {
        context.Plan(backwards.Cells);
        return Align(backwards, context, knownScore: path.Score);
    });

    /// <summary>A small edit distance, by diagonal transition. Null where the pair needs a table.</summary>
    private static long? Shortcut(PairProblem problem, WorkContext context, long minimum)
    {
        if (!problem.Scheme.HasUnitCosts || problem.Boundary != Boundary.Global && problem.Boundary != Boundary.Prefix)
        {
            return null;
        }

        // The front costs O(distance^2), a band O(length) at the least.
        int affordable = (int)Math.Sqrt(Math.Min(problem.Rows, problem.Columns)) * 2;
        int limit = (int)Math.Min(affordable, -Math.Min(minimum, 0));
        bool mayGiveUp = limit < -minimum;
        int? distance = DiagonalTransition.Distance(
            problem.Query.Span, problem.Target.Span, problem.Boundary.EndsInLastRow, limit, mayGiveUp, context.Cancellation);
        if (distance is null && mayGiveUp)
        {
            return null;
        }

        context.Note?.Invoke(Algorithms.DiagonalTransition);
        context.Advance(problem.Cells);
        return -distance ?? Cell.Impossible;
    }

    private static (long Score, EditPath? Path) Solve(PairProblem problem, WorkContext context, long minimum, bool isKnownToReach, bool needsPath)
    {
        if (problem.Columns > problem.Rows)
        {
            (long score, EditPath? path) = Solve(problem.Transpose(), context, minimum, isKnownToReach, needsPath);
            return (score, path?.Transpose());
        }

        var table = new TiledTable(problem, context);
        (long Score, EditPath? Path) result = (Cell.Impossible, null);
        if (table.TileCount == 0)
        {
            ScoredCell end = table.BestEndOutsideTiles;
            result = (end.Score, Traceback.Finish(problem, new TraceCursor(end), end.Score));
        }
        else if (table.TileCount == 1)
        {
            result = SolveOneTile(table, needsPath);
        }
        else if (BandSearch.Run(table, minimum, isKnownToReach, needsPath) is { } sweep)
        {
            result = (sweep.Best.Score, needsPath ? Traceback.Run(table, sweep) : null);
        }

        table.ReportRows(problem.Rows);
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (long Score, EditPath? Path) SolveOneTile(TiledTable table, bool needsPath)
    {
        PairProblem problem = table.Problem;
        table.Context.Note?.Invoke(Algorithms.WholeTable(problem, table.Context.Width));
        using Workspace workspace = table.Context.RentWorkspace();
        var tile = new Tile(problem, 0, 0, problem.Rows, problem.Columns, table.FirstRowEdge(0, problem.Columns, workspace),
            table.FirstColumnEdge(0, problem.Rows, workspace));
        (Edge bottom, Edge right) = (workspace.RentEdge(), workspace.RentEdge());
        ITracingKernel? tracer = needsPath ? workspace.TracingKernelFor(tile) : null;
        ScoredCell inside = tracer?.FillTable(tile, bottom, right) ?? workspace.KernelFor(tile).Fill(tile, bottom, right);
        ScoredCell end = table.BestEndOutsideTiles.Or(table.BestEnd(tile, inside, bottom, right));
        EditPath? path = null;
        if (tracer is not null)
        {
            var cursor = new TraceCursor(end);
            tracer.Trace(tile, cursor);
            path = Traceback.Finish(problem, cursor, end.Score);
        }

        foreach (Edge edge in (ReadOnlySpan<Edge>)[tile.Top, tile.Left, bottom, right])
        {
            workspace.Release(edge);
        }

        return (end.Score, path);
    }
}
