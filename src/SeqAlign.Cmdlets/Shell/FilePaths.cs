using System.Management.Automation;

namespace SeqAlign.Cmdlets.Shell;

/// <summary>Turns PowerShell paths, which follow the session's location and drives, into file system paths.</summary>
internal static class FilePaths
{
    /// <summary>The files of each pattern in turn. One that cannot be resolved is reported; the rest go on.</summary>
    public static IEnumerable<string> ResolveEach(this CommandRun run, IEnumerable<string> patterns, bool literal) =>
        patterns.SelectMany(pattern => run.Attempt(() => run.Cmdlet.ResolveFiles(pattern, literal), pattern) ?? []);

    /// <summary>The files that a path names. One named exactly so, like <c>reads[1].fa</c>, beats wildcards.</summary>
    public static IReadOnlyList<string> ResolveFiles(this PSCmdlet cmdlet, string path, bool literal = false)
    {
        string exact = literal ? cmdlet.ResolvePath(path) : cmdlet.ResolveCompleted(path);
        if (Directory.Exists(exact))
        {
            throw NotFound($"'{exact}' is a folder. Name its files, as in {Path.Combine(path, "*.fa")}.");
        }

        if (File.Exists(exact))
        {
            return [exact];
        }

        string[] matches = literal || !WildcardPattern.ContainsWildcardCharacters(path) ? [] : Expand(cmdlet, path);
        return matches.Length > 0 ? matches : throw NotFound($"Cannot find the file '{exact}'.");
    }

    /// <summary>Tab completion puts backticks before the brackets of a name, which are no part of it.</summary>
    public static string ResolveCompleted(this PSCmdlet cmdlet, string path)
    {
        string exact = cmdlet.ResolvePath(path);
        if (!path.Contains('`') || File.Exists(exact))
        {
            return exact;
        }

        string plain = cmdlet.ResolvePath(WildcardPattern.Unescape(path));
        return Path.Exists(plain) || (HasFolder(plain) && !HasFolder(exact)) ? plain : exact;
    }

    /// <summary>The full path, without wildcards; it need not exist.</summary>
    public static string ResolvePath(this PSCmdlet cmdlet, string path)
    {
        try
        {
            PathIntrinsics paths = cmdlet.SessionState.Path;
            string full = paths.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem" ? full : throw NotFound($"'{path}' is not a file system path.");
        }
        catch (SessionStateException fault)
        {
            throw NotFound($"Cannot find '{path}': {fault.Message}", fault);
        }
    }

    private static bool HasFolder(string path) => Directory.Exists(Path.GetDirectoryName(path));

    private static SeqAlignException NotFound(string message, Exception? cause = null) =>
        new("FileNotFound", message, cause);

    private static string[] Expand(PSCmdlet cmdlet, string pattern)
    {
        try
        {
            IEnumerable<string> matches = cmdlet.GetResolvedProviderPathFromPSPath(pattern, out _);
            return [.. matches.Where(File.Exists).Order(StringComparer.Ordinal)];
        }
        catch (Exception fault) when (fault is ItemNotFoundException or WildcardPatternException)
        {
            return [];
        }
    }
}
