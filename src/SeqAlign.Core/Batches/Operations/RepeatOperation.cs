using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Repeats;
using SeqAlign.Results;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>
/// The repeated matches of each pair, whose total is the pair's rank. Both strands compete for the same target letters
/// in one search.
/// </summary>
internal sealed class RepeatOperation : IPairOperation<RepeatedMatch>, IPairScorer
{
    private readonly PairPreparer _pairs;
    private readonly GapPlacement _placement;
    private readonly RepeatMode _mode;
    private readonly double? _minimumScore;

    public RepeatOperation(
        AlignmentOptions options, ScoringRules rules, RepeatMode mode, double? minimumScore, TargetCatalog targets)
    {
        Boundary boundary = mode == RepeatMode.Local ? Boundary.Local : Boundary.Overlap;
        ResultMode named = mode switch
        {
            RepeatMode.Local => ResultMode.Local,
            RepeatMode.Overlap => ResultMode.Overlap,
            _ => ResultMode.Tandem,
        };
        _pairs = new PairPreparer(rules, options.Strand, boundary, named, targets);
        _placement = options.GapPlacement;
        _mode = mode;
        _minimumScore = minimumScore;
    }

    public IPairScorer Scorer => this;

    public Completion Completion => Completion.Worked;

    public bool ScoresFirst => false;

    public Strand Strand => _pairs.Strand;

    public ScoringRules Rules => _pairs.Rules;

    /// <summary>The rules carry the threshold, since it must be a whole number of their steps.</summary>
    public static ScoringRules RulesFor(ScoringOptions scoring, double threshold)
    {
        double exactThreshold = ScoreUnit.Check(threshold, Term.RepeatThreshold);
        var rules = new ScoringRules(scoring with { AlsoExact = exactThreshold, AllowsLongGaps = true });
        return rules is { Gaps: null, Options.LongGapOpen: null } ? rules : throw new SeqAlignException(
            "InvalidScoring",
            "A search for repeats takes linear or affine gap costs, not costs by length or in two pieces.");
    }

    public PreparedSequence Prepare(SequenceRecord record, bool isQuery) => _pairs.Prepare(record, isQuery);

    public PairScore[] Score(
        IReadOnlyList<PreparedSequence> queries, IReadOnlyList<PreparedSequence> targets, WorkContext context) =>
        PairScore.RankEach(queries, targets, Strand, context, (query, target) =>
        {
            (RepeatSearch search, PreparedPair[] strands) = Search(query, target, context);
            return search.Total > 0 ? strands[0].Scheme.Unit.ToScore(search.Total) : PairScore.Dropped;
        });

    public IEnumerable<RepeatedMatch> Complete(ScoredPair pair, WorkContext context)
    {
        (RepeatSearch search, PreparedPair[] strands) = Search(pair.Query, pair.Target, context);
        double total = strands[0].Scheme.Unit.ToScore(search.Total);
        return [.. search.Matches()
            .Select((match, index) => Describe(strands[match.Strand], match.Path, index + 1, total, context))
            .Where(match => !(match.Score < _minimumScore))];
    }

    private (RepeatSearch Search, PreparedPair[] Strands) Search(
        PreparedSequence query, PreparedSequence target, WorkContext context)
    {
        PreparedPair[] strands = Array.ConvertAll(_pairs.Strands, strand => _pairs.Prepare(query, target, strand));
        ScoringScheme scheme = strands[0].Scheme;
        ushort[][] queries = Array.ConvertAll(strands, strand => strand.Query.Encode(scheme.Encoding));
        long threshold = scheme.Unit.ToSteps(Rules.Options.AlsoExact);
        return (new RepeatSearch(queries, target.Encode(scheme.Encoding), scheme, _mode, threshold, context), strands);
    }

    private RepeatedMatch Describe(PreparedPair pair, EditPath path, int number, double total, WorkContext context)
    {
        int length = pair.Query.Length;
        int copies = (path.QueryEnd + length - 1) / length;
        if (copies > 1)
        {
            string unrolled = string.Concat(Enumerable.Repeat(pair.Query.Letters, copies));
            pair = pair with { Query = new PreparedSequence(pair.Query.Record, unrolled) };
        }

        PairProblem problem = pair.Problem;
        if (_placement == GapPlacement.Right)
        {
            path = PairSolver.WithGapsRight(problem, path, context);
        }

        AlignmentFacts facts = pair.Describe(path, problem);
        if (copies > 1)
        {
            // Several copies use the query more than once, so no one stretch of it describes them.
            facts = facts with { QuerySpan = new AlignedSpan(1, length, length), Origin = null };
        }

        return new RepeatedMatch(facts, _mode, number, copies, total);
    }
}
