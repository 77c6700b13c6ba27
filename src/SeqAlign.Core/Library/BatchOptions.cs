namespace SeqAlign;

/// <summary>
/// Which results of a batch to keep, and how to run it. The callbacks run on the thread that takes the results.
/// </summary>
public sealed record BatchOptions
{
    /// <summary>Keeps only so many targets of each query, best first, with ties in input order.</summary>
    public int? Top { get; init; }

    /// <summary>Drops alignments that score less.</summary>
    public double? MinimumScore { get; init; }

    /// <summary>Drops edit distances that are larger.</summary>
    public double? MaximumDistance { get; init; }

    /// <summary>Drops edit distances whose <see cref="EditDistance.Similarity"/> is lower.</summary>
    public double? MinimumSimilarity { get; init; }

    /// <summary>What <see cref="Top"/> ranks edit distances by.</summary>
    public EditDistanceRank RankBy { get; init; }

    /// <summary>Drops local alignments that chance would give more often among all the targets of the run.</summary>
    public double? MaximumEValue { get; init; }

    /// <summary>The part of the work to do, from 1 to <see cref="ShardCount"/>.</summary>
    public int Shard { get; init; } = 1;

    /// <summary>How many runs, which all see the same input, share the work.</summary>
    public int ShardCount { get; init; } = 1;

    /// <summary>The most threads to use; all cores unless set. No result depends on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Whether to warn where a run's only pair plainly lies on the strand that was not compared.</summary>
    public bool ChecksStrand { get; init; } = true;

    /// <summary>Takes each record or pair that is refused, so that the rest go on. Without it, that throws.</summary>
    public Action<BatchError>? OnError { get; init; }

    /// <summary>Is told, once for each kind, where results are exact but may mislead.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Takes the same warnings with their terms, in place of <see cref="OnWarning"/>.</summary>
    internal Action<Message>? Warn { get => field ?? Message.SentTo(OnWarning); init; }

    /// <summary>Is told often, also during a long pair, how far the work has come.</summary>
    public Action<BatchProgress>? OnProgress { get; init; }

    /// <summary>Is told, in words, each algorithm that ran.</summary>
    public Action<string>? OnAlgorithm { get; init; }

    /// <summary>Tests set the time; no result depends on it.</summary>
    internal TimeProvider Clock { get; init; } = TimeProvider.System;

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Top ?? 1, 1, nameof(Top));
        ArgumentOutOfRangeException.ThrowIfLessThan(Threads, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(Shard, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Shard, ShardCount);
        SeqAlignException.ThrowIfInvalid(
            MinimumScore is double.NaN, $"{Term.MinimumScore} is NaN, which is not a number.");
        SeqAlignException.ThrowIfInvalid(
            MaximumDistance is double.NaN or < 0, $"{Term.MaximumDistance} must be a number from 0 up.");
        SeqAlignException.ThrowIfInvalid(
            MaximumEValue is double.NaN or < 0, $"{Term.MaximumEValue} must be a number from 0 up.");
        SeqAlignException.ThrowIfInvalid(
            MinimumSimilarity is double.NaN or < 0 or > 1,
            $"{Term.MinimumSimilarity} is from 0 to 1, such as 0.8.");
    }
}
