namespace SeqAlign.Formats.Output;

/// <summary>Finds the path without links that leads to a file, which need not exist yet.</summary>
internal static class RealPath
{
    // The limit of Linux, past which it too reports a loop.
    private const int MostLinks = 40;

    /// <summary>
    /// A <c>..</c> in <paramref name="path"/> itself drops the name before it, as it does wherever .NET or PowerShell
    /// opens a file. One in a link's target starts from the folder that really holds the link.
    /// </summary>
    public static string Of(string path)
    {
        string full = Path.GetFullPath(path);
        string real = Path.GetPathRoot(full)!;
        var names = new Stack<string>();
        Push(names, full[real.Length..]);
        int linkCount = 0;
        while (names.TryPop(out string? name))
        {
            if (name is "" or "." or "..")
            {
                real = StepWithin(real, name, path);
                continue;
            }

            string next = Path.Join(real, name);
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                real = next;
            }
            else if (OperatingSystem.IsWindows())
            {
                // Only Windows knows where a mounted volume, or a junction on a server, leads.
                FileSystemInfo link = Directory.Exists(next) ? new DirectoryInfo(next) : new FileInfo(next);
                real = link.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
            }
            else if (++linkCount > MostLinks)
            {
                throw new SeqAlignException(
                    "FileError", $"Cannot write '{path}': its links form a loop, or are more than {MostLinks}.");
            }
            else
            {
                real = Path.IsPathRooted(target) ? "/" : real;
                Push(names, target);
            }
        }

        return real;
    }

    private static void Push(Stack<string> names, string path)
    {
        foreach (string name in Enumerable.Reverse(path.Split(Path.DirectorySeparatorChar)))
        {
            names.Push(name);
        }
    }

    // These names say that what precedes them is a folder, so 'missing/../a' is no way to 'a'.
    private static string StepWithin(string folder, string name, string path)
    {
        if (!Directory.Exists(folder))
        {
            throw new SeqAlignException("FileNotFound", $"Cannot write '{path}': there is no folder '{folder}'.");
        }

        return name == ".." ? Path.GetDirectoryName(folder) ?? folder : folder;
    }
}
