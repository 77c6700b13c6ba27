using System.Runtime.CompilerServices;

namespace SeqAlign.Model;

/// <summary>What one column of an alignment holds. On a tie, a traceback takes them in this order.</summary>
internal enum EditOperation : byte
{
    /// <summary>A letter of each sequence.</summary>
    Pair,

    /// <summary>A query letter against a gap: one row down.</summary>
    Insertion,

    /// <summary>A target letter against a gap: one column right.</summary>
    Deletion,
}

internal readonly record struct EditRun(EditOperation Operation, int Length)
{
    public int QueryLetters => Operation == EditOperation.Deletion ? 0 : Length;

    public int TargetLetters => Operation == EditOperation.Insertion ? 0 : Length;
}

/// <summary>An alignment as runs of columns, from 0-based starts, with its score in steps.</summary>
internal sealed record EditPath(long Score, int QueryStart, int TargetStart, EditRun[] Runs)
{
    public int QueryEnd => QueryStart + ColumnsOtherThan(EditOperation.Deletion);

    public int TargetEnd => TargetStart + ColumnsOtherThan(EditOperation.Insertion);

    /// <summary>The same alignment with query and target exchanged.</summary>
    public EditPath Transpose() => new(Score, TargetStart, QueryStart, Array.ConvertAll(Runs, run => run with
    {
        Operation = run.Operation switch
        {
            EditOperation.Insertion => EditOperation.Deletion,
            EditOperation.Deletion => EditOperation.Insertion,
            _ => EditOperation.Pair,
        },
    }));

    /// <summary>The same alignment read from the other end of a problem's sequences.</summary>
    public EditPath Reverse(PairProblem problem) =>
        new(Score, problem.Rows - QueryEnd, problem.Columns - TargetEnd, [.. Runs.AsEnumerable().Reverse()]);

    /// <summary>Aligns the same two stretches backwards, so that the hit stays put and only its gaps move.</summary>
    public EditPath WithGapsRight(PairProblem problem, Func<PairProblem, EditPath> align)
    {
        ReadOnlyMemory<ushort> query = problem.Query[QueryStart..QueryEnd];
        ReadOnlyMemory<ushort> target = problem.Target[TargetStart..TargetEnd];
        PairProblem backwards = new PairProblem(query, target, problem.Scheme, Boundary.Global).Reverse();
        return Runs.Length < 2 ? this : this with { Runs = align(backwards).Reverse(backwards).Runs };
    }

    /// <summary>The 1-based positions of each pair of aligned letters.</summary>
    public IEnumerable<(int Row, int Column)> Pairs()
    {
        int row = QueryStart;
        int column = TargetStart;
        foreach (EditRun run in Runs)
        {
            for (int step = 1; run.Operation == EditOperation.Pair && step <= run.Length; step++)
            {
                yield return (row + step, column + step);
            }

            row += run.QueryLetters;
            column += run.TargetLetters;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ColumnsOtherThan(EditOperation operation)
    {
        int columns = 0;
        foreach (EditRun run in Runs)
        {
            columns += run.Operation == operation ? 0 : run.Length;
        }

        return columns;
    }
}
