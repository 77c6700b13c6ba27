namespace SeqAlign;

/// <summary>The search that hits came from, and how to judge them.</summary>
public sealed record SignificanceOptions
{
    /// <summary>The letters searched; by default, <see cref="DatabaseCount"/> times a hit's target length.</summary>
    public long? DatabaseLength { get; init; }

    /// <summary>The sequences searched; by default one.</summary>
    public long? DatabaseCount { get; init; }

    /// <summary>The probability, before aligning, that what was searched holds a relative.</summary>
    public double Prior { get; init; } = 0.5;

    /// <summary>Where set, this many shuffles are used even if the scoring's parameters are known.</summary>
    public int? Shuffles { get; init; }

    /// <summary>Every hit's shuffles start from it, so that its result does not depend on its neighbours.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The most threads to shuffle on; all cores unless set.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>For saved results, what their columns cannot hold: a matrix, a gap function, the alphabet.</summary>
    public ScoringOptions Scoring { get; init; } = new();

    /// <summary>For saved global alignments, the ends that were free.</summary>
    public FreeEnds FreeEnds { get; init; }

    /// <summary>For saved results that are judged by shuffling, their queries.</summary>
    public IEnumerable<SequenceRecord> Queries { get; init; } = [];

    /// <summary>Their targets, likewise.</summary>
    public IEnumerable<SequenceRecord> Targets { get; init; } = [];

    /// <summary>Is told, once for each kind, where an answer may mislead.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Takes the same warnings with their terms, in place of <see cref="OnWarning"/>.</summary>
    internal Action<Message>? Warn { get => field ?? Message.SentTo(OnWarning); init; }

    /// <summary>Is told, on the calling thread, the share of a hit's shuffles that is done.</summary>
    public Action<double>? OnProgress { get; init; }
}
