namespace SeqAlign;

/// <summary>A record or a pair that a batch refused. For a record, the other side is null.</summary>
public sealed class BatchError
{
    internal BatchError(SeqAlignException exception, SequenceRecord? query, SequenceRecord? target)
    {
        Exception = exception;
        Query = query;
        Target = target;
    }

    /// <summary>The cause.</summary>
    public SeqAlignException Exception { get; }

    /// <summary>The query.</summary>
    public SequenceRecord? Query { get; }

    /// <summary>The target.</summary>
    public SequenceRecord? Target { get; }
}
