using SeqAlign.Formats.Parsers;
using SeqAlign.Formats.Parsers.Blocks;
using SeqAlign.Text;

namespace SeqAlign.Formats;

/// <summary>Reads a file of any format as rows of one length with <c>-</c> for gaps.</summary>
internal static class AlignmentReader
{
    /// <summary>Each alignment of a file, of which there is at least one.</summary>
    public static IEnumerable<IReadOnlyList<SequenceRecord>> ReadAll(
        string path, Action<string>? warn = null, CancellationToken cancellation = default)
    {
        OpenedFile Open() => OpenedFile.Open(TextInput.OpenFile(path), path, FileLimits.Default, warn, cancellation);
        return ReadAll(Open);
    }

    /// <summary>Reads a file's bytes, and closes the stream.</summary>
    public static IEnumerable<IReadOnlyList<SequenceRecord>> ReadAll(
        Stream bytes, string sourceName, FileLimits limits, CancellationToken cancellation = default) =>
        ReadAll(() => OpenedFile.Open(bytes, sourceName, limits, warn: null, cancellation));

    private static IEnumerable<IReadOnlyList<SequenceRecord>> ReadAll(Func<OpenedFile> open)
    {
        using OpenedFile file = open();
        LineReader lines = file.Lines;
        IRecordParser? parser = file.ChooseParser();
        if (parser is not BlockParser blocks)
        {
            yield return lines.Parse(() => Gather(parser, lines));
            yield break;
        }

        while (lines.Parse(blocks.NextAlignment) is { } rows)
        {
            lines.StartRecord();
            yield return rows;
        }
    }

    private static IReadOnlyList<SequenceRecord> Gather(IRecordParser? parser, LineReader lines)
    {
        var held = new AlignmentRows(lines);
        List<SequenceRecord> records = [];
        List<long> places = [];
        (parser as IOligoParser)?.ReadsOligos = false;
        for (long line = lines.Number; parser?.Next() is { } record; line = lines.Number)
        {
            held.Add(record.Id);
            held.Reserve(record.Description.Length + record.Length);
            if (parser is FastaParser && InsertionRows.IsAnnotation(record))
            {
                continue;
            }

            records.Add(record);

            // FASTA has read as far as the next header by now; the other formats are still on the record's last line.
            places.Add(parser is FastaParser ? line : lines.Number);
        }

        var rows = new AlignmentRows(lines);
        List<SequenceRecord>? expanded = parser is FastaParser ? InsertionRows.Expand(records, lines) : null;
        foreach ((SequenceRecord record, long line) in (expanded ?? records).Zip(places))
        {
            int row = rows.Add(record.Id);
            rows.Describe(row, record.Description);
            rows.Extend(row, record.Sequence, line);
        }

        return rows.ToRecords();
    }
}
