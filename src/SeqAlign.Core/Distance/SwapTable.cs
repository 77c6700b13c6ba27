using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Distance;

/// <summary>
/// The edit distance with swaps of neighbours (optimal string alignment), for any length and any costs: O(mn) time,
/// and for a path a byte for each cell. A swap is two columns of the path.
/// </summary>
/// <param name="problem">The pair, under linear gap costs.</param>
/// <param name="matchScore">What two letters score that need no edit.</param>
/// <param name="swapCost">What a swap scores less than two such pairs.</param>
internal sealed class SwapTable(PairProblem problem, long matchScore, long swapCost)
{
    private const string Name = "a table that counts swaps";
    private const long MostTracedCells = 1_000_000_000;

    private Step[]? _steps;

    /// <summary>On a tie, a traceback takes them in this order.</summary>
    private enum Step : byte
    {
        Pair,
        Swap,
        Insertion,
        Deletion,
    }

    public long Score(WorkContext context) => Fill(context).Score;

    public EditPath Align(WorkContext context)
    {
        if (problem.Cells > MostTracedCells)
        {
            throw new SeqAlignException(
                "PairTooLarge",
                $"With {Term.Transposition}, the edits take a table of {problem.Cells} cells, and "
                + $"the limit is {MostTracedCells}. Measure the distance alone.");
        }

        _steps = new Step[problem.Cells];
        (long score, int column) = Fill(context);
        var runs = new EditRuns();
        int row = problem.Rows;
        while (row > 0 && column > 0)
        {
            Step step = _steps[((row - 1L) * problem.Columns) + column - 1];
            var run = new EditRun(
                step switch
                {
                    Step.Insertion => EditOperation.Insertion,
                    Step.Deletion => EditOperation.Deletion,
                    _ => EditOperation.Pair,
                },
                step == Step.Swap ? 2 : 1);
            runs.Prepend(run.Operation, run.Length);
            row -= run.QueryLetters;
            column -= run.TargetLetters;
        }

        int start = problem.Boundary.StartsInFirstRow ? column : 0;
        runs.Prepend(EditOperation.Insertion, row);
        runs.Prepend(EditOperation.Deletion, column - start);
        return new EditPath(score, QueryStart: 0, start, runs.ToArray());
    }

    /// <summary>The best score, and the first column in which a path with it ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (long Score, int Column) Fill(WorkContext context)
    {
        context.Note?.Invoke(Algorithms.Using(Name));
        ReadOnlySpan<ushort> target = problem.Target.Span;
        long[] current = new long[target.Length + 1], above = [.. current], twoAbove = [.. current];
        for (int column = 1; column <= target.Length && !problem.Boundary.StartsInFirstRow; column++)
        {
            current[column] = current[column - 1] - problem.Scheme.Deletion.ExtendAt(target[column - 1]);
        }

        for (int row = 1; row <= problem.Rows; row++)
        {
            (twoAbove, above, current) = (above, current, twoAbove);
            FillRow(row, twoAbove, above, current);
            context.Advance(target.Length);
        }

        int end = problem.Boundary.EndsInLastRow ? Array.IndexOf(current, current.Max()) : target.Length;
        return (current[end], end);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillRow(int row, long[] twoAbove, long[] above, long[] current)
    {
        ScoringScheme scheme = problem.Scheme;
        SubstitutionScores scores = scheme.Scores;
        ReadOnlySpan<ushort> target = problem.Target.Span;
        ushort letter = problem.Query.Span[row - 1];
        ushort letterAbove = problem.Query.Span[Math.Max(0, row - 2)];
        long insertionCost = scheme.Insertion.ExtendAt(letter);
        current[0] = above[0] - insertionCost;
        long leftMatches = 0;
        for (int column = 1; column <= target.Length; column++)
        {
            long pairScore = scores[letter, target[column - 1]];

            // All bits are set where the letters match crosswise, so that no branch depends on them.
            long canSwap = leftMatches & -(scores[letterAbove, target[column - 1]] == matchScore ? 1L : 0);
            long swap = twoAbove[Math.Max(0, column - 2)] + (2 * matchScore) - swapCost + (~canSwap & Cell.Impossible);
            long pair = above[column - 1] + pairScore;
            long insertion = above[column] - insertionCost;
            long deletion = current[column - 1] - scheme.Deletion.ExtendAt(target[column - 1]);
            long best = current[column] = Cell.Max(Cell.Max(Cell.Max(pair, swap), insertion), deletion);
            leftMatches = -(row > 1 & pairScore == matchScore ? 1L : 0);
            if (_steps is not null)
            {
                Step gap = best == insertion ? Step.Insertion : Step.Deletion;
                Step other = best == swap ? Step.Swap : gap;
                _steps[((row - 1L) * target.Length) + column - 1] = best == pair ? Step.Pair : other;
            }
        }
    }
}
