using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Tests.Support;

/// <summary>Plain statements of the pairwise problem, which share no code with the kernels.</summary>
internal static class Reference
{
    private const long Never = long.MinValue / 2;

    /// <summary>Gotoh's three tables, row by row.</summary>
    public static long Score(PairProblem problem)
    {
        ushort[] query = problem.Query.ToArray();
        ushort[] target = problem.Target.ToArray();
        ScoringScheme scheme = problem.Scheme;
        long best = Never;
        var above = new States[target.Length + 1];
        var row = new States[target.Length + 1];
        for (int i = 0; i <= query.Length; i++, (above, row) = (row, above))
        {
            for (int j = 0; j <= target.Length; j++)
            {
                long pair = problem.Boundary.CanStartAt(i, j) ? 0 : Never;
                long insertion = Never;
                long deletion = Never;
                if (i > 0 && j > 0)
                {
                    pair = Math.Max(pair, above[j - 1].Best + scheme.Scores[query[i - 1], target[j - 1]]);
                }

                if (i > 0)
                {
                    insertion = Math.Max(
                        above[j].Insertion - scheme.Insertion.ExtendAt(query[i - 1]),
                        Math.Max(above[j].Pair, above[j].Deletion) - scheme.Insertion.OpenAt(query[i - 1]));
                }

                if (j > 0)
                {
                    deletion = Math.Max(
                        row[j - 1].Deletion - scheme.Deletion.ExtendAt(target[j - 1]),
                        Math.Max(row[j - 1].Pair, row[j - 1].Insertion) - scheme.Deletion.OpenAt(target[j - 1]));
                }

                row[j] = new States(pair, insertion, deletion);
                if (problem.Boundary.CanEndAt(i, j, query.Length, target.Length))
                {
                    best = Math.Max(best, row[j].Best);
                }
            }
        }

        return best;
    }

    public static long Rescore(PairProblem problem, EditPath path)
    {
        int i = path.QueryStart;
        int j = path.TargetStart;
        long score = 0;
        foreach (EditRun run in path.Runs)
        {
            ReadOnlySpan<ushort> query = problem.Query.Span.Slice(i, run.QueryLetters);
            ReadOnlySpan<ushort> target = problem.Target.Span.Slice(j, run.TargetLetters);
            score -= run.Operation == EditOperation.Insertion ? problem.Scheme.Insertion.Of(query) : 0;
            score -= run.Operation == EditOperation.Deletion ? problem.Scheme.Deletion.Of(target) : 0;
            for (int k = 0; run.Operation == EditOperation.Pair && k < run.Length; k++)
            {
                score += problem.Scheme.Scores[query[k], target[k]];
            }

            i += run.QueryLetters;
            j += run.TargetLetters;
        }

        return score;
    }

    /// <summary>Every path that the boundary allows, scored. For a handful of letters only.</summary>
    public static IEnumerable<EditPath> AllPaths(PairProblem problem)
    {
        IEnumerable<EditPath> From(EditPath path)
        {
            if (problem.Boundary.CanEndAt(path.QueryEnd, path.TargetEnd, problem.Rows, problem.Columns))
            {
                yield return path with { Score = Rescore(problem, path) };
            }

            foreach (EditOperation operation in Enum.GetValues<EditOperation>())
            {
                EditRun[] runs = path.Runs is [.., EditRun last] && last.Operation == operation
                    ? [.. path.Runs[..^1], last with { Length = last.Length + 1 }]
                    : [.. path.Runs, new EditRun(operation, 1)];
                EditPath longer = path with { Runs = runs };
                bool isInside = longer.QueryEnd <= problem.Rows && longer.TargetEnd <= problem.Columns;
                foreach (EditPath found in isInside ? From(longer) : [])
                {
                    yield return found;
                }
            }
        }

        return from i in Enumerable.Range(0, problem.Rows + 1)
               from j in Enumerable.Range(0, problem.Columns + 1)
               where problem.Boundary.CanStartAt(i, j)
               from path in From(new EditPath(0, i, j, []))
               select path;
    }

    public static string Show(EditPath path)
    {
        string runs = string.Concat(path.Runs.Select(run => $"{run.Length}{run.Operation.ToString()[0]}"));
        return $"{path.Score} at {path.QueryStart},{path.TargetStart} {runs}";
    }

    /// <summary>Asserts that a path is one that the boundary allows, and that it has the score it claims.</summary>
    public static void AssertValid(PairProblem problem, EditPath path)
    {
        Assert.Equal(path.Score, Rescore(problem, path));
        Boundary boundary = problem.Boundary;
        Assert.True(boundary.CanStartAt(path.QueryStart, path.TargetStart), Show(path));
        Assert.True(boundary.CanEndAt(path.QueryEnd, path.TargetEnd, problem.Rows, problem.Columns), Show(path));
    }

    private readonly record struct States(long Pair, long Insertion, long Deletion)
    {
        public long Best => Math.Max(Pair, Math.Max(Insertion, Deletion));
    }
}
