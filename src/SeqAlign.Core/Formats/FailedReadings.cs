using System.Collections.Concurrent;
using SeqAlign.Formats.Output;
using SeqAlign.Sequences.Records;

namespace SeqAlign.Formats;

/// <summary>
/// The files that one owner, such as a shell, could not read to their end. A record knows its own reading; this is for
/// an owner whose records may be copied beyond recognition before they are saved. A file leaves it when it changes.
/// </summary>
internal sealed class FailedReadings
{
    private readonly ConcurrentDictionary<string, FileReading> _byPath = [];

    public void Add(FileReading reading) => _byPath[reading.Failure!.Path] = reading;

    /// <summary>The last failed reading of a file, under any of its names.</summary>
    public FileReading? Find(OutputFile output) => _byPath.Values.FirstOrDefault(one => one.FailedOn(output));
}
