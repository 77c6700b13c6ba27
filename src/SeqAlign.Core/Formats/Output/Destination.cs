namespace SeqAlign.Formats.Output;

/// <summary>The file that output is meant for: whether it may be written, and how output takes its place.</summary>
internal sealed class Destination
{
    private readonly string _givenPath;
    private readonly WriteMode _mode;
    private readonly WriteFaults _faults;

    public Destination(string path, WriteMode mode, WriteFaults faults)
    {
        _givenPath = path;
        _mode = mode;
        _faults = faults;
        if (Directory.Exists(path) || System.IO.Path.EndsInDirectorySeparator(path))
        {
            throw new SeqAlignException("FileError", $"'{path}' is a folder. Name the file to write.");
        }

        Path = Resolve(path);
        if (!Directory.Exists(Folder))
        {
            throw new SeqAlignException("FileNotFound", $"Cannot write '{path}': its folder does not exist.");
        }

        CheckPermission();
    }

    public string Path { get; }

    public string Folder => System.IO.Path.GetDirectoryName(Path)!;

    private bool IsReadOnly => new FileInfo(Path) is { Exists: true, IsReadOnly: true };

    /// <summary>Follows links, since renaming onto one would replace the link and leave its file as it was.</summary>
    public static string Resolve(string path) => RealPath.Of(path);

    /// <summary>Whether a path names this file, directly or through a symbolic or hard link.</summary>
    public bool IsAt(string path)
    {
        if (LinuxFile.AreSame(path, Path) is { } known)
        {
            return known;
        }

        var other = new FileInfo(Resolve(path));
        var own = new FileInfo(Path);
        if (other.Exists && own.Exists)
        {
            // Hard links agree in all of these, and two files hardly ever do.
            return other.Length == own.Length
                && other.CreationTimeUtc == own.CreationTimeUtc
                && other.LastWriteTimeUtc == own.LastWriteTimeUtc;
        }

        return other.FullName.Equals(
            Path, OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Opens a pipe or a device such as /dev/null, which a rename would destroy. Null for a file.</summary>
    public FileStream? OpenIfDevice()
    {
        if (!File.Exists(_givenPath))
        {
            return null;
        }

        FileStream stream;
        try
        {
            // For an ordinary file, this finds out before the work is done that it is locked or forbidden.
            FileStreamOptions options = Writing(FileShare.ReadWrite | FileShare.Delete);
            stream = OpenEvenIfReadOnly(() => new WorkingStream(_givenPath, options, _faults));
        }
        catch (FileNotFoundException)
        {
            // A link whose file is yet to be written.
            return null;
        }

        if (!stream.CanSeek || (stream.Length == 0 && !CanResize(stream)))
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    /// <summary>Puts finished output in place. The temporary file is kept where it is the only whole copy.</summary>
    public void Take(string temporary, CancellationToken cancellation)
    {
        string note = "";
        try
        {
            CheckPermission();
            if (!File.Exists(Path))
            {
                File.Move(temporary, Path, overwrite: _mode is { NoClobber: false, Append: false });
            }
            else if (_mode.Append)
            {
                Append(temporary, cancellation);
            }
            else
            {
                Replace(temporary, KeepOnlyWholeCopy, cancellation);
            }
        }
        catch (Exception fault) when (WriteFaults.IsDiskFault(fault))
        {
            bool isAboutTemporary = fault.Message.Contains(temporary, StringComparison.Ordinal);
            throw _faults.Restate(fault, isAboutTemporary ? temporary : Path, note);
        }

        TemporaryFiles.Discard(temporary);

        void KeepOnlyWholeCopy()
        {
            TemporaryFiles.Keep(temporary);
            note = $"The file is now damaged. Its whole new content is kept in '{temporary}'.";
        }
    }

    private static FileStreamOptions Writing(FileShare share) =>
        new() { Mode = FileMode.Open, Access = FileAccess.Write, Share = share, BufferSize = 0 };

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

    // In place, so that appending in a loop does not copy the whole file each time.
    private void Append(string temporary, CancellationToken cancellation)
    {
        using FileStream source = File.OpenRead(temporary);
        using FileStream file = OpenAlone();
        InPlace.Append(source, file, flushToDisk: false, cancellation);
    }

    private void Replace(string temporary, Action beforeOverwriting, CancellationToken cancellation)
    {
        // The old content is given up only once the new is on the disk.
        using var source = new FileStream(temporary, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        source.Flush(flushToDisk: true);
        if (OperatingSystem.IsLinux() && LinuxFile.CanRenameOnto(Path, temporary))
        {
            File.SetUnixFileMode(temporary, File.GetUnixFileMode(Path));
            File.Move(temporary, Path, overwrite: true);
            return;
        }

        using FileStream file = OpenAlone();
        InPlace.Replace(source, file, beforeOverwriting, cancellation);
    }

    private void CheckPermission()
    {
        if (_mode is { NoClobber: true, Append: false } && File.Exists(Path))
        {
            throw new SeqAlignException("FileExists", $"'{_givenPath}' exists, and {Term.NoClobber} keeps it.");
        }

        if (!_mode.Force && IsReadOnly)
        {
            throw new SeqAlignException(
                "AccessDenied", $"'{_givenPath}' is read-only. Use {Term.Force} to write it all the same.");
        }
    }

    private FileStream OpenAlone() => OpenEvenIfReadOnly(() => new FileStream(Path, Writing(FileShare.None)));

    // Permission is checked on opening, so the file can be read-only again before anything is written.
    private FileStream OpenEvenIfReadOnly(Func<FileStream> open)
    {
        try
        {
            return open();
        }
        catch (UnauthorizedAccessException) when (_mode.Force && IsReadOnly)
        {
            var file = new FileInfo(Path);
            UnixFileMode mode = file.UnixFileMode;
            file.IsReadOnly = false;
            try
            {
                return open();
            }
            finally
            {
                if (OperatingSystem.IsWindows())
                {
                    file.IsReadOnly = true;
                }
                else
                {
                    file.UnixFileMode = mode;
                }
            }
        }
    }
}
