using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;

namespace SeqAlign.Tables;

/// <summary>Linear, affine and by-letter gaps: <see cref="Cell"/>'s recurrence, O(1) for each cell.</summary>
internal sealed class AffineRecurrence(PairProblem problem) : RowRecurrence(problem, stepSize: 1)
{
    public override int Lookback => 1;

    public override double ToScore(long value) => Problem.Scheme.Unit.ToScore(value);

    public override RowRecurrence For(PairProblem other) => new AffineRecurrence(other);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void FillGaps(TableRow?[] rows, int row)
    {
        (TableRow current, TableRow? above) = (rows[row]!, row > 0 ? rows[row - 1] : null);
        (GapCosts down, GapCosts right) = (Problem.Scheme.Insertion, Problem.Scheme.Deletion);
        ReadOnlySpan<ushort> target = Problem.Target.Span;
        long extendInsertion = row > 0 ? down.ExtendAt(Problem.Query.Span[row - 1]) : 0;
        for (int column = 0; column <= target.Length; column++)
        {
            current.Insertion[column] = above is null ? Cell.Impossible : above[column].BeforeInsertion(down.Existence) - extendInsertion;
            current.Deletion[column] = column == 0
                ? Cell.Impossible
                : current[column - 1].BeforeDeletion(right.Existence) - right.ExtendAt(target[column - 1]);
        }
    }

    protected override IEnumerable<State> GapSources(State state, long score, Func<int, int, Cell> cellAt)
    {
        (int row, int column, GapCosts costs, ushort letter) = state.Last == EditOperation.Insertion
            ? (state.Row - 1, state.Column, Problem.Scheme.Insertion, Problem.Query.Span[state.Row - 1])
            : (state.Row, state.Column - 1, Problem.Scheme.Deletion, Problem.Target.Span[state.Column - 1]);
        return Operations
            .Where(last => cellAt(row, column)[last] - (last == state.Last ? costs.ExtendAt(letter) : costs.OpenAt(letter)) == score)
            .Select(last => new State(row, column, last));
    }
}
