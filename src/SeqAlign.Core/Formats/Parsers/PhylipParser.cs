using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>
/// PHYLIP. A file does not say whether its rows are interleaved, or whether a name takes ten characters or one word,
/// so each layout is tried, and the stated numbers of rows and columns decide.
/// </summary>
internal sealed partial class PhylipParser(LineReader lines) : BlockParser(lines)
{
    private const int StrictNameLength = 10;
    private const int LongestFirstLine = 40;

    public static bool StartsAlignment(ReadOnlySpan<byte> line) =>
        line.Length < LongestFirstLine && char.IsAsciiDigit((char)line[0]) && Sizes().IsMatch(ByteScan.Widen(line));

    public override IReadOnlyList<SequenceRecord>? NextAlignment()
    {
        if (!Lines.NextContent())
        {
            return null;
        }

        long firstLine = Lines.Number;
        GroupCollection sizes = Sizes().Match(ByteScan.Widen(Lines.Line)).Groups;
        int count = int.Parse(sizes[1].ValueSpan, CultureInfo.InvariantCulture);
        int width = int.Parse(sizes[2].ValueSpan, CultureInfo.InvariantCulture);
        List<string> text = ReadLines();
        string layout = sizes[3].Value.ToUpperInvariant();
        Row[][] relaxed = Readings(text, count, width, layout, isStrict: false);
        Row[][] readings = relaxed.Length > 0 ? relaxed : Readings(text, count, width, layout, isStrict: true);
        if (readings is [Row[] one, Row[] other] && !one.Zip(other).All(AreEqual))
        {
            throw Lines.FaultAt(
                firstLine, "the rows could be interleaved or one after another. Add I or S to this line to say which.");
        }

        Row[] found = readings.FirstOrDefault() ?? throw Misfit(firstLine, count, width);
        if (Array.FindIndex(found, row => row.Letters.ToString().Contains('.')) > 0)
        {
            Lines.WarnAt(firstLine, "a '.' is taken for the first row's letter, as in PHYLIP, and not for a gap.");
        }

        var rows = new AlignmentRows(Lines);
        foreach (Row row in found)
        {
            rows.Add(row.Name);
            rows.Extend(rows.Count - 1, row.Letters.ToString(), Lines.Number, copyMark: '.');
        }

        return rows.ToRecords();
    }

    private static bool AreEqual((Row One, Row Other) rows) => rows.One.Letters.Equals(rows.Other.Letters);

    /// <summary>The layouts that fit. PAML writes a name alone on its line, with all of its letters below.</summary>
    private static Row[][] Readings(List<string> text, int count, int width, string layout, bool isStrict)
    {
        Row[]? sequential = layout == "I" ? null : Read(text, count, width, isInterleaved: false, isStrict);
        bool isSettled = layout == "S" || (sequential is not null && FirstWord(text[0]) == text[0].TrimEnd());
        Row[]? interleaved = isSettled ? null : Read(text, count, width, isInterleaved: true, isStrict);
        return [.. new[] { interleaved, sequential }.OfType<Row[]>()];
    }

    /// <summary>Null where the layout does not give rows of the stated size.</summary>
    private static Row[]? Read(List<string> text, int count, int width, bool isInterleaved, bool isStrict)
    {
        List<Row> rows = [];
        foreach ((int index, string line) in text.Index())
        {
            bool startsRow = isInterleaved ? index < count : rows is [] || rows[^1].Letters.Length >= width;
            if (startsRow)
            {
                int nameLength = isStrict ? Math.Min(line.Length, StrictNameLength) : FirstWord(line).Length;
                string letters = LetterBuffer.WithoutSpaces(line[nameLength..]);
                rows.Add(new Row(line[..nameLength].Trim(), new StringBuilder(letters)));
                continue;
            }

            // Some programs repeat the names in every block.
            Row row = isInterleaved ? rows[index % count] : rows[^1];
            bool repeatsName = isInterleaved && line.Length > row.Name.Length && FirstWord(line) == row.Name;
            row.Letters.Append(LetterBuffer.WithoutSpaces(repeatsName ? line[row.Name.Length..] : line));
        }

        return rows.Count == count && rows.TrueForAll(row => row.Letters.Length == width) ? [.. rows] : null;
    }

    private static string FirstWord(string line) => line.Split((char[]?)null, 2)[0];

    [GeneratedRegex(@"^([1-9][0-9]{0,8})\s+([0-9]{1,9})(?:\s+([ISis]))?\s*$")]
    private static partial Regex Sizes();

    /// <summary>The lines up to the next alignment's sizes.</summary>
    private List<string> ReadLines()
    {
        const int LineOverhead = 20;
        var held = new AlignmentRows(Lines);
        List<string> text = [];
        while (Lines.NextContent())
        {
            if (StartsAlignment(Lines.Line))
            {
                Lines.Hold();
                break;
            }

            held.Reserve(Lines.Whole().Length + LineOverhead);
            text.Add(Lines.Decode(Lines.Line));
        }

        return text;
    }

    private SeqAlignException Misfit(long line, int count, int width) => Lines.FaultAt(
        line,
        $"the PHYLIP file states {count} rows of {width} columns, and the lines below do not make that in any layout. "
        + "It is cut off, or a name runs into its letters.");

    private sealed record Row(string Name, StringBuilder Letters);
}
