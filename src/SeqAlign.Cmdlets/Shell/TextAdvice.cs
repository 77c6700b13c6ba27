using System.Management.Automation;
using Microsoft.PowerShell.Commands;

namespace SeqAlign.Cmdlets.Shell;

/// <summary>Warns, once for each kind, where a string taken as a sequence is a file's name or a line of one.</summary>
internal sealed class TextAdvice(CommandRun run)
{
    // The mistake shows in the first strings, and a list of a million words should not ask the disk about each.
    private const int MostNamesChecked = 8;
    private const int LongestPath = 260;

    private static readonly string[] FirstLines = [">", "@", ";", "LOCUS ", "ID   ", "CLUSTAL", "# STOCKHOLM"];

    private string? _folder;
    private int _namesChecked;
    private bool _warnedOfLines;

    /// <param name="item">The string as it came, with whatever Get-Content attached to it.</param>
    /// <param name="text">The string.</param>
    /// <param name="role">Query, Target or another word for what it was taken as.</param>
    /// <param name="isLiteral">Whether any text is expected, and not only sequences.</param>
    public void Review(object? item, string text, string role, bool isLiteral)
    {
        if (!_warnedOfLines && IsHeaderLine(item, text, isLiteral))
        {
            _warnedOfLines = true;
            run.Cmdlet.WriteWarning("The input looks like a sequence file that came line by line, so each line was "
                + $"taken as a sequence. Read the file with Import-Sequence: Import-Sequence FILE | {run.Name}.");
        }

        if (_namesChecked < MostNamesChecked && text.Length is > 0 and < LongestPath)
        {
            _namesChecked++;
            if (NamesFile(text))
            {
                _namesChecked = MostNamesChecked;
                bool hasParameter = run.Cmdlet.MyInvocation.MyCommand.Parameters.ContainsKey($"{role}Path");
                string advice = hasParameter ? $"give it as -{role}Path, or pipe it" : "pipe it";
                run.Cmdlet.WriteWarning($"'{text}' is the name of a file, but the name itself was taken as the text. "
                    + $"To use the file's sequences, {advice} from Import-Sequence.");
            }
        }
    }

    private static bool IsHeaderLine(object? item, string text, bool isLiteral)
    {
        if (!isLiteral && text.StartsWith('>'))
        {
            return !text.AsSpan().ContainsAny('\n', '\r');
        }

        foreach (string start in FirstLines)
        {
            if (text.StartsWith(start, StringComparison.Ordinal))
            {
                return item is not null && PropertyBag.Text(item, "ReadCount") == "1";
            }
        }

        return false;
    }

    private bool NamesFile(string text) => text.StartsWith("~/", StringComparison.Ordinal)
        ? File.Exists(run.Cmdlet.ResolvePath(text))
        : File.Exists(Path.Combine(_folder ??= CurrentFolder(), text));

    /// <summary>A location's ProviderPath reads the table of mounts, which takes longer than a small call.</summary>
    private string CurrentFolder()
    {
        SessionState session = run.Cmdlet.SessionState;
        return session.Drive.Current is { Provider.Name: FileSystemProvider.ProviderName } drive
            ? Path.Combine(drive.Root, drive.CurrentLocation)
            : session.Path.CurrentFileSystemLocation.ProviderPath;
    }
}
