using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Text;

namespace SeqAlign.Distance;

/// <summary>Poses the edit distance of two texts as an alignment problem, whose algorithm <see cref="PairSolver"/> chooses.</summary>
internal sealed class EditDistanceSolver(EditDistanceOptions options)
{
    private readonly EditScoring _scoring = new(options.Costs, options.Mode, options.CaseSensitive);
    private readonly Boundary _boundary = options.Mode switch
    {
        EditDistanceMode.Fitting => Boundary.Fitting,
        EditDistanceMode.Prefix => Boundary.Prefix,
        _ => Boundary.Global,
    };

    public ScoreUnit Unit => _scoring.Unit;

    /// <summary>The query in a machine word, which needs no table at all; null where it is too long or the costs are not all alike.</summary>
    public WordPattern? AsWord(string query) =>
        _scoring.AreAllAlike && query.Length <= 2 * WordPattern.Longest && CodePoints.Count(query) <= WordPattern.Longest
            ? new WordPattern(query, options.CaseSensitive)
            : null;

    /// <summary>The distance; infinity, found early, where it is above <paramref name="maximum"/>.</summary>
    public double Distance(string query, string target, double? maximum, WorkContext context)
    {
        PairProblem problem = Pose(query, target);
        long bonus = _scoring.Bonus(problem.Rows, problem.Columns);
        long score = PairSolver.Score(problem, context, maximum is { } limit ? bonus + Unit.StepsToReach(-limit) : Cell.Impossible);
        return score == Cell.Impossible ? double.PositiveInfinity : Unit.ToScore(bonus - score);
    }

    /// <summary>The distance of every pair, query by query; infinity where it is above the maximum.</summary>
    public double[] Distances(string[] queries, string[] targets, double? maximum, WorkContext context)
    {
        // The global distance is symmetric wherever a word can take it, so the words are made of the side that has fewer.
        bool byTarget = options.Mode == EditDistanceMode.Global && targets.Length < queries.Length;
        (string[] few, string[] many) = byTarget ? (targets, queries) : (queries, targets);
        long letters = many.Sum(text => (long)text.Length);
        double[] table = new double[queries.Length * targets.Length];
        context.For(few.Length, one =>
        {
            double[] distances = new double[many.Length];
            string text = few[one];
            if (AsWord(text) is { } word)
            {
                context.Note?.Invoke(Algorithms.WordBitVectors);
                WordBatch.Distances(word, many, options.Mode, Unit, distances, context);
                context.Advance(letters * text.Length);
            }
            else
            {
                context.For(many.Length, other => distances[other] = byTarget
                    ? Distance(many[other], text, maximum, context)
                    : Distance(text, many[other], maximum, context));
            }

            for (int other = 0; other < distances.Length; other++)
            {
                int pair = byTarget ? (other * few.Length) + one : (one * many.Length) + other;
                table[pair] = distances[other] > maximum ? double.PositiveInfinity : distances[other];
            }
        });
        return table;
    }

    public (EditPath Path, PairProblem Problem) Align(string query, string target, double distance, WorkContext context)
    {
        PairProblem problem = Pose(query, target);
        EditPath path = PairSolver.Align(problem, context, knownScore: _scoring.Bonus(problem.Rows, problem.Columns) - Unit.StepsToReach(distance));
        return (path, problem);
    }

    private PairProblem Pose(string query, string target)
    {
        var encoder = new TextEncoder(options.CaseSensitive);
        var problem = new PairProblem(encoder.Encode(query), encoder.Encode(target), _scoring.SchemeFor(encoder.Letters), _boundary);
        problem.Scheme.CheckRange(2 * ((long)problem.Rows + problem.Columns));
        return problem;
    }
}
