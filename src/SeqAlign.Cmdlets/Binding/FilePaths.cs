using System.Management.Automation;

namespace SeqAlign.Cmdlets.Binding;

/// <summary>Turns PowerShell paths, which follow the session's location and drives, into file system paths.</summary>
internal static class FilePaths
{
    /// <summary>The files of each pattern in turn. A pattern that cannot be resolved is reported, and the rest go on.</summary>
    public static IEnumerable<string> ResolveEach(this SeqAlignCmdlet cmdlet, IEnumerable<string> patterns, bool literal) =>
        patterns.SelectMany(pattern => cmdlet.Attempt(() => cmdlet.ResolveFiles(pattern, literal), pattern) ?? []);

    /// <summary>The existing files that a path names. A file named exactly so wins over wildcards, as for <c>reads[1].fa</c>.</summary>
    public static IReadOnlyList<string> ResolveFiles(this PSCmdlet cmdlet, string path, bool literal = false)
    {
        string exact = literal ? cmdlet.ResolvePath(path) : cmdlet.ResolveCompleted(path);
        if (Directory.Exists(exact))
        {
            throw new SeqAlignException("FileNotFound", $"'{exact}' is a folder. Name its files, as in {Path.Combine(path, "*.fa")}.");
        }

        if (File.Exists(exact))
        {
            return [exact];
        }

        string[] matches = literal || !WildcardPattern.ContainsWildcardCharacters(path) ? [] : Expand(cmdlet, path);
        return matches.Length > 0 ? matches : throw new SeqAlignException("FileNotFound", $"Cannot find the file '{exact}'.");
    }

    /// <summary>Tab completion puts backticks before the brackets of an existing name, which are no part of it.</summary>
    public static string ResolveCompleted(this PSCmdlet cmdlet, string path)
    {
        string exact = cmdlet.ResolvePath(path);
        if (!path.Contains('`') || File.Exists(exact))
        {
            return exact;
        }

        string plain = cmdlet.ResolvePath(WildcardPattern.Unescape(path));
        bool onlyPlainFolderExists = Directory.Exists(Path.GetDirectoryName(plain)) && !Directory.Exists(Path.GetDirectoryName(exact));
        return Path.Exists(plain) || onlyPlainFolderExists ? plain : exact;
    }

    /// <summary>The full path, without wildcards; it need not exist.</summary>
    public static string ResolvePath(this PSCmdlet cmdlet, string path)
    {
        try
        {
            string full = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem" ? full : throw new SeqAlignException("FileNotFound", $"'{path}' is not a file system path.");
        }
        catch (SessionStateException fault)
        {
            throw new SeqAlignException("FileNotFound", $"Cannot find '{path}': {fault.Message}", fault);
        }
    }

    private static string[] Expand(PSCmdlet cmdlet, string pattern)
    {
        try
        {
            return [.. cmdlet.GetResolvedProviderPathFromPSPath(pattern, out _).Where(File.Exists).Order(StringComparer.Ordinal)];
        }
        catch (Exception fault) when (fault is ItemNotFoundException or WildcardPatternException)
        {
            return [];
        }
    }
}
