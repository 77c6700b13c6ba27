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
        new(Query.Record, Target.Record, (Query.WholeLength, Target.WholeLength), score, Setting);

    /// <summary>On a circle, the frame of a hit need not be the one in which it was found.</summary>
    public PreparedPair WithFrameOf(Alignment hit) => hit.Facts.Translation == Setting.Translation
        ? this
        : this with { Setting = Setting with { Translation = hit.Facts.Translation } };

    public AlignmentFacts Describe(EditPath path, PairProblem problem)
    {
        var querySpan = AlignedSpan.Of(
            path.QueryStart, path.QueryEnd, Query, reverse: Setting is { IsReverse: true, Translation: null });
        var targetSpan = AlignedSpan.Of(path.TargetStart, path.TargetEnd, Target, reverse: false);
        return new AlignmentFacts
        {
            QueryId = Query.Id,
            TargetId = Target.Id,
            Score = Scheme.Unit.ToScore(path.Score),
            Columns = ColumnWriter.Describe(path, problem, Query.Letters, Target.Letters),
            QuerySpan = querySpan,
            TargetSpan = targetSpan,
            IsReverse = Setting.IsReverse,
            Translation = Setting.Translation?.At(Setting.Translation.IsOfQuery ? querySpan : targetSpan),
            Mode = Setting.Mode,
            Scoring = Setting.Scoring,
            Origin = Setting.OriginOf(Query.Record, Target.Record),
        };
    }
}

/// <summary>How pairs are aligned. <paramref name="Gaps"/> are costs by length, which replace the scheme's.</summary>
internal sealed record PairSetting(
    ScoringScheme Scheme, GapCostTable? Gaps, Boundary Boundary, string Mode, bool IsReverse)
{
    /// <summary>The Scoring property of results.</summary>
    public string Scoring { get; } = Gaps?.Describe(Scheme) ?? Scheme.Description;

    public TargetCatalog? Targets { get; init; }

    public Translation? Translation { get; init; }

    public PairOrigin OriginOf(SequenceRecord query, SequenceRecord target) =>
        new(query, target, Scheme, Boundary) { Gaps = Gaps, Targets = Targets, Translation = Translation };
}
