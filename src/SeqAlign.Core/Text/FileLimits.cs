namespace SeqAlign.Text;

/// <summary>The most that readers take. They bound the time and memory spent on a file that never ends.</summary>
internal sealed record FileLimits
{
    public static readonly FileLimits Default = new();

    /// <summary>Letters in one sequence: just under the longest .NET string.</summary>
    public int SequenceLength { get; init; } = 1_000_000_000;

    /// <summary>Bytes in a header or description.</summary>
    public int HeaderLength { get; init; } = 10_000_000;

    /// <summary>Bytes in a row of a table, or a Clustal or Stockholm line. Other sequence lines are streamed.</summary>
    public int LineLength { get; init; } = 100_000_000;

    /// <summary>Lines from one record to the next, blank ones and comments included.</summary>
    public int RecordLines { get; init; } = 50_000_000;

    /// <summary>Bytes from one record to the next: room for the longest sequence with its qualities.</summary>
    public long RecordBytes { get; init; } = 2_200_000_000;

    /// <summary>Characters in all the rows, ids and descriptions of one alignment.</summary>
    public int AlignmentSize { get; init; } = 500_000_000;

    public int AlignmentRows { get; init; } = 2_000_000;
}
