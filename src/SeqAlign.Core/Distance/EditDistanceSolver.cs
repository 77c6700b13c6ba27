using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;

namespace SeqAlign.Distance;

/// <summary>Finds edit distances: in a word for a short text, and otherwise as an alignment problem.</summary>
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

    /// <summary>The query in a machine word; null where it is too long or the costs are not all alike.</summary>
    public WordPattern? AsWord(string query) =>
        KernelChoice.FitsWord(query, _scoring.AreAllAlike) ? new WordPattern(query, options.CaseSensitive) : null;

    /// <summary>The distance; infinity, found early, where it is above <paramref name="maximum"/>.</summary>
    public double Distance(string query, string target, double? maximum, WorkContext context)
    {
        PairProblem problem = ProblemOf(query, target);
        long bonus = _scoring.Bonus(problem.Rows, problem.Columns);
        long minimum = maximum is { } limit ? bonus + Unit.StepsToReach(-limit) : Cell.Impossible;
        long score = PairSolver.Score(problem, context, minimum);
        return score == Cell.Impossible ? double.PositiveInfinity : Unit.ToScore(bonus - score);
    }

    /// <summary>The distance of every pair, query by query; infinity where it is above the maximum.</summary>
    public double[] Distances(string[] queries, string[] targets, double? maximum, WorkContext context)
    {
        // The global distance is symmetric wherever a word can take it, so the side with fewer texts makes the words.
        bool byTarget = options.Mode == EditDistanceMode.Global && targets.Length < queries.Length;
        string[] few = byTarget ? targets : queries;
        string[] many = byTarget ? queries : targets;
        long letters = many.Sum(text => (long)text.Length);
        double[] table = new double[queries.Length * targets.Length];
        context.For(few.Length, one =>
        {
            double[] distances = new double[many.Length];
            string text = few[one];
            if (AsWord(text) is { } word)
            {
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

    public (EditPath Path, PairProblem Problem) Align(
        string query, string target, double distance, WorkContext context)
    {
        PairProblem problem = ProblemOf(query, target);
        long score = _scoring.Bonus(problem.Rows, problem.Columns) - Unit.StepsToReach(distance);
        return (PairSolver.Align(problem, context, knownScore: score), problem);
    }

    private PairProblem ProblemOf(string query, string target)
    {
        var encoder = new TextEncoder(options.CaseSensitive);
        ushort[] queryCodes = encoder.Encode(query);
        ushort[] targetCodes = encoder.Encode(target);
        var problem = new PairProblem(queryCodes, targetCodes, _scoring.SchemeFor(encoder.Letters), _boundary);

        // Twice the letters, as a distance is the difference of a bonus and a score.
        problem.Scheme.CheckRange(2 * ((long)problem.Rows + problem.Columns));
        return problem;
    }
}
