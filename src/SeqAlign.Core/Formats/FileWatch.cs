using SeqAlign.Formats.Output;
using SeqAlign.Sequences.Records;

namespace SeqAlign.Formats;

/// <summary>Notes where a reading fails, so that the part which was read is not saved over the rest.</summary>
internal static class FileWatch
{
    /// <summary>Passes a file's items on, and ties the records among them to this reading.</summary>
    public static IEnumerable<T> Watch<T>(string path, IEnumerable<T> items, FailedReadings? failures)
    {
        var reading = new FileReading();
        using IEnumerator<T> reader = items.GetEnumerator();
        while (Next(reader, path, reading, failures))
        {
            reading.ItemCount++;
            Tie(reader.Current, reading);
            yield return reader.Current;
        }
    }

    /// <summary>Whether a reading failed on the file that is being written, which has not changed since.</summary>
    public static bool FailedOn(this FileReading reading, OutputFile output) =>
        reading.Failure is { } failure && failure == VersionOf(failure.Path) && output.IsAt(failure.Path);

    private static void Tie(object? item, FileReading reading)
    {
        if (item is SequenceRecord record)
        {
            record.Source = reading;
            return;
        }

        IEnumerable<SequenceRecord>? rows = (item as MultipleAlignment)?.Sequences;
        foreach (SequenceRecord row in rows ?? item as IEnumerable<SequenceRecord> ?? [])
        {
            row.Source = reading;
        }
    }

    private static bool Next<T>(IEnumerator<T> reader, string path, FileReading reading, FailedReadings? failures)
    {
        try
        {
            return reader.MoveNext();
        }
        catch (Exception fault) when (fault is SeqAlignException or IOException && VersionOf(path) is { } version)
        {
            reading.Failure = version;
            failures?.Add(reading);
            throw;
        }
    }

    private static FileVersion? VersionOf(string path) =>
        File.Exists(path) && new FileInfo(Destination.Resolve(path)) is { Exists: true } file
            ? new FileVersion(file.FullName, file.Length, file.LastWriteTimeUtc)
            : null;
}
