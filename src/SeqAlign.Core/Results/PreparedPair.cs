using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Results;

/// <summary>
/// A pair on one strand under one scheme: the way from sequences to a problem, and from its path to a result.
/// </summary>
internal readonly record struct PreparedPair(PreparedSequence Query, PreparedSequence Target, PairSetting Setting)
{
    public ScoringScheme Scheme => Setting.Scheme;

    public PairProblem Problem =>
        new(Query.Encode(Scheme.Encoding), Target.Encode(Scheme.Encoding), Scheme, Setting.Boundary);

    public CodeBuffer BorrowCodes() => new((long)Query.Length + Target.Length, Scheme.Encoding);

    public PairProblem ProblemIn(CodeBuffer codes) =>
        new(codes.Add(Query), codes.Add(Target), Scheme, Setting.Boundary);

    public AlignmentScore ToResult(double score) =>
        new(Query.Record, Target.Record, (Query.Length, Target.Length), score, Setting);

    public AlignmentFacts Describe(EditPath path, PairProblem problem) => new()
    {
        QueryId = Query.Id,
        TargetId = Target.Id,
        Score = Scheme.Unit.ToScore(path.Score),
        Columns = ColumnWriter.Describe(path, problem, Query.Letters, Target.Letters),
        QuerySpan = AlignedSpan.Of(path.QueryStart, path.QueryEnd, Query.Length, Setting.IsReverse),
        TargetSpan = AlignedSpan.Of(path.TargetStart, path.TargetEnd, Target.Length),
        IsReverse = Setting.IsReverse,
        Mode = Setting.Mode,
        Scoring = Setting.Scoring,
        Origin = Setting.OriginOf(Query.Record, Target.Record),
    };
}

/// <summary>How pairs are aligned. <paramref name="Gaps"/> are costs by length, which replace the scheme's.</summary>
internal sealed record PairSetting(
    ScoringScheme Scheme, GapCostTable? Gaps, Boundary Boundary, string Mode, bool IsReverse)
{
    /// <summary>The Scoring property of results.</summary>
    public string Scoring { get; } = Gaps?.Describe(Scheme) ?? Scheme.Description;

    public TargetCatalog? Targets { get; init; }

    public PairOrigin OriginOf(SequenceRecord query, SequenceRecord target) =>
        new(query, target, Scheme, Boundary) { Gaps = Gaps, Targets = Targets };
}
