using System.Collections.Concurrent;
using SeqAlign.Formats.Output;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats;

/// <summary>
/// The files that a reader could not read to their end, so that what it did read is not saved over the rest.
/// A file leaves the list when it changes.
/// </summary>
internal static class BrokenFiles
{
    private static readonly ConcurrentDictionary<string, FileReading> Readings =
        new(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);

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
    public static FileReading? Find(string path)
    {
        (long, DateTime)? version = VersionOf(path);
        if (Readings.IsEmpty || version is null)
        {
            return null;
        }

        if (Readings.GetValueOrDefault(Destination.Resolve(path)) is { } named && named.Version == version)
        {
            return named;
        }

        // A hard link has another path, but the same length and time, and the same bytes.
        return Readings.FirstOrDefault(other => other.Value.Version == version && StartAlike(other.Key, path)).Value;
    }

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

    private static bool StartAlike(string one, string other) => File.Exists(one) && Start(one).SequenceEqual(Start(other));

    private static byte[] Start(string path)
    {
        using FileStream file = TextInput.OpenFile(path);
        byte[] start = new byte[Math.Min(file.Length, OutputFile.BufferLength)];
        file.ReadExactly(start);
        return start;
    }

    private static (long Length, DateTime Written)? VersionOf(string path) =>
        File.Exists(path) && new FileInfo(Destination.Resolve(path)) is { Exists: true } file
            ? (file.Length, file.LastWriteTimeUtc)
            : null;
}
