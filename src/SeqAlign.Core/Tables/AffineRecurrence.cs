using System.Runtime.CompilerServices;
using SeqAlign.Model;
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
        TableRow current = rows[row]!;
        TableRow? above = row > 0 ? rows[row - 1] : null;
        GapCosts insertion = Problem.Scheme.Insertion;
        GapCosts deletion = Problem.Scheme.Deletion;
        ReadOnlySpan<ushort> target = Problem.Target.Span;
        long extendInsertion = row > 0 ? insertion.ExtendAt(Problem.Query.Span[row - 1]) : 0;
        for (int column = 0; column <= target.Length; column++)
        {
            current.Insertion[column] = above is null
                ? Cell.Impossible
                : above[column].BeforeInsertion(insertion.Existence) - extendInsertion;
            current.Deletion[column] = column == 0
                ? Cell.Impossible
                : current[column - 1].BeforeDeletion(deletion.Existence) - deletion.ExtendAt(target[column - 1]);
        }
    }

    protected override IEnumerable<State> GapSources(State state, long score, Func<int, int, Cell> cellAt)
    {
        bool isInsertion = state.Last == EditOperation.Insertion;
        int row = isInsertion ? state.Row - 1 : state.Row;
        int column = isInsertion ? state.Column : state.Column - 1;
        GapCosts costs = isInsertion ? Problem.Scheme.Insertion : Problem.Scheme.Deletion;
        ushort letter = isInsertion ? Problem.Query.Span[row] : Problem.Target.Span[column];
        long CostAfter(EditOperation last) => last == state.Last ? costs.ExtendAt(letter) : costs.OpenAt(letter);

        return Operations
            .Where(last => cellAt(row, column)[last] - CostAfter(last) == score)
            .Select(last => new State(row, column, last));
    }
}
