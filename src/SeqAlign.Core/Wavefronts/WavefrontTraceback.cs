using System.Runtime.CompilerServices;
using SeqAlign.Model;

namespace SeqAlign.Wavefronts;

/// <summary>
/// Traces the path that a whole table would give. A cell is on an optimal path just where the front of the cost that
/// is left reaches it, so the fronts answer each question that the table's scores would, in the same order.
/// </summary>
internal readonly unsafe struct WavefrontTraceback(PairBytes pair, PairCosts costs, Front* fronts)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public EditRun[] Run(int cost)
    {
        var runs = new EditRuns();
        int row = pair.Rows, column = pair.Columns;
        while (row > 0 && column > 0)
        {
            int pairCost = pair.CostAfter(row - 1, column - 1);
            int pairs = pairCost == 0 ? 1 + EqualLettersBefore(row - 1, column - 1) : 1;
            if (pairCost == 0 || Reaches(cost - pairCost, row - 1, column - 1))
            {
                runs.Prepend(EditOperation.Pair, pairs);
                cost -= pairCost;
                row -= pairs;
                column -= pairs;
                continue;
            }

            EditRun gap = ShortestGap(EditOperation.Insertion, cost, row, column)
                ?? ShortestGap(EditOperation.Deletion, cost, row, column)
                ?? throw new InvalidOperationException("No front leads to a cell of the optimal path.");
            runs.Prepend(gap.Operation, gap.Length);
            cost -= costs.OfGap(gap.Length);
            row -= gap.QueryLetters;
            column -= gap.TargetLetters;
        }

        runs.Prepend(EditOperation.Insertion, row);
        runs.Prepend(EditOperation.Deletion, column);
        return runs.ToArray();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EqualLettersBefore(int row, int column)
    {
        byte* query = pair.Query + row - 1, target = pair.Target + column - 1;
        int most = Math.Min(row, column);
        int count = 0;
        while (count < most && query[-count] == target[-count])
        {
            count++;
        }

        return count;
    }

    /// <summary>The shortest gap of a kind that an optimal path can have taken into a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private EditRun? ShortestGap(EditOperation kind, int cost, int row, int column)
    {
        // A linear gap is a row of gaps of one letter each.
        int longest = costs.LongExistence == 0 ? 1 : (cost - costs.Existence) / costs.LongExtend;
        for (int length = 1; length <= longest; length++)
        {
            var gap = new EditRun(kind, length);
            int costBefore = cost - costs.OfGap(length);
            if (Reaches(costBefore, row - gap.QueryLetters, column - gap.TargetLetters))
            {
                return gap;
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Reaches(int cost, int row, int column)
    {
        if (cost < 0 || row < 0 || column < 0)
        {
            return false;
        }

        Front* front = fronts + cost;
        int diagonal = column - row;
        return front->Low <= diagonal && diagonal <= front->High && front->Best[diagonal] >= row;
    }
}
