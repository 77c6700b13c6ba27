using System.Buffers;
using System.Runtime.CompilerServices;
using SeqAlign.Model;

namespace SeqAlign.Comparing.Placing;

/// <summary>
/// The optimal path from corner to corner of a small table: Gotoh's recurrence with a state for jumps,
/// J(i, j) = max(J(i - 1, j), J(i, j - 1), H(i - 1, j) - jump, H(i, j - 1) - jump), which H may take as it takes a gap.
/// It needs a byte for each cell. Scores stay far inside 32 bits at any size that fits.
/// </summary>
internal static class JumpRecurrence
{
    private const int Impossible = int.MinValue / 2;

    /// <summary>A cell's byte holds the state that its best score came from, and then these flags.</summary>
    [Flags]
    private enum Step : byte
    {
        Pair = 0,
        Insertion = 1,
        Deletion = 2,
        Jump = 3,
        InsertionGoesOn = 4,
        DeletionGoesOn = 8,
        JumpGoesOn = 16,
        JumpFromAbove = 32,
    }

    public static EditRun[] Align(ReadOnlySpan<ushort> query, ReadOnlySpan<ushort> target, JumpScoring scoring)
    {
        Step[] steps = ArrayPool<Step>.Shared.Rent(query.Length * target.Length);
        Column[] columns = ArrayPool<Column>.Shared.Rent(target.Length);
        Fill(query, target, scoring, columns.AsSpan(0, target.Length), steps);
        EditRun[] runs = Trace(steps, query.Length, target.Length);
        ArrayPool<Step>.Shared.Return(steps);
        ArrayPool<Column>.Shared.Return(columns);
        return runs;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fill(
        ReadOnlySpan<ushort> query, ReadOnlySpan<ushort> target, JumpScoring scoring, Span<Column> above, Step[] steps)
    {
        (int open, int extend, int jumpCost) = (scoring.Open, scoring.Extend, scoring.Jump);
        for (int column = 0; column < above.Length; column++)
        {
            above[column] = new Column(-scoring.CostOf(0, column + 1), Impossible, -jumpCost);
        }

        for (int row = 0; row < query.Length; row++)
        {
            ReadOnlySpan<sbyte> scores = scoring.Scores.Slice(query[row] * JumpScoring.Codes, JumpScoring.Codes);
            Span<Step> stepsOfRow = steps.AsSpan(row * above.Length, above.Length);
            int diagonal = -scoring.CostOf(row, 0);
            int best = -scoring.CostOf(row + 1, 0);
            int deletion = Impossible;
            int jump = -jumpCost;
            for (int column = 0; column < above.Length; column++)
            {
                Column up = above[column];
                Step step = (up.Insertion - extend > up.Best - open ? Step.InsertionGoesOn : 0)
                    | (deletion - extend > best - open ? Step.DeletionGoesOn : 0);
                int insertion = Math.Max(up.Insertion - extend, up.Best - open);
                deletion = Math.Max(deletion - extend, best - open);

                int opened = Math.Max(up.Best, best) - jumpCost;
                int continued = Math.Max(up.Jump, jump);
                bool isFromAbove = continued > opened ? up.Jump > jump : up.Best > best;
                step |= (continued > opened ? Step.JumpGoesOn : 0) | (isFromAbove ? Step.JumpFromAbove : 0);
                jump = Math.Max(opened, continued);

                int pair = diagonal + scores[target[column]];
                best = Math.Max(Math.Max(pair, insertion), Math.Max(deletion, jump));
                if (best != pair)
                {
                    step |= best == insertion ? Step.Insertion : best == deletion ? Step.Deletion : Step.Jump;
                }

                stepsOfRow[column] = step;
                diagonal = up.Best;
                above[column] = new Column(best, insertion, jump);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static EditRun[] Trace(Step[] steps, int rows, int columns)
    {
        var runs = new EditRuns();
        int width = columns;
        Step state = Step.Pair;
        while (rows > 0 && columns > 0)
        {
            Step step = steps[((rows - 1) * width) + columns - 1];
            state = state == Step.Pair ? step & Step.Jump : state;
            (EditOperation operation, Step goesOn) = state switch
            {
                Step.Pair => (EditOperation.Pair, Step.Pair),
                Step.Insertion => (EditOperation.Insertion, Step.InsertionGoesOn),
                Step.Deletion => (EditOperation.Deletion, Step.DeletionGoesOn),
                _ when (step & Step.JumpFromAbove) != 0 => (EditOperation.Insertion, Step.JumpGoesOn),
                _ => (EditOperation.Deletion, Step.JumpGoesOn),
            };
            var move = new EditRun(operation, 1);
            runs.Prepend(operation);
            rows -= move.QueryLetters;
            columns -= move.TargetLetters;
            state = (step & goesOn) != 0 ? state : Step.Pair;
        }

        runs.Prepend(EditOperation.Insertion, rows);
        runs.Prepend(EditOperation.Deletion, columns);
        return runs.ToArray();
    }

    private readonly record struct Column(int Best, int Insertion, int Jump);
}
