namespace SeqAlign;

/// <summary>How to align several sequences.</summary>
public sealed record MultipleAlignmentOptions
{
    internal const long DefaultMemory = 512L << 20;
    internal const long LeastMemory = 1L << 20;

    // Keeps every table of the search within an array's reach.
    internal const long MostMemory = 8L << 30;

    /// <summary>Which method to use.</summary>
    public MultipleAlignmentMethod Method { get; init; }

    /// <summary>How to score. The defaults of nucleotides apply where every sequence is one.</summary>
    public ScoringOptions Scoring { get; init; } = new();

    /// <summary>
    /// The bytes that an exact search may take, from 1 MB to 8 GB; 512 MB unless set.
    /// <see cref="MultipleAlignmentMethod.Auto"/> tries with an eighth.
    /// </summary>
    public long MaximumMemory { get; init; } = DefaultMemory;

    /// <summary>The most threads to use; all cores unless set. The result does not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Is told, on the calling thread, the share of the work that is done.</summary>
    public Action<double>? OnProgress { get; init; }
}
