using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Results;

/// <summary>Everything that an <see cref="Alignment"/> reports.</summary>
internal sealed record AlignmentFacts
{
    public required string QueryId { get; init; }

    public required string TargetId { get; init; }

    public required double Score { get; init; }

    public required AlignedColumns Columns { get; init; }

    public required AlignedSpan QuerySpan { get; init; }

    public required AlignedSpan TargetSpan { get; init; }

    public bool IsReverse { get; init; }

    /// <summary>Null where neither side was translated. That side's span is in bases.</summary>
    public Translation? Translation { get; init; }

    public required string Mode { get; init; }

    public required string Scoring { get; init; }

    /// <summary>Null for an alignment that was rebuilt from its properties.</summary>
    public PairOrigin? Origin { get; init; }

    /// <summary>The properties that a rebuilt alignment lacked, and that have only a stand-in here.</summary>
    public IReadOnlyList<string> Unknown { get; init; } = [];

    public RowPositions QueryPositions => RowPositions.Of(
        QuerySpan, Translation?.BasesPerQueryLetter ?? 1, IsReverse && !IsTargetTranslated, mayWrap: false);

    public RowPositions TargetPositions => RowPositions.Of(
        TargetSpan,
        Translation?.BasesPerTargetLetter ?? 1,
        IsReverse && IsTargetTranslated,
        mayWrap: !Unknown.Contains(nameof(Alignment.TargetLength)));

    public bool IsTargetTranslated => Translation is { IsOfQuery: false };
}

/// <summary>The two rows and their counts. Similar columns match or score above 0.</summary>
internal readonly record struct AlignedColumns(
    GappedRow QueryRow, GappedRow TargetRow, string Cigar, int Length, int Matches, int Similar, int Gaps, int GapOpens)
{
    public string AlignedQuery => QueryRow.Text;

    public string AlignedTarget => TargetRow.Text;
}

/// <summary>The aligned part of a sequence, 1-based and inclusive. Both ends are null where it is empty.</summary>
internal readonly record struct AlignedSpan(int? Start, int? End, int SequenceLength)
{
    /// <summary>From a 0-based, half-open range on the strand that was aligned.</summary>
    public static AlignedSpan Of(int from, int to, int length, bool reverse = false)
    {
        if (from == to)
        {
            return new(null, null, length);
        }

        return reverse ? new(length - to + 1, length - from, length) : new(from + 1, to, length);
    }

    /// <summary>The same for a range that may run on past the origin of a circle.</summary>
    public static AlignedSpan Around(int from, int to, int length) =>
        from == to ? new(null, null, length) : new((from % length) + 1, ((to - 1) % length) + 1, length);

    /// <summary>The same for letters that may be a view of their sequence.</summary>
    public static AlignedSpan Of(int from, int to, PreparedSequence sequence, bool reverse)
    {
        (from, to) = sequence.View?.BeforeTranslation(from, to) ?? (from, to);
        return sequence.View is null ? Of(from, to, sequence.Length, reverse) : Around(from, to, sequence.WholeLength);
    }
}

/// <summary>
/// What a result was computed from. Soft clips, shuffles and match lines need more than the result's properties.
/// </summary>
internal readonly record struct PairOrigin(
    SequenceRecord Query, SequenceRecord Target, ScoringScheme Scheme, Boundary Boundary)
{
    /// <summary>Costs by length, which replace the scheme's gap costs.</summary>
    public GapCostTable? Gaps { get; init; }

    public Translation? Translation { get; init; }

    /// <summary>Every target of the call; null where that is not known.</summary>
    public TargetCatalog? Targets { get; init; }
}
