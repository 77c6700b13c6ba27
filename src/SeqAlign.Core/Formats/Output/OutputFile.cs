using System.IO.Compression;
using System.Text;

namespace SeqAlign.Formats.Output;

/// <summary>
/// UTF-8 text on its way to a file, compressed where the name ends in <c>.gz</c>. The text goes to a temporary file
/// beside the destination, which is untouched until <see cref="Commit"/>; disposing without that leaves no trace.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    public const int BufferLength = 1 << 16;

    public static readonly Encoding Utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    private readonly WriteFaults _faults;
    private readonly Destination? _destination;
    private readonly string? _temporary;
    private readonly bool _isGzip;
    private readonly Stream _file;
    private readonly StreamWriter _text;

    public OutputFile(string path, WriteMode mode, CancellationToken cancellation = default)
    {
        _faults = new WriteFaults(path);
        FileStream? device;
        try
        {
            _destination = new Destination(path, mode, _faults);
            device = _destination.OpenIfDevice();
            Existing = mode.Append && device is null ? ExistingText.Inspect(path, cancellation) : null;
        }
        catch (Exception fault) when (WriteFaults.IsDiskFault(fault))
        {
            throw _faults.Restate(fault, path);
        }

        // No more people may read it than may read the file it is to replace.
        FileStream file =
            device ?? CreateTemporary(_destination.Folder, File.Exists(_destination.Path), FileOptions.None);
        _file = file;
        _temporary = device is null ? file.Name : null;
        _isGzip = Existing?.IsGzip ?? path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        Stream bytes = _isGzip ? new GZipStream(_file, CompressionLevel.Optimal, leaveOpen: true) : _file;
        _text = new StreamWriter(bytes, Utf8, BufferLength, leaveOpen: !_isGzip) { NewLine = "\n" };
        _text.Write(Existing is { EndsLine: false } ? "\n" : "");
    }

    /// <summary>Writes straight to a stream, which stays open.</summary>
    public OutputFile(Stream stream)
    {
        _faults = new WriteFaults("the stream");
        _file = stream;
        _text = new StreamWriter(stream, Utf8, BufferLength, leaveOpen: true) { NewLine = "\n" };
    }

    public TextWriter Text => _text;

    /// <summary>What is being appended to; null where the text starts the file.</summary>
    public ExistingText? Existing { get; }

    private static ReadOnlySpan<byte> EmptyGzip =>
        [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    /// <summary>Whether a path names this file, directly or through a link.</summary>
    public bool IsAt(string path) => _destination?.IsAt(path) == true;

    /// <summary>A scratch file that vanishes when it is closed, on the destination's disk where there is one.</summary>
    public FileStream CreateScratch()
    {
        string folder = _temporary is null ? Path.GetTempPath() : _destination!.Folder;
        if (OperatingSystem.IsWindows())
        {
            FileStream file = CreateTemporary(folder, isPrivate: true, FileOptions.DeleteOnClose);
            TemporaryFiles.Keep(file.Name);
            return file;
        }

        // An open file needs no name, and without one it vanishes however the process ends.
        FileStream nameless = CreateTemporary(folder, isPrivate: true, FileOptions.None);
        TemporaryFiles.Delete(nameless.Name);
        return nameless;
    }

    public void Commit(CancellationToken cancellation = default)
    {
        if (_faults.First is { } fault)
        {
            throw fault;
        }

        _text.Dispose();
        if (_destination is null)
        {
            return;
        }

        // GZipStream writes nothing for no text, and gzip takes that for a cut-off file.
        if (_isGzip && _temporary is not null && _file.Position == 0)
        {
            _file.Write(EmptyGzip);
        }

        _file.Dispose();
        cancellation.ThrowIfCancellationRequested();
        if (_temporary is not null)
        {
            TemporaryFiles.Uninterrupted(() => _destination.Take(_temporary, cancellation));
        }
    }

    public void Dispose()
    {
        if (_destination is null)
        {
            return;
        }

        // Closed from below, so that buffered text is dropped rather than written to a disk that may be full.
        _file.Dispose();
        if (_temporary is not null)
        {
            TemporaryFiles.Delete(_temporary);
        }
    }

    private FileStream CreateTemporary(string folder, bool isPrivate, FileOptions options)
    {
        var settings = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.Read | FileShare.Delete,
            Options = options,
            BufferSize = 0,
        };
        if (isPrivate && !OperatingSystem.IsWindows())
        {
            settings.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        string path = Path.Combine(folder, $".seqalign-{Guid.NewGuid():N}.tmp");
        string note = folder == _destination?.Folder ? "" : $"The output is first gathered in '{folder}'.";
        try
        {
            return TemporaryFiles.Create(path, () => new WorkingStream(path, settings, _faults, note));
        }
        catch (Exception fault) when (WriteFaults.IsDiskFault(fault))
        {
            throw _faults.Restate(fault, path, $"No temporary file could be created in '{folder}'.");
        }
    }
}
