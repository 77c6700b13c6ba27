using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Threading;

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
