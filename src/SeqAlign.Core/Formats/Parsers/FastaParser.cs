using System.Runtime.CompilerServices;
using SeqAlign.Sequences;
using SeqAlign.Sequences.Oligos;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>FASTA: a header after <c>&gt;</c>, then the letters up to the next header.</summary>
internal sealed class FastaParser(LineReader lines) : IOligoParser
{
    private const int LongestRemark = 200;

    private readonly LetterBuffer _letters = new(lines);
    private readonly GrepSeparator _separator = new(lines);

    public bool ReadsOligos { get; set; } = true;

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

            if (char.IsAsciiLetterUpper((char)lines.Line[0]) ? !IsRemark() : !IsFiller())
            {
                _letters.AppendLine();
                _separator.Count(_letters.Length);
            }
        }

        _separator.EndRecord();
        if (_letters.Length == 0 && CellContent.IsPlainSequence(description.Split(' ', '\t')[^1]))
        {
            lines.WarnAt(
                headerLine,
                $"{Excerpt.Of(id)} is empty, and its header seems to hold its letters. Put them on the next line.");
        }

        string letters = _letters.Take();
        return ReadsOligos && Oligo.Read(letters) is { } oligo
            ? oligo.ToRecord(id, letters, description)
            : new SequenceRecord(id, letters, description);
    }

    /// <summary>The line that grep puts between its finds, or the zero byte that ends an entry of MMseqs2.</summary>
    private bool IsFiller() => lines.Line is [0] || (GrepSeparator.IsLike(lines.Line) && _separator.IsOne());

    /// <summary>Tells of a sentence, such as BioMart's "Sequence unavailable", or of a script's "None".</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsRemark()
    {
        if (lines.Line is not [_, >= (byte)'a' and <= (byte)'z', ..] || !IsProse())
        {
            return false;
        }

        string outcome = _letters.Length == 0 ? " in place of letters" : "";
        lines.WarnAt(lines.Number, $"{Excerpt.Of(lines.Line)} is a remark{outcome}, and is left out.");
        return true;
    }

    private bool IsProse()
    {
        if (lines.Line.Length > LongestRemark)
        {
            return false;
        }

        string line = TextInput.Decode(lines.Line).Trim();
        string[] words = Array.FindAll(CellContent.WordsOf(line), word => !CellContent.IsNumber(word));
        bool areWords = !CellContent.AreGroupsOfLetters(words) && !Array.Exists(words, CellContent.IsPlainSequence);
        return (areWords && Oligo.Read(line) is null) || (_letters.Length == 0 && MissingValue.Is(line));
    }
}
