namespace SeqAlign.Sequences;

/// <summary>One reading of a file, and how far it got.</summary>
internal sealed class FileReading
{
    public long ItemCount { get; set; }

    /// <summary>The file's length and time when the reading failed.</summary>
    public (long Length, DateTime Written) Version { get; set; }
}
