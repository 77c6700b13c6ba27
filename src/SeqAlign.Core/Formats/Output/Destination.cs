namespace SeqAlign.Formats.Output;

/// <summary>The file that output is meant for: whether it may be written, and how finished output takes its place.</summary>
internal sealed class Destination
{
    private readonly string _givenPath;
    private readonly WriteMode _mode;

    public Destination(string path, WriteMode mode)
    {
        _givenPath = path;
        _mode = mode;
        Path = Resolve(path);
        if (Directory.Exists(Path) || System.IO.Path.EndsInDirectorySeparator(Path))
        {
            throw new SeqAlignException("FileError", $"'{path}' is a folder. Name the file to write.");
        }

        if (!Directory.Exists(System.IO.Path.GetDirectoryName(Path)))
        {
            throw new SeqAlignException("FileNotFound", $"Cannot write '{path}': its folder does not exist.");
        }

        CheckPermission();
    }

    public string Path { get; }

    private bool IsReadOnly => new FileInfo(Path) is { Exists: true, IsReadOnly: true };

    /// <summary>Follows links, since renaming onto one would replace the link and leave its file as it was.</summary>
    public static string Resolve(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link
            ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
            : System.IO.Path.GetFullPath(path);

    /// <summary>Opens a pipe or a device such as /dev/null, which a rename would destroy. Null for an ordinary file.</summary>
    public FileStream? OpenIfDevice()
    {
        if (!File.Exists(_givenPath) || IsReadOnly)
        {
            return null;
        }

        // For an ordinary file, this finds out before the work is done that it is locked or forbidden.
        var stream = new FileStream(_givenPath, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        if (!stream.CanSeek || (stream.Length == 0 && !CanResize(stream)))
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    public string TemporaryPath() => System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Path)!, $".seqalign-{Guid.NewGuid():N}.tmp");

    /// <summary>Makes a file that no more people can read than the one it is to replace.</summary>
    public FileStream CreateTemporary(string temporary, FileOptions options)
    {
        var settings = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, Options = options, BufferSize = 0 };
        if (!OperatingSystem.IsWindows() && File.Exists(Path))
        {
            settings.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        try
        {
            return new FileStream(temporary, settings);
        }
        catch (UnauthorizedAccessException fault)
        {
            throw new SeqAlignException("AccessDenied", $"Cannot write '{_givenPath}': no file may be created in its folder.", fault);
        }
    }

    public void Replace(string temporary)
    {
        CheckPermission();
        if (!OperatingSystem.IsWindows() && File.Exists(Path))
        {
            File.SetUnixFileMode(temporary, File.GetUnixFileMode(Path));
        }

        WhileWritable(() => File.Move(temporary, Path, overwrite: !_mode.NoClobber));
    }

    /// <summary>Adds in place, so that appending in a loop does not copy the whole file each time, and takes it back on a failure.</summary>
    public void Append(string temporary, CancellationToken cancellation) => WhileWritable(() =>
    {
        using FileStream addition = File.OpenRead(temporary);
        using var file = new FileStream(Path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, bufferSize: 0);
        long length = file.Seek(0, SeekOrigin.End);
        try
        {
            addition.CopyToAsync(file, 1 << 20, cancellation).GetAwaiter().GetResult();
        }
        catch
        {
            file.SetLength(length);
            throw;
        }
    });

    private static bool CanResize(FileStream empty)
    {
        try
        {
            empty.SetLength(0);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private void CheckPermission()
    {
        if (_mode is { NoClobber: true, Append: false } && File.Exists(Path))
        {
            throw new SeqAlignException("FileExists", $"'{_givenPath}' exists, and -NoClobber keeps it.");
        }

        if (!_mode.Force && IsReadOnly)
        {
            throw new SeqAlignException("AccessDenied", $"'{_givenPath}' is read-only. Use -Force to write it all the same.");
        }
    }

    private void WhileWritable(Action write)
    {
        if (!IsReadOnly)
        {
            write();
            return;
        }

        new FileInfo(Path).IsReadOnly = false;
        try
        {
            write();
        }
        finally
        {
            new FileInfo(Path).IsReadOnly = true;
        }
    }
}
