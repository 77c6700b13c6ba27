using System.Numerics;
using SeqAlign.Model;

namespace SeqAlign.Tables;

/// <summary>
/// The optimal alignments of a table. Each is one walk through its states, with two exceptions that would otherwise
/// be repeated: the empty alignment, and one sequence wholly against a gap that could sit anywhere in the other.
/// </summary>
internal sealed class OptimalPaths(ScoreTable table)
{
    private PairProblem Problem => table.Problem;

    /// <summary>Where nothing scores above 0 and nothing need be aligned, the empty alignment stands alone.</summary>
    private bool IsEmpty => table.Optimum == 0
        && (CanStartAndEndAt(0, 0) || CanStartAndEndAt(Problem.Rows, 0) || CanStartAndEndAt(0, Problem.Columns));

    /// <summary>Every optimal alignment once, lazily, each in time linear in its length.</summary>
    public IEnumerable<EditPath> All() =>
        IsEmpty ? [new EditPath(0, 0, 0, [])] : table.Ends.SelectMany(PathsTo).Where(path => !IsRepeat(path));

    public BigInteger Count() => IsEmpty ? 1 : CountWalks() - CountRepeats();

    private static (int, int) LastCellFirst(State state) => (-state.Row, -state.Column);

    private bool CanStartAndEndAt(int row, int column) =>
        Problem.Boundary.CanStartAt(row, column)
        && Problem.Boundary.CanEndAt(row, column, Problem.Rows, Problem.Columns);

    private BigInteger CountWalks()
    {
        // A state comes after all that it leads to, so its ways to an end are complete when it is taken.
        Dictionary<State, BigInteger> ways = table.Ends.ToDictionary(end => end, _ => BigInteger.One);
        var pending = new PriorityQueue<State, (int, int)>(ways.Keys.Select(state => (state, LastCellFirst(state))));
        BigInteger count = 0;
        while (pending.TryDequeue(out State state, out _))
        {
            ways.Remove(state, out BigInteger onward);
            count += table.IsStart(state) ? onward : 0;
            foreach (State source in table.Sources(state))
            {
                if (ways.TryAdd(source, 0))
                {
                    pending.Enqueue(source, LastCellFirst(source));
                }

                ways[source] += onward;
            }
        }

        return count;
    }

    /// <summary>A lone gap scores the same wherever it sits, so the first column or row speaks for the rest.</summary>
    private int CountRepeats()
    {
        if (Problem.Boundary == Boundary.Fitting)
        {
            return table.CellAt(Problem.Rows, 0).Best == table.Optimum ? Problem.Columns : 0;
        }

        if (Problem.Boundary == Boundary.Fitting.Transposed)
        {
            return table.CellAt(0, Problem.Columns).Best == table.Optimum ? Problem.Rows : 0;
        }

        return 0;
    }

    private bool IsRepeat(EditPath path)
    {
        if (Problem.Boundary == Boundary.Fitting)
        {
            return path.TargetStart > 0 && path.TargetEnd == path.TargetStart;
        }

        if (Problem.Boundary == Boundary.Fitting.Transposed)
        {
            return path.QueryStart > 0 && path.QueryEnd == path.QueryStart;
        }

        return false;
    }

    /// <summary>A depth-first walk, on a stack of its own because paths are as deep as sequences are long.</summary>
    private IEnumerable<EditPath> PathsTo(State end)
    {
        List<(State State, IEnumerator<State> Sources)> trail = [];
        for (State? next = end; next is { } state;)
        {
            trail.Add((state, table.Sources(state).GetEnumerator()));
            if (table.IsStart(state))
            {
                yield return Spell(trail);
            }

            while (trail.Count > 0 && !trail[^1].Sources.MoveNext())
            {
                trail.RemoveAt(trail.Count - 1);
            }

            next = trail.Count > 0 ? trail[^1].Sources.Current : null;
        }
    }

    private EditPath Spell(List<(State State, IEnumerator<State> Sources)> trail)
    {
        var runs = new EditRuns();
        for (int step = 1; step < trail.Count; step++)
        {
            State to = trail[step - 1].State;
            State from = trail[step].State;
            runs.Prepend(to.Last, Math.Max(to.Row - from.Row, to.Column - from.Column));
        }

        return new EditPath(table.Optimum, trail[^1].State.Row, trail[^1].State.Column, runs.ToArray());
    }
}
