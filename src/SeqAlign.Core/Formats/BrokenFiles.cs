using System.Collections.Concurrent;
using SeqAlign.Formats.Output;
using SeqAlign.Sequences;

namespace SeqAlign.Formats;

/// <summary>
/// The files that a reader could not read to their end, so that what it did read is not saved over the rest.
/// A file leaves the list when it changes.
/// </summary>
internal static class BrokenFiles
{
    private static readonly ConcurrentDictionary<string, FileReading> Readings = [];

    /// <summary>Passes a file's items on, and records it if they end in a fault.</summary>
    public static IEnumerable<T> Watch<T>(string path, IEnumerable<T> items)
    {
        var reading = new FileReading();
        using IEnumerator<T> reader = items.GetEnumerator();
        while (Next(reader, path, reading))
        {
            reading.ItemCount++;
            (reader.Current as SequenceRecord)?.Source = reading;
            yield return reader.Current;
        }
    }

    /// <summary>The last failed reading of a file, under any of its names; null if it has changed since.</summary>
    public static FileReading? Find(OutputFile output) => Readings
        .FirstOrDefault(failed => failed.Value.Version == VersionOf(failed.Key) && output.IsAt(failed.Key)).Value;

    private static bool Next<T>(IEnumerator<T> reader, string path, FileReading reading)
    {
        try
        {
            return reader.MoveNext();
        }
        catch (Exception fault) when (fault is SeqAlignException or IOException && VersionOf(path) is { } version)
        {
            reading.Version = version;
            Readings[Destination.Resolve(path)] = reading;
            throw;
        }
    }

    private static (long Length, DateTime Written)? VersionOf(string path) =>
        File.Exists(path) && new FileInfo(Destination.Resolve(path)) is { Exists: true } file
            ? (file.Length, file.LastWriteTimeUtc)
            : null;
}
