using SeqAlign.Results.Columns;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Results.Saved;

/// <summary>
/// Rebuilds an alignment from its columns, of which any but the two rows may be missing. What is missing gets a
/// stand-in for display, and is listed in <see cref="AlignmentFacts.Unknown"/>.
/// </summary>
internal sealed class SavedAlignment(IResultRow row)
{
    private readonly List<string> _unknown = [];

    // An edit distance names its strand only where one was asked for, and its Similarity is not by column.
    private readonly bool _isEditDistance = row[nameof(Alignment.Score)] is null && row["Distance"] is not null;

    public Alignment Restore()
    {
        if (row[nameof(Alignment.AlignedQuery)] is not string query
            || row[nameof(Alignment.AlignedTarget)] is not string target)
        {
            Message advice = _isEditDistance switch
            {
                true => (Message)$"{Term.AlignEdits}.",
                _ when row["Verdict"] is not null => "A copy of a comparison is only its summary. Compare again.",
                _ => (Message)$"{Term.AlignInPlaceOfScore}, and keep those columns.",
            };
            throw new SeqAlignException("NotAnAlignment", $"{row.Lacks("AlignedQuery and AlignedTarget")} {advice}");
        }

        string scoring = row.ReadText(nameof(Alignment.Scoring)) ?? "";
        AlignedColumns columns = ReadColumns(query, target, scoring);
        var facts = new AlignmentFacts
        {
            QueryId = ReadId("Query"),
            TargetId = ReadId("Target"),
            Score = ReadScore(),
            Strand = ReadStrand(query),
            Columns = columns,
            QuerySpan = ReadSpan("Query", columns.Runs.LettersOf(AlignmentSide.Query)),
            TargetSpan = ReadSpan("Target", columns.Runs.LettersOf(AlignmentSide.Target)),
            Mode = row.ReadMode(),
            SavedMode = row.ReadText(nameof(Alignment.Mode)),
            Scoring = scoring,
            Unknown = _unknown,
        };
        facts = WithTranslation(facts);
        RequireBothEnds(facts);
        RequireSpansToFitRows(facts);
        return new Alignment(facts);
    }

    /// <summary>Whether a span has so many positions. A target's may lack whole turns of its circle.</summary>
    private bool Covers(AlignmentFacts facts, AlignmentSide side, int basesPerLetter)
    {
        AlignedSpan span = facts.Row(side).Span;
        long? excess = facts.Columns.Runs.PositionsOf(side, basesPerLetter) - (span.End - (long?)span.Start + 1);
        bool mayWrap = side == AlignmentSide.Target && span.SequenceLength > 0
            && !_unknown.Contains(nameof(Alignment.TargetLength));
        return excess == 0 || (mayWrap && excess > 0 && excess % span.SequenceLength == 0);
    }

    /// <summary>
    /// No column names the side that was translated, but its positions are three to a letter. The Frame column gives
    /// the frame and so the strand. Where a file lacks it, the frame follows from the strand and the positions.
    /// </summary>
    private AlignmentFacts WithTranslation(AlignmentFacts facts)
    {
        bool IsInCodons(AlignmentSide side) => Covers(facts, side, GeneticCode.CodonLength) && !Covers(facts, side, 1);
        AlignmentSide side = IsInCodons(AlignmentSide.Query) ? AlignmentSide.Query : AlignmentSide.Target;
        if (!IsInCodons(side))
        {
            return facts;
        }

        Strand? strand = row.ReadStrand();
        Translation? stated = row.ReadFrame() is { } frame ? new Translation(side, frame) : null;
        _unknown.Remove(nameof(Alignment.Strand));
        if (stated is not null && stated.Strand == (strand ?? stated.Strand))
        {
            return facts with { Translation = stated, Strand = stated.Strand };
        }

        strand ??= StandIn(nameof(Alignment.Strand), Strand.Forward);
        var inferred = new Translation(side, Frame: strand == Strand.Reverse ? -1 : 1);
        return facts with { Translation = inferred.At(facts.Row(side).Span) };
    }

    /// <summary>A translated hit's start or end cannot be worked out from the other.</summary>
    private void RequireBothEnds(AlignmentFacts facts)
    {
        if (facts is { Translation: null, Columns.Runs.Length: > 0 } && row[Translation.FrameColumn] is not null)
        {
            string[] ends = ["QueryStart", "QueryEnd", "TargetStart", "TargetEnd"];
            _unknown.AddRange(ends.Where(name => row[name] is null).Except([.. _unknown]));
        }
    }

    /// <summary>A match in tandem uses its query several times, so that row is not as long as its span.</summary>
    private void RequireSpansToFitRows(AlignmentFacts facts)
    {
        if (facts.Mode != ResultMode.Tandem && !(row.ReadNumber("Copies") > 1))
        {
            RequireFit("Query", facts.QuerySpan, facts.Row(AlignmentSide.Query).PositionCount);
        }

        RequireFit("Target", facts.TargetSpan, facts.Row(AlignmentSide.Target).PositionCount);
    }

    /// <summary>Only a target can be a circle, whose end may lie whole turns before where its row would end.</summary>
    private void RequireFit(string side, AlignedSpan span, long letters)
    {
        if (span is not { Start: { } start, End: { } end } || _unknown.Contains(side + "Start"))
        {
            return;
        }

        bool hasLength = !_unknown.Contains(side + "Length");
        bool mayWrap = side == "Target";
        int lastInside = mayWrap && row[side + "End"] is null ? start : end;
        long excess = letters - (end - (long)start + 1);
        bool isInside = Math.Min(start, end) >= 1
            && (!hasLength || Math.Max(start, lastInside) <= span.SequenceLength);
        bool IsRound() => mayWrap && excess > 0 && (hasLength ? excess % span.SequenceLength == 0 : start > end);
        if (!isInside || (excess != 0 && !IsRound()))
        {
            string whole = hasLength ? $" of {span.SequenceLength}" : "";
            throw new SeqAlignException(
                "InconsistentPositions",
                $"The result of {Excerpt.Of(ReadId("Query"))} has {side}Start {start} and {side}End {end}{whole}, "
                + $"but Aligned{side} covers {letters} positions. Restore the columns as they were saved, or align "
                + "again.");
        }
    }

    private AlignedColumns ReadColumns(string query, string target, string scoring)
    {
        bool isIupac = ScoringText.Parse(scoring) is { IsIupac: true };
        AlignedColumns columns = SavedColumns.Read(query, target, row.ReadText(nameof(Alignment.Cigar)), isIupac);
        return row[nameof(Alignment.Score)] is not null && row.ReadNumber(nameof(Alignment.Similarity)) is { } share
            ? columns with { Similar = (int)Math.Round(share * columns.Runs.Length) }
            : columns;
    }

    private string ReadId(string side) =>
        row[side + "Id"] is null ? StandIn(side + "Id", side) : row.ReadText(side + "Id") ?? "";

    private double ReadScore() => row.ReadNumber(nameof(Alignment.Score))
        ?? 0 - row.ReadNumber("Distance")
        ?? StandIn(nameof(Alignment.Score), 0);

    private Strand ReadStrand(string query)
    {
        if (row.ReadStrand() is { } strand)
        {
            return strand;
        }

        bool isProtein = Nucleotides.KindOf(query.Replace("-", "", StringComparison.Ordinal)) == SequenceKind.Protein;
        return _isEditDistance || isProtein ? Strand.Forward : StandIn(nameof(Alignment.Strand), Strand.Forward);
    }

    /// <summary>A start follows from the end, or from a row that holds the whole sequence.</summary>
    private AlignedSpan ReadSpan(string side, int letters)
    {
        int? length = _isEditDistance && side == "Query" ? letters : (int?)row.ReadNumber(side + "Length");
        int? end = (int?)row.ReadNumber(side + "End");
        int? circle = side == "Target" ? length : null;
        int? start = (int?)row.ReadNumber(side + "Start") ?? StartBefore(end, letters, circle);
        if (start is null && letters > 0)
        {
            start = length == letters ? 1 : StandIn(side + "Start", 1);
        }

        end ??= start + letters - 1;
        return new AlignedSpan(start, end, length ?? StandIn(side + "Length", end ?? 0));
    }

    private static int? StartBefore(int? end, int letters, int? circle) =>
        end < letters && circle > 0 ? circle - ((letters - end - 1) % circle) : end - letters + 1;

    private T StandIn<T>(string column, T value)
    {
        _unknown.Add(column);
        return value;
    }
}
