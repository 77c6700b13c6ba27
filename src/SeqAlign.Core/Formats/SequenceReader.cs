using SeqAlign.Formats.Parsers;
using SeqAlign.Text;

namespace SeqAlign.Formats;

/// <summary>Streams the records of a file of any format. A fault is thrown after the records before it.</summary>
internal static class SequenceReader
{
    public static IEnumerable<SequenceRecord> Read(
        string path, Action<string>? warn = null, CancellationToken cancellation = default)
    {
        LineReader Open() => TextInput.Open(TextInput.OpenFile(path), path, FileLimits.Default, cancellation);
        return BrokenFiles.Watch(path, Read(Open, warn));
    }

    /// <summary>Reads a file's bytes, and closes the stream.</summary>
    public static IEnumerable<SequenceRecord> Read(
        Stream bytes,
        string sourceName,
        FileLimits limits,
        Action<string>? warn = null,
        CancellationToken cancellation = default) =>
        Read(() => TextInput.Open(bytes, sourceName, limits, cancellation), warn);

    /// <summary>Reads text that was given in place of a file.</summary>
    public static IEnumerable<SequenceRecord> Parse(string text, string sourceName, Action<string>? warn = null) =>
        Read(() => TextInput.FromText(text, sourceName, FileLimits.Default), warn);

    private static IEnumerable<SequenceRecord> Read(Func<LineReader> open, Action<string>? warn)
    {
        using LineReader lines = open();
        lines.OnWarning = warn;
        IRecordParser? parser = FormatDetector.Detect(lines);
        Func<SequenceRecord?> next = () => parser?.Next();
        bool hasRecords = false;
        bool hasLetters = false;
        while (lines.Parse(next) is { } record)
        {
            hasRecords = true;
            hasLetters |= record.Length > 0;
            lines.StartRecord();
            yield return record;
        }

        if (hasRecords && !hasLetters && !lines.HasWarned)
        {
            warn?.Invoke($"{lines.Name} holds names but no letters: every record is empty.");
        }
    }
}
