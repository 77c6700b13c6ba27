using SeqAlign.Distance.Words;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Distance;

/// <summary>Finds edit distances: in a word for a short text, and otherwise as an alignment problem.</summary>
internal sealed class EditDistanceSolver(EditDistanceOptions options)
{
    private readonly EditScoring _scoring = new(options);
    private readonly Boundary _boundary = options.Mode switch
    {
        EditDistanceMode.Fitting => Boundary.Fitting,
        EditDistanceMode.Prefix => Boundary.Prefix,
        _ => Boundary.Global,
    };

    public ScoreUnit Unit => _scoring.Unit;

    /// <summary>The query in a machine word; null where it is too long or the costs are not all alike.</summary>
    public WordPattern? AsWord(string query) =>
        KernelChoice.FitsWord(query, _scoring.AreAllAlike) ? WordOf(query) : null;

    /// <summary>The distance; infinity, found early, where it is above <paramref name="maximum"/>.</summary>
    public double Distance(string query, string target, double? maximum, WorkContext context)
    {
        PairProblem problem = ProblemOf(query, target);
        long bonus = _scoring.Bonus(problem.Rows, problem.Columns);
        long minimum = maximum is { } limit ? bonus + Unit.StepsToReach(-limit) : Cell.Impossible;
        long score = options.Transposition
            ? _scoring.WithSwaps(problem).Score(context)
            : PairSolver.Score(problem, context, minimum);
        return score == Cell.Impossible || score < minimum ? double.PositiveInfinity : Unit.ToScore(bonus - score);
    }

    /// <summary>
    /// The distance of every pair, query by query; infinity where it is above the maximum. Where words were fitted into
    /// long targets, there are also the letters at which those fits end, and 0 for the other pairs.
    /// </summary>
    public (double[] Distances, int[]? Ends) Distances(
        string[] queries, string[] targets, double? maximum, WorkContext context)
    {
        bool IsCut(int target) => options is { Mode: EditDistanceMode.Fitting, Transposition: false }
            && KernelChoice.CutsIntoPieces(targets[target], context.Width);
        int[] cut = [.. Enumerable.Range(0, targets.Length).Where(IsCut)];
        if (cut.Length == 0 || AsWords(queries) is not { } words)
        {
            return (DistancesOfWhole(queries, targets, maximum, context), null);
        }

        int[] whole = [.. Enumerable.Range(0, targets.Length).Except(cut)];
        double[] ofWhole = DistancesOfWhole(queries, [.. whole.Select(target => targets[target])], maximum, context);
        double[] distances = new double[queries.Length * targets.Length];
        int[] ends = new int[distances.Length];
        for (int pair = 0; pair < ofWhole.Length; pair++)
        {
            (int query, int target) = Math.DivRem(pair, whole.Length);
            distances[(query * targets.Length) + whole[target]] = ofWhole[pair];
        }

        context.For(cut.Length, index =>
        {
            int pair = cut[index];
            var search = new WordSearch(words, targets[pair], options.CaseSensitive, context);
            foreach ((int edits, int end) in search.Find())
            {
                distances[pair] = Unit.ToScore(edits) > maximum ? double.PositiveInfinity : Unit.ToScore(edits);
                ends[pair] = Math.Max(1, end);
                pair += targets.Length;
            }
        });
        return (distances, ends);
    }

    /// <summary>The result of <see cref="NearestWords.Find"/>.</summary>
    public List<NearPair> Nearest(
        WordPattern[] words, PackedTexts targets, Nearness nearness, int? top, WorkContext context) =>
        new NearestWords(words, targets, new ShortlistRules(options.Mode, nearness, top, Unit), context).Find();

    /// <summary>The best path and its distance. A distance that is known spares the search for a band.</summary>
    public (EditPath Path, PairProblem Problem, double Distance) Align(
        string query, string target, double? distance, WorkContext context)
    {
        PairProblem problem = ProblemOf(query, target);
        long bonus = _scoring.Bonus(problem.Rows, problem.Columns);
        long? knownScore = distance is { } known ? bonus - Unit.StepsToReach(known) : null;
        EditPath path = options.Transposition
            ? _scoring.WithSwaps(problem).Align(context)
            : PairSolver.Align(problem, context, knownScore: knownScore);
        return (path, problem, Unit.ToScore(bonus - path.Score));
    }

    /// <summary>Null unless every query is a word of at least one letter.</summary>
    public WordPattern[]? AsWords(string[] queries) =>
        queries.All(query => query.Length > 0 && KernelChoice.FitsWord(query, _scoring.AreAllAlike))
            ? Array.ConvertAll(queries, WordOf)
            : null;

    private WordPattern WordOf(string text) =>
        new(text, options.CaseSensitive, options.Codes) { CountsSwaps = options.Transposition };

    private double[] DistancesOfWhole(string[] queries, string[] targets, double? maximum, WorkContext context)
    {
        // The global distance is symmetric unless codes stand for bases, so the side with fewer texts makes the words.
        bool byTarget = options is { Mode: EditDistanceMode.Global, Iupac: false } && targets.Length < queries.Length;
        string[] few = byTarget ? targets : queries;
        string[] many = byTarget ? queries : targets;
        long letters = many.Sum(text => (long)text.Length);
        double[] table = new double[queries.Length * targets.Length];
        context.For(many.Length == 0 ? 0 : few.Length, one =>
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
