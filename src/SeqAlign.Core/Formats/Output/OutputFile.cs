using System.IO.Compression;
using System.Text;

namespace SeqAlign.Formats.Output;

/// <summary>
/// UTF-8 text on its way to a file, compressed where the name ends in <c>.gz</c>. The text goes to a temporary file beside
/// the destination, which is untouched until <see cref="Commit"/>; disposing without that leaves no trace.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    public const int BufferLength = 1 << 16;

    public static readonly Encoding Utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    private readonly Destination _destination;
    private readonly WriteMode _mode;
    private readonly string? _temporary;
    private readonly bool _isGzip;
    private readonly FileStream _file;
    private readonly StreamWriter _text;

    public OutputFile(string path, WriteMode mode, CancellationToken cancellation = default)
    {
        _mode = mode;
        _destination = new Destination(path, mode);
        FileStream? device = _destination.OpenIfDevice();
        Existing = mode.Append && device is null ? ExistingText.Inspect(_destination.Path, cancellation) : null;
        _temporary = device is null ? _destination.TemporaryPath() : null;
        _file = device ?? _destination.CreateTemporary(_temporary!, FileOptions.None);
        _isGzip = Existing?.IsGzip ?? path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        _text = new StreamWriter(_isGzip ? new GZipStream(_file, CompressionLevel.Optimal) : _file, Utf8, BufferLength) { NewLine = "\n" };
        _text.Write(Existing is { EndsLine: false } ? "\n" : "");
    }

    public TextWriter Text => _text;

    /// <summary>What is being appended to; null where the text starts the file.</summary>
    public ExistingText? Existing { get; }

    private static ReadOnlySpan<byte> EmptyGzip => [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    /// <summary>Whether a path names this file, directly or through a link.</summary>
    public bool IsAt(string path) =>
        Destination.Resolve(path)
            .Equals(_destination.Path, OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    /// <summary>A scratch file that vanishes when it is closed, on the destination's disk where there is one.</summary>
    public FileStream CreateScratch() => _destination.CreateTemporary(
        _temporary is null ? Path.Combine(Path.GetTempPath(), Path.GetRandomFileName()) : _destination.TemporaryPath(),
        FileOptions.DeleteOnClose);

    public void Commit(CancellationToken cancellation = default)
    {
        _text.Dispose();
        cancellation.ThrowIfCancellationRequested();
        if (_temporary is null)
        {
            return;
        }

        // GZipStream writes nothing for no text, and gzip takes that for a cut-off file.
        if (_isGzip && new FileInfo(_temporary).Length == 0)
        {
            File.WriteAllBytes(_temporary, EmptyGzip);
        }

        if (_mode.Append)
        {
            _destination.Append(_temporary, cancellation);
        }
        else
        {
            _destination.Replace(_temporary);
        }
    }

    public void Dispose()
    {
        // Closed from below, so that buffered text is dropped rather than written to a disk that may be full.
        _file.Dispose();
        if (_temporary is not null && File.Exists(_temporary))
        {
            File.Delete(_temporary);
        }
    }
}
