using System.Collections.Concurrent;
using SeqAlign.Formats;
using SeqAlign.Formats.Output;
using SeqAlign.Sequences.Records;

namespace SeqAlign;

/// <summary>
/// Remembers the files that could not be read to their end, until they change. A writer always refuses to put such a
/// file's own records over it. Share one of these between a <see cref="SequenceFileReader"/> and
/// <see cref="WriteOptions"/> to keep the file from records that you have built anew, too.
/// </summary>
public sealed class FailedReadings
{
    private readonly ConcurrentDictionary<string, FileReading> _byPath = [];

    internal void Add(FileReading reading) => _byPath[reading.Failure!.Path] = reading;

    /// <summary>The last failed reading of a file, under any of its names.</summary>
    internal FileReading? Find(OutputFile output) => _byPath.Values.FirstOrDefault(one => one.FailedOn(output));
}
