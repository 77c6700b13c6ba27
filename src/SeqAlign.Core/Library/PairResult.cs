namespace SeqAlign;

/// <summary>One result of a batch, with the records that it came from.</summary>
public readonly struct PairResult<TResult>
{
    /// <summary>The alignment, score, distance or table.</summary>
    public TResult Value { get; internal init; }

    /// <summary>The query, as it was given.</summary>
    public SequenceRecord Query { get; internal init; }

    /// <summary>The target, as it was given.</summary>
    public SequenceRecord Target { get; internal init; }

    /// <summary>Set where the batch has a <see cref="BatchOptions.MaximumEValue"/>.</summary>
    public Significance? Significance { get; internal init; }
}

/// <summary>Reads the results of any batch.</summary>
public static class PairResult
{
    /// <summary>The rows of an alignment, edits, a site, a gene or a comparison; null for anything else.</summary>
    /// <param name="value">A result of any batch.</param>
    /// <returns>The alignment itself, or the one that the result holds.</returns>
    public static Alignment? AlignmentOf(object? value) => value switch
    {
        EditDistanceAlignment edits => edits.GetAlignment(),
        Comparison comparison => comparison.GetAlignment(),
        SplicedAlignment gene => gene.GetAlignment(),
        SequenceMatch site => site.GetAlignment(),
        _ => value as Alignment,
    };

    /// <summary>The frame of a translated alignment or score; null for anything else.</summary>
    /// <param name="value">A result of any batch.</param>
    /// <returns>1 to 3 on the forward strand, and -1 to -3 on the reverse.</returns>
    public static int? FrameOf(object? value) =>
        (value as Alignment)?.GetFrame() ?? (value as AlignmentScore)?.GetFrame();
}
