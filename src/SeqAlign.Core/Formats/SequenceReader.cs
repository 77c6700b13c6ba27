using SeqAlign.Formats.Parsers;
using SeqAlign.Text;

namespace SeqAlign.Formats;

/// <summary>Streams the records of a file of any format. A fault is thrown after the records before it.</summary>
internal static class SequenceReader
{
    public static IEnumerable<SequenceRecord> Read(string path, CancellationToken cancellation = default)
    {
        LineReader Open() => TextInput.Open(TextInput.OpenFile(path), path, FileLimits.Default, cancellation);
        return BrokenFiles.Watch(path, Read(Open));
    }

    /// <summary>Reads a file's bytes, and closes the stream.</summary>
    public static IEnumerable<SequenceRecord> Read(
        Stream bytes, string sourceName, FileLimits limits, CancellationToken cancellation = default) =>
        Read(() => TextInput.Open(bytes, sourceName, limits, cancellation));

    /// <summary>Reads text that was given in place of a file.</summary>
    public static IEnumerable<SequenceRecord> Parse(string text, string sourceName) =>
        Read(() => TextInput.FromText(text, sourceName, FileLimits.Default));

    private static IEnumerable<SequenceRecord> Read(Func<LineReader> open)
    {
        using LineReader lines = open();
        IRecordParser? parser = FormatDetector.Detect(lines);
        Func<SequenceRecord?> next = () => parser?.Next();
        while (lines.Parse(next) is { } record)
        {
            lines.StartRecord();
            yield return record;
        }
    }
}
