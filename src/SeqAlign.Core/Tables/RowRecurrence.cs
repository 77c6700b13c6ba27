using SeqAlign.Model;

namespace SeqAlign.Tables;

/// <summary>The three scores of each cell of a row.</summary>
internal sealed class TableRow(int columns)
{
    public long[] Pair { get; } = new long[columns + 1];

    public long[] Insertion { get; } = new long[columns + 1];

    public long[] Deletion { get; } = new long[columns + 1];

    /// <summary>Under two-piece costs, the insertions that pay for a long gap.</summary>
    public long[] LongInsertion => field ??= new long[Pair.Length];

    public Cell this[int column]
    {
        get => new(Pair[column], Insertion[column], Deletion[column]);
        set => (Pair[column], Insertion[column], Deletion[column]) = value;
    }
}

/// <summary>
/// A cell, and what the last column of a path into it holds. A path that starts at a cell is in its Pair state.
/// </summary>
internal readonly record struct State(int Row, int Column, EditOperation Last);

/// <summary>
/// Fills a table a row at a time, keeping all three scores, for jobs that need more than one optimal path or more
/// than affine gaps. Subclasses say what gaps cost; pairs and boundaries are the same for all.
/// </summary>
internal abstract class RowRecurrence(PairProblem problem, long stepSize)
{
    public static readonly EditOperation[] Operations =
        [EditOperation.Pair, EditOperation.Insertion, EditOperation.Deletion];

    public PairProblem Problem { get; } = problem;

    /// <summary>Pairs of letters that may not be aligned, as columns by row.</summary>
    public Dictionary<int, HashSet<int>> Barred { get; } = [];

    /// <summary>How many rows above it a row depends on.</summary>
    public abstract int Lookback { get; }

    /// <summary>How many scores a row holds for each cell.</summary>
    public virtual int ScoresInCell => Operations.Length;

    public abstract double ToScore(long value);

    /// <summary>The same recurrence for other sequences, which are no longer than these.</summary>
    public abstract RowRecurrence For(PairProblem other);

    /// <summary>Fills <c>rows[row]</c> from those above it.</summary>
    public void Fill(TableRow?[] rows, int row)
    {
        long[] pair = rows[row]!.Pair;
        TableRow? above = row > 0 ? rows[row - 1] : null;
        HashSet<int>? barred = Barred.GetValueOrDefault(row);
        ReadOnlySpan<ushort> target = Problem.Target.Span;
        ushort letter = row > 0 ? Problem.Query.Span[row - 1] : default;
        for (int column = 0; column < pair.Length; column++)
        {
            long start = Problem.Boundary.CanStartAt(row, column) ? 0 : Cell.Impossible;
            if (above is null || column == 0 || barred?.Contains(column) == true)
            {
                pair[column] = start;
            }
            else
            {
                long diagonal = above[column - 1].Best;
                long score = Problem.Scheme.Scores[letter, target[column - 1]] * stepSize;
                pair[column] = Cell.Max(start, diagonal + score);
            }
        }

        FillGaps(rows, row);
    }

    /// <summary>The states from which an optimal path reaches this one, in the order that ties are broken.</summary>
    public IEnumerable<State> Sources(State state, Func<int, int, Cell> cellAt)
    {
        (int row, int column, EditOperation last) = state;
        long score = cellAt(row, column)[last];
        if (last != EditOperation.Pair)
        {
            return GapSources(state, score, cellAt);
        }

        if (row == 0 || column == 0 || Barred.GetValueOrDefault(row)?.Contains(column) == true)
        {
            return [];
        }

        long steps = Problem.Scheme.Scores[Problem.Query.Span[row - 1], Problem.Target.Span[column - 1]];
        return StatesScoring(score - (steps * stepSize), row - 1, column - 1, cellAt);
    }

    public static IEnumerable<State> StatesScoring(long score, int row, int column, Func<int, int, Cell> cellAt) =>
        Operations.Where(last => cellAt(row, column)[last] == score).Select(last => new State(row, column, last));

    protected abstract void FillGaps(TableRow?[] rows, int row);

    protected abstract IEnumerable<State> GapSources(State state, long score, Func<int, int, Cell> cellAt);
}
