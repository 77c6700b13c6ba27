using SeqAlign.Model;
using SeqAlign.Results.Columns;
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

    /// <summary>The path is one through <paramref name="problem"/>, which holds all of this pair's letters.</summary>
    public AlignmentFacts Describe(EditPath path, PairProblem problem)
    {
        AlignedColumns columns = ColumnWriter.Describe(path, problem, Query.Letters, Target.Letters);
        Translation? translation = Setting.Translation;
        int PositionsOf(AlignmentSide side) => columns.Runs.PositionsOf(side, translation?.BasesPerLetter(side) ?? 1);
        bool turnsQuery = Setting.Strand == Strand.Reverse && translation is null;
        var querySpan = AlignedSpan.Of(path.QueryStart, PositionsOf(AlignmentSide.Query), Query, turnsQuery);
        var targetSpan = AlignedSpan.Of(path.TargetStart, PositionsOf(AlignmentSide.Target), Target, reverse: false);
        return new AlignmentFacts
        {
            QueryId = Query.Id,
            TargetId = Target.Id,
            Score = Scheme.Unit.ToScore(path.Score),
            Columns = columns,
            QuerySpan = querySpan,
            TargetSpan = targetSpan,
            Strand = Setting.Strand,
            Translation = translation?.At(translation.Side == AlignmentSide.Query ? querySpan : targetSpan),
            Mode = Setting.Mode,
            Scoring = Setting.Scoring,
            Origin = Setting.OriginOf(Query.Record, Target.Record),
        };
    }
}

/// <summary>How pairs are aligned. <paramref name="Gaps"/> are costs by length, which replace the scheme's.</summary>
internal sealed record PairSetting(
    ScoringScheme Scheme, GapCostTable? Gaps, Boundary Boundary, ResultMode Mode, Strand Strand)
{
    /// <summary>The Scoring property of results.</summary>
    public string Scoring { get; } = Gaps?.Describe(Scheme) ?? Scheme.Description;

    public TargetCatalog? Targets { get; init; }

    public Translation? Translation { get; init; }

    public PairOrigin OriginOf(SequenceRecord query, SequenceRecord target) =>
        new(query, target, Scheme, Boundary) { Gaps = Gaps, Targets = Targets, Translation = Translation };
}
