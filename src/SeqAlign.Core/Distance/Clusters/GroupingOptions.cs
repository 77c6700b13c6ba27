namespace SeqAlign;

/// <summary>When a sequence joins a cluster.</summary>
public sealed record GroupingOptions
{
    /// <summary>The least <see cref="EditDistance.Similarity"/> to a representative; 1 unless set.</summary>
    public double MinimumSimilarity { get; init; } = 1;

    /// <summary><c>Fitting</c>, unless set, lets a fragment join its whole. <c>Global</c> does not.</summary>
    public EditDistanceMode Mode { get; init; } = EditDistanceMode.Fitting;

    /// <summary>Which strand of a sequence is compared with the representatives.</summary>
    public Strand Strand { get; init; }

    /// <summary>The most threads to use; all cores unless set. The result does not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Is told, on the calling thread, where the input was not read as it stands.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Is told, on the calling thread, the share of the sequences that have their cluster.</summary>
    public Action<double>? OnProgress { get; init; }

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Threads, 1);
        SeqAlignException.ThrowIfInvalid(
            MinimumSimilarity is not (>= 0 and <= 1),
            $"{Term.ClusterSimilarity} is {MinimumSimilarity}, but must be a share from 0 to 1, such as 0.97.");
        SeqAlignException.ThrowIfInvalid(
            Mode is not (EditDistanceMode.Fitting or EditDistanceMode.Global),
            $"For clusters, {Term.ClusterMode} is Fitting or Global.");
    }
}
