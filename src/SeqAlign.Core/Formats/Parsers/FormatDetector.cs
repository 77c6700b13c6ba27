using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>Chooses the parser from a file's content, and leaves the reader where that parser starts.</summary>
internal static class FormatDetector
{
    /// <summary>How far down a table's header, or the first entry of a GenBank release file, is looked for.</summary>
    private const int MostTitleLines = 50;

    private const int LongestHeaderRow = 16_384;

    /// <summary>Null for a file with nothing but blank lines and comments.</summary>
    public static IRecordParser? Detect(LineReader lines)
    {
        // A table's header may look like a comment: "#id,sequence", or ";id;sequence" with an empty first column.
        TableHeader? commented = null;
        for (int comments = 0; lines.Next(); comments++)
        {
            if (StockholmParser.StartsAlignment(lines.Line))
            {
                lines.Hold();
                return new StockholmParser(lines);
            }

            if (!lines.IsComment)
            {
                lines.Hold();
                return ByFirstLine(lines) ?? BelowTitle(lines, commented);
            }

            if (comments < MostTitleLines && lines.Line.Length < LongestHeaderRow)
            {
                if (TableHeader.Parse(TextInput.Decode(lines.Line)) is { Certainty: > TableHeader.Plausible } header)
                {
                    commented = header;
                }

                if (commented?.Delimiter == lines.Line[0])
                {
                    return new TableParser(lines, commented);
                }
            }
        }

        return null;
    }

    private static IRecordParser? ByFirstLine(LineReader lines) => lines.Line switch
    {
        [(byte)'>', ..] => new FastaParser(lines),
        var line when line.StartsWith("@HD\t"u8) || line.StartsWith("@SQ\t"u8) =>
            throw Unsupported(lines, "a SAM file. Convert it with samtools fastq."),
        [(byte)'@', ..] => new FastqParser(lines),
        [(byte)'<', (byte)'!' or (byte)'?' or (byte)'h' or (byte)'H', ..] => throw Unsupported(
            lines, "a web page or XML. If it was downloaded, fetch the plain text or FASTA instead."),
        var line when StartsFlatFile(line) => new FlatFileParser(lines),
        var line when StartsClustal(line) => new ClustalParser(lines),
        _ => null,
    };

    // A table's header may start as these two formats do, and is told by its delimiters.
    private static bool StartsFlatFile(ReadOnlySpan<byte> line) =>
        FlatFileParser.StartsEntry(line) && !line.ContainsAny((byte)',', (byte)'|');

    private static bool StartsClustal(ReadOnlySpan<byte> line) =>
        ClustalParser.StartsAlignment(line) && !line.TrimEnd(" \t"u8).Contains((byte)'\t');

    private static SeqAlignException Unsupported(LineReader lines, string what) =>
        new("UnsupportedFormat", $"{lines.Name} is {what}");

    /// <summary>The lines from the current one that could be a title or a header, without moving.</summary>
    private static string[] PreviewLines(LineReader lines)
    {
        string emptyCells = new('\t', Math.Clamp(lines.LeadingTabs, 0, LongestHeaderRow));
        string text = (emptyCells + lines.Preview()).Replace("\r\n", "\n", StringComparison.Ordinal);
        IEnumerable<string> first = text.Split(['\n', '\r'], MostTitleLines + 1).Take(MostTitleLines);
        return [.. first.TakeWhile(line => !line.StartsWith('>'))];
    }

    private static IRecordParser BelowTitle(LineReader lines, TableHeader? commented)
    {
        long firstLine = lines.Number;
        string[] preview = PreviewLines(lines);
        int entry = Array.FindIndex(preview, line => line.StartsWith("LOCUS   ", StringComparison.Ordinal));
        if (entry >= 0)
        {
            MoveTo(lines, firstLine + entry);
            lines.Hold();
            return new FlatFileParser(lines);
        }

        (int offset, TableHeader? header) = preview
            .Select(line => line.Length < LongestHeaderRow ? TableHeader.Parse(line) : null)
            .Index()
            .MaxBy(line => line.Item?.Certainty ?? 0);
        if (header is not null && header.Certainty >= (commented?.Certainty ?? 0))
        {
            MoveTo(lines, firstLine + offset);
            return new TableParser(lines, header);
        }

        return commented is not null && preview[0].Contains(commented.Delimiter)
            ? new TableParser(lines, commented)
            : new BareTextParser(lines);
    }

    private static void MoveTo(LineReader lines, long line)
    {
        while (lines.Next() && lines.Number < line)
        {
            // The title is not kept.
        }
    }
}
