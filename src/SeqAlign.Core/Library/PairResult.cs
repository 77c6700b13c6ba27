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
