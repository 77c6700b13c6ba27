using SeqAlign.Formats.Parsers.Blocks;
using SeqAlign.Formats.Parsers.Features;
using SeqAlign.Formats.Parsers.Tabular;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>Chooses the parser from a file's content, and leaves the reader where that parser starts.</summary>
internal static class FormatDetector
{
    /// <summary>How far down a table's header, or the first record below a title, is looked for.</summary>
    private const int MostTitleLines = 50;

    private const int LongestComment = 16_384;

    /// <summary>Null for a file with nothing but blank lines and comments.</summary>
    public static IRecordParser? Detect(LineReader lines)
    {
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
                return ByFirstLine(lines, comments) ?? ByFirstLines(lines, comments);
            }

            if (comments.Count < MostTitleLines && lines.Line.Length < LongestComment)
            {
                comments.Add(TextInput.Decode(lines.Line));

                // With an empty first column, every line of such a table looks like a comment.
                if (CommentedTable(comments[^1], []) is { } table && table.Reading.Delimiter == lines.Line[0])
                {
                    return new TableParser(lines, CommentedTable(comments[^1], PreviewLines(lines)[1..]) ?? table);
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

        if (NexusParser.StartsFile(lines))
        {
            lines.Hold();
            return new NexusParser(lines);
        }

        return GffParser.StartsFile(lines.Line) ? new GffParser(lines) : null;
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
        var line when PhylipParser.StartsAlignment(line) && !PositionNumbers.StartsWithRuler(lines) =>
            new PhylipParser(lines),
        _ => null,
    };

    private static IRecordParser FastaOrPir(LineReader lines) =>
        PirParser.StartsFile(lines) ? new PirParser(lines) : new FastaParser(lines);

    // A table's header may start as these two formats do, and is told by its delimiters or its words.
    private static bool StartsFlatFile(ReadOnlySpan<byte> line) =>
        FlatFileParser.StartsEntry(line) && !line.ContainsAny((byte)',', (byte)'|') && !IsSpacedHeader(line);

    private static bool IsSpacedHeader(ReadOnlySpan<byte> line) => !line.Contains((byte)';')
        && CellContent.WordsOf(TextInput.Decode(line)) is var words
        && !Array.Exists(words, CellContent.IsNumber)
        && Array.Exists(words, word => new ColumnName(word) is { IsSequence: true, IsNumbered: false });

    private static bool StartsClustal(ReadOnlySpan<byte> line) =>
        ClustalParser.StartsAlignment(line) && !line.TrimEnd(" \t"u8).Contains((byte)'\t');

    private static SeqAlignException Unsupported(LineReader lines, Message what) =>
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
        string emptyCells = new('\t', Math.Clamp(lines.LeadingTabs, 0, DelimitedText.MostCells));
        string text = (emptyCells + lines.Preview()).Replace("\r\n", "\n", StringComparison.Ordinal);
        string[] preview = [.. text.Split(['\n', '\r'], MostTitleLines + 1).Take(MostTitleLines)];

        // The buffer may end within a quoted cell.
        preview[^1] += preview[^1].AsSpan().Count('"') % 2 == 1 ? "\"" : "";
        return preview;
    }

    private static IRecordParser ByFirstLines(LineReader lines, List<string> comments)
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

        bool IsAllowed(TableReading reading) => fasta < 0 || HasRows(reading, preview);
        TableChoice? table = TableChoice.Among(preview, above.Length, IsAllowed);
        TableChoice? commented = comments.Select(comment => CommentedTable(comment, preview)).LastOrDefault(
            found => found is not null && preview[0].Contains(found.Reading.Delimiter));
        if (commented is not null && table is not { Reading.IsCertain: true })
        {
            return new TableParser(lines, commented);
        }

        if (table is not { Reading.IsCertain: true } || Cells.IsSpace(table.Reading.Delimiter))
        {
            RefuseIfForeign(lines, comments.Concat(preview));
        }

        if (table is not null)
        {
            return AtTable(lines, table, preview);
        }

        if (fasta >= 0 && !Array.Exists(above, BareTextParser.LooksLikeLetters))
        {
            lines.WarnAt(firstLine, $"{Excerpt.Of(above[0])} stands above the first header, and is taken for a title.");
            return FastaOrPir(HoldAt(lines, firstLine + fasta));
        }

        return new BareTextParser(lines);
    }

    /// <summary>A header may look like a comment: "#id,sequence", or ";id;sequence" with an empty column.</summary>
    private static TableChoice? CommentedTable(string comment, string[] linesBelow) => TableChoice.Among(
        [comment, .. linesBelow], starts: 1, reading => reading.IsCertain && !Cells.IsSpace(reading.Delimiter));

    /// <summary>Above FASTA, a line that names sequences is a title, unless rows follow it.</summary>
    private static bool HasRows(TableReading reading, string[] preview) =>
        reading is { NamesSequence: true, NamedColumns: > 1 }
        && !Cells.IsSpace(reading.Delimiter)
        && preview.Skip(reading.TitleLines + 1).FirstOrDefault(line => !string.IsNullOrWhiteSpace(line)) is { } next
        && next.Contains(reading.Delimiter);

    /// <summary>Moves to the table's first row, and tells of a title that may be more than that.</summary>
    private static TableParser AtTable(LineReader lines, TableChoice table, string[] preview)
    {
        TableReading reading = table.Reading;
        bool HoldsSequence(string line) =>
            Cells.Split(line, reading.Delimiter).Exists(cell => CellContent.KindOf(cell) == CellKind.SureSequence);
        string[] titles = preview[..reading.TitleLines];
        int doubtful = Array.FindIndex(titles, line => !reading.HasHeader || HoldsSequence(line));
        if (doubtful >= 0)
        {
            lines.WarnAt(
                lines.Number + doubtful,
                $"{Excerpt.Of(preview[doubtful])} stands above the table, and is taken for a title.");
        }

        HoldAt(lines, lines.Number + reading.TitleLines);
        if (reading.HasHeader)
        {
            lines.Next();
        }

        return new TableParser(lines, table);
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
