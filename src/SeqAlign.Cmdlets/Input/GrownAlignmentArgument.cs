using SeqAlign.Cmdlets.Shell;

namespace SeqAlign.Cmdlets.Input;

/// <summary>Reads -AddTo: a multiple alignment, a file, aligned rows or one sequence.</summary>
internal static class GrownAlignmentArgument
{
    private const int LongestPath = 1024;
    private const int LongestEnding = 10;

    /// <summary>Any fault stops the command, since a missing row would change every result.</summary>
    public static IReadOnlyList<SequenceRecord> Read(CommandRun run, object?[] items)
    {
        var input = new SequenceInput(run, "Reference");
        SequenceRecord[] rows = [.. items.SelectMany(item => ReadItem(run, input, item))];
        return run.HasRefused
            ? throw new SeqAlignException("InvalidParameter", "-AddTo could not be read whole.")
            : rows;
    }

    private static IEnumerable<SequenceRecord> ReadItem(CommandRun run, SequenceInput input, object? item) =>
        PropertyBag.Unwrap(item) switch
        {
            FileInfo file => ReadFile(run, file.FullName),
            string text when IsPath(run, text) =>
                run.Cmdlet.ResolveFiles(text).SelectMany(file => ReadFile(run, file)),
            _ when AlignedRowsInput.IsMultiple(item) => input.ReadRows(item!),
            _ => input.Read(item),
        };

    /// <summary>A name with a folder or an ending is a file even if missing, so that a typo is an error.</summary>
    private static bool IsPath(CommandRun run, string text) =>
        text.Length is > 0 and < LongestPath
        && !text.AsSpan().ContainsAny('>', '\n')
        && (text.AsSpan().ContainsAny('/', '\\')
            || Path.GetExtension(text).Length is > 1 and <= LongestEnding
            || File.Exists(run.Cmdlet.ResolvePath(text)));

    private static IReadOnlyList<SequenceRecord> ReadFile(CommandRun run, string path)
    {
        IReadOnlyList<SequenceRecord>[] alignments = [.. run.Files.ReadRows(path).Take(2)];
        return alignments.Length < 2 ? alignments.FirstOrDefault([]) : throw new SeqAlignException(
            "InvalidParameter",
            $"-AddTo takes one alignment, but {path} holds several. Choose one: -AddTo (Import-Alignment FILE)[0].");
    }
}
