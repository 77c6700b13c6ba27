using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Results;

/// <summary>The properties of an alignment that was saved or copied. Any but its rows may be missing.</summary>
internal sealed record SavedAlignment(string AlignedQuery, string AlignedTarget)
{
    public string? QueryId { get; init; }

    public string? TargetId { get; init; }

    public double? Score { get; init; }

    /// <summary>An edit distance names its strand only where one was asked for, and its Similarity is not by column.</summary>
    public bool IsEditDistance { get; init; }

    public double? Similarity { get; init; }

    public int? QueryStart { get; init; }

    public int? QueryEnd { get; init; }

    public int? QueryLength { get; init; }

    public int? TargetStart { get; init; }

    public int? TargetEnd { get; init; }

    public int? TargetLength { get; init; }

    public string? Strand { get; init; }

    public string? Mode { get; init; }

    public string? Scoring { get; init; }

    public string? Cigar { get; init; }

    /// <summary>What is missing gets a stand-in for display, and is listed in <see cref="AlignmentFacts.Unknown"/>.</summary>
    public Alignment Restore()
    {
        bool isIupac = ScoringText.Parse(Scoring ?? "") is { IsIupac: true };
        AlignedColumns columns = GappedRows.Count(AlignedQuery, AlignedTarget, Cigar, isIupac);
        if (!IsEditDistance && Score is not null && Similarity is { } share)
        {
            columns = columns with { Similar = (int)Math.Round(share * columns.Length) };
        }

        CigarRun[] runs = Results.Cigar.Parse(columns.Cigar)!;
        int queryLetters = columns.Length - runs.ColumnsOf(CigarOperation.Deletion);
        int targetLetters = columns.Length - runs.ColumnsOf(CigarOperation.Insertion);
        List<string> unknown = [.. MissingLabels()];
        var facts = new AlignmentFacts
        {
            QueryId = QueryId ?? "Query",
            TargetId = TargetId ?? "Target",
            Score = Score ?? 0,
            Columns = columns,
            QuerySpan = Span("Query", QueryStart, QueryEnd, IsEditDistance ? queryLetters : QueryLength, queryLetters, unknown),
            TargetSpan = Span("Target", TargetStart, TargetEnd, TargetLength, targetLetters, unknown),
            IsReverse = nameof(SeqAlign.Strand.Reverse).Equals(Strand, StringComparison.OrdinalIgnoreCase),
            Mode = Mode ?? "",
            Scoring = Scoring ?? "",
            Unknown = unknown,
        };
        return new Alignment(facts with { Origin = OriginOf(facts) });
    }

    /// <summary>A start follows from the end, or from a row that holds the whole sequence.</summary>
    private static AlignedSpan Span(string side, int? start, int? end, int? length, int letters, List<string> unknown)
    {
        start ??= end - letters + 1;
        if (start is null && letters > 0)
        {
            start = 1;
            if (length != letters)
            {
                unknown.Add(side + "Start");
            }
        }

        end ??= start + letters - 1;
        if (length is null)
        {
            unknown.Add(side + "Length");
        }

        return new AlignedSpan(start, end, length ?? end ?? 0);
    }

    /// <summary>The origin of the alignment that this is a copy of, as long as it still lies in the same place.</summary>
    private PairOrigin? OriginOf(AlignmentFacts copy)
    {
        AlignmentFacts? original = RowOwners.Find(AlignedQuery);
        bool isInPlace = original is not null
            && (original.TargetId, original.Scoring, original.IsReverse) == (copy.TargetId, Scoring ?? original.Scoring, copy.IsReverse)
            && (original.QuerySpan, original.TargetSpan) == (copy.QuerySpan, copy.TargetSpan);
        return isInPlace ? original!.Origin : null;
    }

    private IEnumerable<string> MissingLabels()
    {
        bool hasStrand = !IsEditDistance && Nucleotides.KindOf(AlignedQuery.Replace("-", "", StringComparison.Ordinal)) != SequenceKind.Protein;
        (string Name, bool IsMissing)[] labels =
        [
            (nameof(QueryId), QueryId is null),
            (nameof(TargetId), TargetId is null),
            (nameof(Score), Score is null),
            (nameof(Strand), Strand is null && hasStrand),
        ];
        return labels.Where(label => label.IsMissing).Select(label => label.Name);
    }
}
