using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Pairwise;

/// <summary>A pair on one strand under one scheme: the way from sequences to a problem, and from its path to a result.</summary>
internal readonly record struct PosedPair(PreparedSequence Query, PreparedSequence Target, bool IsReverse, ScoringScheme Scheme, Boundary Boundary, string Mode)
{
    /// <summary>The Scoring property of the results.</summary>
    public string Scoring { get; init; } = Scheme.Description;

    public PairProblem Problem => new(Query.Encode(Scheme.Encoding), Target.Encode(Scheme.Encoding), Scheme, Boundary);

    private PairOrigin Origin => new(Query, Target, Scheme, Boundary);

    public AlignmentScore ToResult(double score) => new(Origin, score, (Query.Length, Target.Length), IsReverse, Mode, Scoring);

    public Alignment ToResult(EditPath path) => new(Describe(path));

    public AlignmentFacts Describe(EditPath path) => new()
    {
        QueryId = Query.Id,
        TargetId = Target.Id,
        Score = Scheme.Unit.ToScore(path.Score),
        Columns = ColumnWriter.Describe(path, Problem, Query.Letters, Target.Letters),
        QuerySpan = AlignedSpan.Of(path.QueryStart, path.QueryEnd, Query.Length, IsReverse),
        TargetSpan = AlignedSpan.Of(path.TargetStart, path.TargetEnd, Target.Length),
        IsReverse = IsReverse,
        Mode = Mode,
        Scoring = Scoring,
        Origin = Origin,
    };
}
