namespace SeqAlign.Tests.Formats;

/// <summary>Reads a file's text, in which {F} and {R} stand for two primers, and {P} and {Q} for peptides.</summary>
internal static class TextFiles
{
    public static string Fill(string text) => text
        .Replace("{F}", "TACGCCCCTAGACAGTTC", StringComparison.Ordinal)
        .Replace("{R}", "TTACTTCCCCAATATTTGAG", StringComparison.Ordinal)
        .Replace("{P}", "IDADKWSIGSWKFM", StringComparison.Ordinal)
        .Replace("{Q}", "TEVPCHHFWVLYHW", StringComparison.Ordinal);

    public static void AssertReads(string text, string expected, string? warning = null)
    {
        List<string> warnings = [];
        SequenceRecord[] records = [.. new SequenceFileReader(warnings.Add).Parse(Fill(text), "test.txt")];
        Assert.Equal(Fill(expected), string.Join(' ', records.Select(record => $"{record.Id}={record.Sequence}")));
        if (warning is null)
        {
            Assert.Empty(warnings);
        }
        else
        {
            Assert.Contains(warning, string.Join('\n', warnings), StringComparison.Ordinal);
        }
    }

    public static void AssertRefuses(string text, string message)
    {
        var fault = Assert.Throws<SeqAlignException>(() => SequenceFile.Parse(Fill(text), "test.txt").ToList());
        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }

    /// <summary>Runs a test on the path of a file in a folder that is removed afterwards.</summary>
    public static void WithPath(string name, Action<string> test)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            test(Path.Combine(folder.FullName, name));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
