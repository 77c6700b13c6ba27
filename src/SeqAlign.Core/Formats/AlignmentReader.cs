using SeqAlign.Formats.Parsers;
using SeqAlign.Text;

namespace SeqAlign.Formats;

/// <summary>Reads aligned FASTA, Clustal, Stockholm or a table, as rows of one length with <c>-</c> for gaps.</summary>
internal static class AlignmentReader
{
    /// <summary>Each alignment of a file, of which there is at least one.</summary>
    public static IEnumerable<IReadOnlyList<SequenceRecord>> ReadAll(
        string path, CancellationToken cancellation = default)
    {
        LineReader Open() => TextInput.Open(TextInput.OpenFile(path), path, FileLimits.Default, cancellation);
        return BrokenFiles.Watch(path, ReadAll(Open));
    }

    /// <summary>Reads a file's bytes, and closes the stream.</summary>
    public static IEnumerable<IReadOnlyList<SequenceRecord>> ReadAll(
        Stream bytes, string sourceName, FileLimits limits, CancellationToken cancellation = default) =>
        ReadAll(() => TextInput.Open(bytes, sourceName, limits, cancellation));

    private static IEnumerable<IReadOnlyList<SequenceRecord>> ReadAll(Func<LineReader> open)
    {
        using LineReader lines = open();
        IRecordParser? parser = FormatDetector.Detect(lines);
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
        var rows = new AlignmentRows(lines);
        for (long line = lines.Number; parser?.Next() is { } record; line = lines.Number)
        {
            int row = rows.Add(record.Id);
            rows.Reserve(record.Description.Length);
            rows.Describe(row, record.Description);

            // FASTA has read as far as the next header by now; the other formats are still on the record's last line.
            rows.Extend(row, record.Sequence, parser is FastaParser ? line : lines.Number);
        }

        return rows.ToRecords();
    }
}
