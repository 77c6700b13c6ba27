using SeqAlign.Formats.Parsers;
using SeqAlign.Formats.Parsers.Binary;
using SeqAlign.Text;

namespace SeqAlign.Formats;

/// <summary>A file that is ready to be parsed, whether it is text or binary. It owns its stream.</summary>
internal sealed class OpenedFile : IDisposable
{
    private readonly IRecordParser? _binary;

    private OpenedFile(LineReader lines, Action<string>? warn, IRecordParser? binary = null)
    {
        Lines = lines;
        Lines.OnWarning = warn;
        _binary = binary;
    }

    /// <summary>The text, of which a binary file has none.</summary>
    public LineReader Lines { get; }

    public static OpenedFile Open(
        Stream bytes, string name, FileLimits limits, Action<string>? warn, CancellationToken cancellation)
    {
        PeekedStream content = TextInput.Unpack(bytes, cancellation);
        return BinaryRecordFile.Recognize(content, name) is { } binary
            ? new OpenedFile(TextInput.FromText("", name, limits), warn, binary)
            : new OpenedFile(TextInput.OpenUnpacked(content, name, limits, cancellation), warn);
    }

    public static OpenedFile FromText(string text, string name, Action<string>? warn) =>
        new(TextInput.FromText(text, name, FileLimits.Default), warn);

    /// <inheritdoc cref="FormatDetector.Detect"/>
    public IRecordParser? ChooseParser() => _binary ?? FormatDetector.Detect(Lines);

    public void Dispose() => Lines.Dispose();
}
