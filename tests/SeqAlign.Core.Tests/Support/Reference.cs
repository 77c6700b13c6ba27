using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Tests.Support;

/// <summary>Plain statements of the pairwise problem, which share no rule with the product.</summary>
internal static class Reference
{
    private const long Never = long.MinValue / 2;

    /// <summary>Gotoh's three tables, row by row, and two more for the long piece of two-piece costs.</summary>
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
                long pair = MayStart(problem, i, j) ? 0 : Never;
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
                        above[j].NotInsertion - scheme.Insertion.OpenAt(query[i - 1]));
                }

                if (j > 0)
                {
                    deletion = Math.Max(
                        row[j - 1].Deletion - scheme.Deletion.ExtendAt(target[j - 1]),
                        row[j - 1].NotDeletion - scheme.Deletion.OpenAt(target[j - 1]));
                }

                long longInsertion = Never;
                long longDeletion = Never;
                if (i > 0 && scheme.Insertion.Long is { } down)
                {
                    longInsertion = Math.Max(
                        above[j].LongInsertion - down.Extend, above[j].NotInsertion - down.Open);
                }

                if (j > 0 && scheme.Deletion.Long is { } across)
                {
                    longDeletion = Math.Max(
                        row[j - 1].LongDeletion - across.Extend, row[j - 1].NotDeletion - across.Open);
                }

                row[j] = new States(pair, insertion, deletion, longInsertion, longDeletion);
                if (MayEnd(problem, i, j))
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
            if (MayEnd(problem, path.QueryEnd, path.TargetEnd))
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
               where MayStart(problem, i, j)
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
        Assert.True(MayStart(problem, path.QueryStart, path.TargetStart), Show(path));
        Assert.True(MayEnd(problem, path.QueryEnd, path.TargetEnd), Show(path));
    }

    /// <summary>Whether an alignment may leave out so many first letters of each sequence.</summary>
    public static bool MayStart(PairProblem problem, int queryBefore, int targetBefore) =>
        problem.Boundary.StartsAnywhere || MayHangOver(
            problem.Boundary.Free, (FreeEnds.QueryStart, queryBefore), (FreeEnds.TargetStart, targetBefore));

    /// <summary>Whether an alignment may stop after so many letters of each sequence.</summary>
    public static bool MayEnd(PairProblem problem, int queryEnd, int targetEnd) =>
        problem.Boundary.EndsAnywhere || MayHangOver(
            problem.Boundary.Free,
            (FreeEnds.QueryEnd, problem.Query.Length - queryEnd),
            (FreeEnds.TargetEnd, problem.Target.Length - targetEnd));

    /// <summary>On each side of an alignment, one sequence at most hangs over, and only with a free end.</summary>
    private static bool MayHangOver(
        FreeEnds free, (FreeEnds End, int Letters) query, (FreeEnds End, int Letters) target) =>
        (query.Letters, target.Letters) switch
        {
            (0, 0) => true,
            (_, 0) => free.HasFlag(query.End),
            (0, _) => free.HasFlag(target.End),
            _ => false,
        };

    private readonly record struct States(
        long Pair, long Insertion, long Deletion, long LongInsertion, long LongDeletion)
    {
        public long NotInsertion => Math.Max(Pair, Math.Max(Deletion, LongDeletion));

        public long NotDeletion => Math.Max(Pair, Math.Max(Insertion, LongInsertion));

        public long Best => Math.Max(NotInsertion, NotDeletion);
    }
}
