using SeqAlign.Kernels.Tiling;
using SeqAlign.Model;

namespace SeqAlign.Tiles;

/// <summary>
/// Traces a path back through the rows that a <see cref="StripSweep"/> kept. Of each strip it fills only the columns
/// from which a best path can reach the cursor, which gives the very path that a whole table would.
/// </summary>
internal static class StripTraceback
{
    // A table of this many tiles' width holds a diagonal across a strip, with room to spare.
    private const int TilesInTable = 2;

    public static EditPath Run(TiledTable table, List<BandRow> rows, long score)
    {
        using var strips = new Strips(table);
        var cursor = new TraceCursor(new ScoredCell(score, table.Problem.Rows, table.Problem.Columns));
        for (int strip = rows.Count - 1; strip >= 0 && cursor.Column > 0; strip--)
        {
            CrossStrip(strips, rows[strip], strip * strips.Height, cursor);
        }

        return Traceback.Finish(table.Problem, cursor, score);
    }

    private static void CrossStrip(Strips strips, BandRow above, int row, TraceCursor cursor)
    {
        int widest = Math.Min(strips.WidestTile, TilesInTable * strips.Table.Size);
        int height = cursor.Row - row;
        int column = FirstColumnOfPath(strips, above, row, cursor);
        Stack<Edge> lefts = new([strips.LeftEdge(above, row, column, height)]);
        for (; column + widest < cursor.Column; column += widest)
        {
            lefts.Push(strips.Fill(strips.TileAt(above, row, column, height, widest, lefts.Peek())));
        }

        for (; lefts.TryPop(out Edge? left); column -= widest)
        {
            if (cursor.Row > row)
            {
                strips.Trace(strips.TileAt(above, row, column, cursor.Row - row, cursor.Column - column, left), cursor);
            }

            strips.Release(left);
        }
    }

    private static int FirstColumnOfPath(Strips strips, BandRow above, int row, TraceCursor cursor)
    {
        var goal = new Goal(cursor.Row, cursor.Column, Boundary.Global);
        for (int column = above.FirstColumn; column < cursor.Column; column += strips.Table.Size)
        {
            ReadOnlySpan<long> scores = strips.Read(above, column, Math.Min(strips.Table.Size, cursor.Column - column));
            if (strips.Table.Bound.FirstLive(scores, row, column, goal, cursor.Score) is { } first)
            {
                return column + first;
            }
        }

        throw new InvalidOperationException("No cell of a kept row leads to the path.");
    }
}
