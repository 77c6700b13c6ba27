namespace SeqAlign;

/// <summary>How far a batch has come.</summary>
public readonly struct BatchProgress
{
    /// <summary>The pairs that have been compared.</summary>
    public long PairsDone { get; internal init; }

    /// <summary>The pairs in all; null while more input may come, and for a shard.</summary>
    public long? PairCount { get; internal init; }

    /// <summary>The share that is done of the work known so far, from 0 to 1.</summary>
    public double Share { get; internal init; }

    /// <summary>Whether that is all the work, or more input may come.</summary>
    public bool IsTotalKnown { get; internal init; }
}
