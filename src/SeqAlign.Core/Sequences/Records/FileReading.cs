namespace SeqAlign.Sequences.Records;

/// <summary>One reading of a file, and how far it got. Each record that it gave leads back to it.</summary>
internal sealed class FileReading
{
    public long ItemCount { get; set; }

    /// <summary>The file as it was when the reading failed; null unless it did.</summary>
    public FileVersion? Failure { get; set; }
}

/// <summary>A file by its real path, with what tells whether it has changed.</summary>
internal sealed record FileVersion(string Path, long Length, DateTime Written);
