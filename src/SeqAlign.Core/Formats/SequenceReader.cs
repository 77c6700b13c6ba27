using SeqAlign.Formats.Parsers;
using SeqAlign.Text;

namespace SeqAlign.Formats;

/// <summary>Streams the records of a file of any format. A fault is thrown after the records before it.</summary>
internal static class SequenceReader
{
    public static IEnumerable<SequenceRecord> Read(
        string path, Action<string>? warn = null, CancellationToken cancellation = default)
    {
        OpenedFile Open() => OpenedFile.Open(TextInput.OpenFile(path), path, FileLimits.Default, warn, cancellation);
        return Read(Open, warn);
    }

    /// <summary>Reads a file's bytes, and closes the stream.</summary>
    public static IEnumerable<SequenceRecord> Read(
        Stream bytes,
        string sourceName,
        FileLimits limits,
        Action<string>? warn = null,
        CancellationToken cancellation = default) =>
        Read(() => OpenedFile.Open(bytes, sourceName, limits, warn, cancellation), warn);

    /// <summary>Reads text that was given in place of a file.</summary>
    public static IEnumerable<SequenceRecord> Parse(string text, string sourceName, Action<string>? warn = null) =>
        Read(() => OpenedFile.FromText(text, sourceName, warn), warn);

    /// <summary>What a parser gives, with the limits counted anew for each record.</summary>
    public static IEnumerable<SequenceRecord> Records(IRecordParser? parser, LineReader lines)
    {
        Func<SequenceRecord?> next = () => parser?.Next();
        while (lines.Parse(next) is { } record)
        {
            lines.StartRecord();
            yield return record;
        }
    }

    private static IEnumerable<SequenceRecord> Read(Func<OpenedFile> open, Action<string>? warn)
    {
        using OpenedFile file = open();
        LineReader lines = file.Lines;
        bool hasRecords = false;
        bool hasLetters = false;
        foreach (SequenceRecord record in Records(file.ChooseParser(), lines))
        {
            hasRecords = true;
            hasLetters |= record.Length > 0;
            yield return record;
        }

        if (hasRecords && !hasLetters && !lines.HasWarned)
        {
            warn?.Invoke($"{lines.Name} holds names but no letters: every record is empty.");
        }
    }
}
