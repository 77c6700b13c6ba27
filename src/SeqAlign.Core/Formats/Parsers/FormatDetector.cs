using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>Chooses the parser from a file's content, and leaves the reader where that parser starts.</summary>
internal static class FormatDetector
{
    /// <summary>How far down a table's header, or the first record below a title, is looked for.</summary>
    private const int MostTitleLines = 50;

    private const int LongestHeaderRow = 16_384;

    /// <summary>Null for a file with nothing but blank lines and comments.</summary>
    public static IRecordParser? Detect(LineReader lines)
    {
        // A table's header may look like a comment: "#id,sequence", or ";id;sequence" with an empty first column.
        TableHeader? commented = null;
        List<string> comments = [];
        while (lines.Next())
        {
            if (ByOpeningComment(lines) is { } parser)
            {
                return parser;
            }

            if (!lines.IsComment)
            {
                lines.Hold();
                return ByFirstLine(lines, comments) ?? ByFirstLines(lines, comments, commented);
            }

            if (comments.Count < MostTitleLines && lines.Line.Length < LongestHeaderRow)
            {
                comments.Add(TextInput.Decode(lines.Line));
                if (TableHeader.Parse(comments[^1], []) is { Certainty: > TableHeader.Plausible } header)
                {
                    commented = header;
                }

                if (commented?.Delimiter == lines.Line[0])
                {
                    return new TableParser(lines, commented);
                }
            }
        }

        RefuseIfForeign(lines, comments);
        return null;
    }

    private static IRecordParser? ByOpeningComment(LineReader lines)
    {
        if (StockholmParser.StartsAlignment(lines.Line))
        {
            lines.Hold();
            return new StockholmParser(lines);
        }

        if (NexusParser.StartsFile(lines.Line))
        {
            return new NexusParser(lines);
        }

        return lines.Line.StartsWith("##gff-version"u8) ? BelowFeatures(lines) : null;
    }

    private static FastaParser BelowFeatures(LineReader lines)
    {
        while (lines.Next())
        {
            if (lines.Line[0] == '>')
            {
                lines.Hold();
                return new FastaParser(lines);
            }
        }

        throw Unsupported(lines, "a GFF file without sequences. Read the FASTA file that its features refer to.");
    }

    private static IRecordParser? ByFirstLine(LineReader lines, List<string> comments) => lines.Line switch
    {
        [(byte)'>', ..] when comments is [string first, ..] && first.StartsWith("#FormatV", StringComparison.Ordinal) =>
            throw Unsupported(lines, ForeignText.Xmfa),
        [(byte)'>', ..] => FastaOrPir(lines),
        [(byte)'@', (byte)'H' or (byte)'S' or (byte)'P' or (byte)'R', _, (byte)'\t', _, _, (byte)':', ..] => null,
        [(byte)'@', ..] => new FastqParser(lines),
        var line when StartsFlatFile(line) => new FlatFileParser(lines),
        var line when StartsClustal(line) => new ClustalParser(lines),
        var line when PhylipParser.StartsAlignment(line) => new PhylipParser(lines),
        _ => null,
    };

    private static IRecordParser FastaOrPir(LineReader lines) =>
        PirParser.StartsFile(lines) ? new PirParser(lines) : new FastaParser(lines);

    // A table's header may start as these two formats do, and is told by its delimiters.
    private static bool StartsFlatFile(ReadOnlySpan<byte> line) =>
        FlatFileParser.StartsEntry(line) && !line.ContainsAny((byte)',', (byte)'|');

    private static bool StartsClustal(ReadOnlySpan<byte> line) =>
        ClustalParser.StartsAlignment(line) && !line.TrimEnd(" \t"u8).Contains((byte)'\t');

    private static SeqAlignException Unsupported(LineReader lines, string what) =>
        new("UnsupportedFormat", $"{lines.Name} is {what}");

    private static void RefuseIfForeign(LineReader lines, IEnumerable<string> firstLines)
    {
        if (ForeignText.Identify(firstLines) is { } kind)
        {
            throw Unsupported(lines, kind);
        }
    }

    /// <summary>The first lines from the current one, without moving.</summary>
    private static string[] PreviewLines(LineReader lines)
    {
        string emptyCells = new('\t', Math.Clamp(lines.LeadingTabs, 0, LongestHeaderRow));
        string text = (emptyCells + lines.Preview()).Replace("\r\n", "\n", StringComparison.Ordinal);
        return [.. text.Split(['\n', '\r'], MostTitleLines + 1).Take(MostTitleLines)];
    }

    private static IRecordParser ByFirstLines(LineReader lines, List<string> comments, TableHeader? commented)
    {
        long firstLine = lines.Number;
        string[] preview = PreviewLines(lines);
        int fasta = Array.FindIndex(preview, line => line.StartsWith('>'));
        string[] above = fasta < 0 ? preview : preview[..fasta];
        if (Array.FindIndex(above, line => line.StartsWith("LOCUS   ", StringComparison.Ordinal)) is >= 0 and int entry)
        {
            return new FlatFileParser(HoldAt(lines, firstLine + entry));
        }

        if (Array.Exists(above, MsfParser.IsHeader))
        {
            return new MsfParser(lines);
        }

        (int offset, TableHeader? header) = FindHeader(preview, above.Length);
        if (header is not { NamesSequence: true, Certainty: > TableHeader.Plausible } && commented is null)
        {
            RefuseIfForeign(lines, comments.Concat(preview));
        }

        TableHeader? unnamed = header is { NamesSequence: true } || fasta >= 0
            ? null
            : TableHeader.WithoutNames(preview);
        if (commented is not null && commented.Certainty > (header?.Certainty ?? 0)
            && preview[0].Contains(commented.Delimiter))
        {
            return new TableParser(lines, commented);
        }

        if (unnamed is not null)
        {
            return new TableParser(lines, unnamed);
        }

        if (header is not null)
        {
            HoldAt(lines, firstLine + offset).Next();
            return new TableParser(lines, header);
        }

        if (fasta >= 0 && !Array.Exists(above, BareTextParser.LooksLikeLetters))
        {
            lines.WarnAt(firstLine, $"{Excerpt.Of(above[0])} stands above the first header, and is taken for a title.");
            return FastaOrPir(HoldAt(lines, firstLine + fasta));
        }

        return new BareTextParser(lines);
    }

    /// <summary>The likeliest header among the first lines. One that FASTA follows is a title.</summary>
    private static (int Offset, TableHeader? Header) FindHeader(string[] preview, int lineCount)
    {
        TableHeader? HeaderAt(int index)
        {
            string[] below = preview[(index + 1)..];
            TableHeader? header = preview[index].Length is > 0 and < LongestHeaderRow
                ? TableHeader.Parse(preview[index], below)
                : null;
            string next = Array.Find(below, line => !string.IsNullOrWhiteSpace(line)) ?? "";
            bool hasRows = header is { Certainty: >= TableHeader.Plausible } && next.Contains(header.Delimiter);
            bool isBelowLetters = header is { NamesSequence: false }
                && preview[..index].Any(CellContent.IsPlainSequence);
            bool isAboveFasta = lineCount < preview.Length && !(hasRows && header!.NamesSequence);
            return isAboveFasta || isBelowLetters ? null : header;
        }

        return Enumerable.Range(0, lineCount).Select(HeaderAt).Index()
            .MaxBy(line => (line.Item?.NamesSequence == true && line.Item.Certainty > 1, line.Item?.Certainty ?? 0));
    }

    /// <summary>Passes over a title, so that the reader gives this line next.</summary>
    private static LineReader HoldAt(LineReader lines, long line)
    {
        while (lines.Next() && lines.Number < line)
        {
            // The title is not kept.
        }

        lines.Hold();
        return lines;
    }
}
