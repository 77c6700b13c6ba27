using SeqAlign.Model;
using SeqAlign.Results.Columns;
using SeqAlign.Results.Spliced;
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

    /// <summary>Forward or Reverse.</summary>
    public Strand Strand { get; init; }

    /// <summary>Null where neither side was translated. That side's span is in bases.</summary>
    public Translation? Translation { get; init; }

    /// <summary>Null unless the alignment is a spliced one, whose target's row may skip bases.</summary>
    public SpliceFacts? Splicing { get; init; }

    public ResultMode Mode { get; init; } = ResultMode.None;

    /// <summary>The Mode column of a saved row, which may hold any text.</summary>
    public string? SavedMode { get; init; }

    public string Scoring { get; init; } = "";

    /// <summary>Null for an alignment that was rebuilt from its properties.</summary>
    public PairOrigin? Origin { get; init; }

    /// <summary>The properties that a rebuilt alignment lacked, and that have only a stand-in here.</summary>
    public IReadOnlyList<string> Unknown { get; init; } = [];

    public bool IsReverse => Strand == Strand.Reverse;

    public AlignedRow Row(AlignmentSide side) => new(this, side);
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

    /// <summary>From the first letter of what may be a view of its sequence, and the positions covered.</summary>
    public static AlignedSpan Of(int letter, int positions, PreparedSequence sequence, bool reverse)
    {
        int from = sequence.View?.StartOf(letter, positions) ?? letter;
        return sequence.View is null
            ? Of(from, from + positions, sequence.Length, reverse)
            : Around(from, from + positions, sequence.WholeLength);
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
