using System.Runtime.CompilerServices;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>FASTA: a header after <c>&gt;</c>, then the letters up to the next header.</summary>
internal sealed class FastaParser(LineReader lines) : IRecordParser
{
    private readonly LetterBuffer _letters = new(lines);

    /// <summary>The id and description of the current line, which starts with <c>&gt;</c> or <c>@</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (string Id, string Description) ReadHeader(LineReader lines)
    {
        ReadOnlySpan<byte> header = lines.Header()[1..];
        if (ByteScan.IsPrintable(header))
        {
            header = header.Trim((byte)' ');
            int space = header.IndexOf((byte)' ');
            return space < 0
                ? (ByteScan.Widen(header), "")
                : (ByteScan.Widen(header[..space]), ByteScan.Widen(header[space..].TrimStart((byte)' ')));
        }

        string[] parts = lines.Decode(header).Trim().Split((char[]?)null, 2, StringSplitOptions.TrimEntries);
        return (parts[0], parts.Length > 1 ? parts[1] : "");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SequenceRecord? Next()
    {
        if (!lines.Next())
        {
            return null;
        }

        (string id, string description) = ReadHeader(lines);
        long headerLine = lines.Number;
        while (lines.NextContent())
        {
            if (lines.Line[0] == '>')
            {
                lines.Hold();
                break;
            }

            if (lines.Line[0] == '=')
            {
                throw lines.Fault($"a line starts with '=', so this is {ForeignText.Xmfa}", "UnsupportedFormat");
            }

            _letters.AppendLine();
        }

        if (_letters.Length == 0 && CellContent.IsPlainSequence(description.Split(' ', '\t')[^1]))
        {
            lines.WarnAt(
                headerLine,
                $"{Excerpt.Of(id)} is empty, and its header seems to hold its letters. Put them on the next line.");
        }

        return new SequenceRecord(id, _letters.Take(), description);
    }
}
