using SeqAlign.Model;

namespace SeqAlign.Tiles;

/// <summary>
/// Finds a good path through a global table in linear time. It proves nothing, but its score is a threshold that a
/// sweep is sure to reach, and is mostly the optimum itself.
/// </summary>
/// <param name="Score">No more than the optimum.</param>
/// <param name="IsSureOfItsWay">Whether landmarks led it for most of the way, so that it cannot be far off.</param>
internal readonly record struct Scout(long Score, bool IsSureOfItsWay)
{
    // In tiles. A scout may lose its way on a longer stretch without a landmark.
    private const int LongestUnmarked = 1;

    public static Scout None => new(Cell.Impossible, IsSureOfItsWay: false);

    /// <summary>Goes in legs, which end on both sides of each long gap and each stretch without landmarks.</summary>
    public static Scout Run(TiledTable table)
    {
        PairProblem problem = table.Problem;
        int reach = StripSweep.ReachOfScout(table) / 2;
        Landmark start = default, last = default, end = new(problem.Rows, problem.Columns);
        long score = 0, unmarked = 0;
        foreach (Landmark next in Landmarks.Of(problem, reach).Append(end))
        {
            bool isFar = next.Row - last.Row > LongestUnmarked * table.Size;
            if (isFar || Math.Abs(next.Diagonal - last.Diagonal) > reach)
            {
                score += Leg(table, start, last) + Leg(table, last, next);
                start = next;
            }

            unmarked += isFar ? next.Row - last.Row : 0;
            last = next;
        }

        return new Scout(score + Leg(table, start, end), IsSureOfItsWay: unmarked < problem.Rows / 2);
    }

    private static long Leg(TiledTable table, Landmark from, Landmark to)
    {
        PairProblem whole = table.Problem;
        PairProblem leg = whole with
        {
            Query = whole.Query[from.Row..to.Row],
            Target = whole.Target[from.Column..to.Column],
        };
        return leg.Cells == 0
            ? leg.FirstColumnScore(leg.Rows) + leg.FirstRowScore(leg.Columns)
            : new StripSweep(new TiledTable(leg, table.Context), threshold: null, keepsRows: false).Run()!.Score;
    }
}
