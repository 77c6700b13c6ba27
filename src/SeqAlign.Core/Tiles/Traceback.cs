using SeqAlign.Kernels.Tiling;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Tiles;

/// <summary>
/// Traces a path back through checkpoints. Between two of them it sweeps again, now to a known cell and score, which
/// prunes all but a narrow band. Unlike a split in the middle (Hirschberg), this gives the very path that a whole
/// table would, so the alignment depends on neither tile size, band nor threads.
/// </summary>
internal static class Traceback
{
    public static EditPath Run(TiledTable table, Sweep sweep)
    {
        ScoredCell end = sweep.Best;
        if (sweep.BestTile is { } tile)
        {
            using Workspace workspace = table.Context.RentWorkspace();
            end = end with { Column = tile.FirstColumn + FillTable(tile, workspace).Best.Column };
        }

        var cursor = new TraceCursor(end);
        Follow(table, sweep.Checkpoints!, cursor);
        return Finish(table.Problem, cursor, end.Score);
    }

    /// <summary>Completes a path that has reached its start, or row 0 or column 0.</summary>
    public static EditPath Finish(PairProblem problem, TraceCursor cursor, long score)
    {
        if (problem.Boundary.CanStartAt(cursor.Row, cursor.Column))
        {
            return new EditPath(score, cursor.Row, cursor.Column, cursor.Runs.ToArray());
        }

        cursor.Runs.Prepend(EditOperation.Insertion, cursor.Row);
        cursor.Runs.Prepend(EditOperation.Deletion, cursor.Column);
        return new EditPath(score, 0, 0, cursor.Runs.ToArray());
    }

    private static void Follow(TiledTable table, Checkpoints checkpoints, TraceCursor cursor)
    {
        int size = table.Size;
        while (!cursor.IsDone && cursor.Row > checkpoints.FirstTileRow * size && cursor.Column > 0)
        {
            table.Context.Cancellation.ThrowIfCancellationRequested();
            int tileRow = (cursor.Row - 1) / size;
            int tileColumn = (cursor.Column - 1) / size;
            if (checkpoints.HasEveryTile)
            {
                using Workspace workspace = table.Context.RentWorkspace();
                (Edge top, Edge left) = checkpoints.EdgesInto(tileRow, tileColumn);
                int row = tileRow * size;
                int column = tileColumn * size;
                var tile = new Tile(table.Problem, row, column, cursor.Row - row, cursor.Column - column, top, left);
                ITileKernel kernel = FillTable(tile, workspace).Kernel;
                table.ReportKernel(kernel);
                kernel.Trace(tile, cursor);
                continue;
            }

            // Where extending is the dearer, the score from which a gap goes on can lie above the cell's own.
            ScoringScheme scheme = table.Problem.Scheme;
            long lowestExistence = Math.Min(scheme.Insertion.Existence, scheme.Deletion.Existence);
            long threshold = cursor.Score + Math.Min(0, lowestExistence);
            tileRow -= (tileRow - checkpoints.FirstTileRow) % checkpoints.Stride;
            var goal = new Goal(cursor.Row, cursor.Column, Boundary.Global);
            var sweep = new Sweep(table, tileRow, checkpoints.TakeTops(tileRow), goal, threshold);
            Follow(table, sweep.Run().Checkpoints!, cursor);
        }

        using Workspace pool = table.Context.RentWorkspace();
        checkpoints.Release(pool);
    }

    public static (ITileKernel Kernel, ScoredCell Best) FillTable(in Tile tile, Workspace workspace)
    {
        ITileKernel kernel = workspace.KernelFor(tile);
        Edge bottom = workspace.RentEdge();
        Edge right = workspace.RentEdge();
        ScoredCell best = kernel.FillTable(tile with { SkipsRightEdge = true }, bottom, right);
        workspace.Release(bottom);
        workspace.Release(right);
        return (kernel, best);
    }
}
