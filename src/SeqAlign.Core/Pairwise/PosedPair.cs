using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Pairwise;

/// <summary>A pair on one strand under one scheme: the way from sequences to a problem, and from its path to a result.</summary>
internal readonly record struct PosedPair(PreparedSequence Query, PreparedSequence Target, bool IsReverse, ScoringScheme Scheme, Boundary Boundary, string Mode)
{
    /// <summary>Costs by length, which replace the scheme's gap costs.</summary>
    public GapCostTable? Gaps { get; private init; }

    public PairProblem Problem => new(Query.Encode(Scheme.Encoding), Target.Encode(Scheme.Encoding), Scheme, Boundary);

    private string Scoring => Gaps?.Describe(Scheme) ?? Scheme.Description;

    private PairOrigin Origin => new(Query, Target, Scheme, Boundary) { Gaps = Gaps };

    public PosedPair Under(GapCostTable? gaps) => this with { Gaps = gaps };

    public CodeBuffer BorrowCodes() => new((long)Query.Length + Target.Length, Scheme.Encoding);

    public PairProblem ProblemIn(CodeBuffer codes) => new(codes.Add(Query), codes.Add(Target), Scheme, Boundary);

    public AlignmentScore ToResult(double score) => new(Origin, score, (Query.Length, Target.Length), IsReverse, Mode, Scoring);

    public AlignmentFacts Describe(EditPath path, PairProblem problem) => new()
    {
        QueryId = Query.Id,
        TargetId = Target.Id,
        Score = Scheme.Unit.ToScore(path.Score),
        Columns = ColumnWriter.Describe(path, problem, Query.Letters, Target.Letters),
        QuerySpan = AlignedSpan.Of(path.QueryStart, path.QueryEnd, Query.Length, IsReverse),
        TargetSpan = AlignedSpan.Of(path.TargetStart, path.TargetEnd, Target.Length),
        IsReverse = IsReverse,
        Mode = Mode,
        Scoring = Scoring,
        Origin = Origin,
    };
}
