using System.Buffers;
using System.Text;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>
/// One sequence with no header, named after its file. Every text of no other format ends up here,
/// so this is strict: prose, or a table without its header, must not pass as a protein.
/// </summary>
internal sealed class BareTextParser(LineReader lines) : IRecordParser
{
    private const string Formats = "The formats are FASTA, FASTQ, GenBank, EMBL, Clustal, Stockholm, PHYLIP, NEXUS, "
        + "MSF, PIR, bare letters, and CSV or TSV with a column of sequences.";

    // Programs wrap a sequence at 50 letters or more; shorter lines may be a list, or names.
    private const int NarrowestWrap = 50;

    // This far into a sequence, it is no longer in doubt what the file is.
    private const int ProvenLength = 100_000;

    private static readonly SearchValues<char> Allowed = SearchValues.Create(Letters.All + "-");
    private static readonly SearchValues<byte> NumberedLetters =
        SearchValues.Create(Encoding.ASCII.GetBytes(Letters.All + "- 0123456789"));

    private string? _shortLine;
    private long _shortLineNumber;
    private int _firstWidth;
    private int _lastWidth;
    private bool _mayBeList;
    private bool _hasRuler;
    private string? _numberedLine;

    /// <summary>Whether a line above a FASTA header is a sequence that lacks its own, and no title.</summary>
    public static bool LooksLikeLetters(string line) =>
        (line.Trim() is [_, ..] text && Nucleotides.IsNucleotide(text))
        || (line.Length >= Nucleotides.ConvincingLength && CellContent.IsPlainSequence(line.Trim()));

    public SequenceRecord? Next()
    {
        var letters = new LetterBuffer(lines);
        long firstLine = lines.Number;
        while (lines.NextContent() && !IsClosingLine())
        {
            if (lines.Line[0] == '>')
            {
                throw lines.FaultAt(
                    firstLine,
                    $"there is text before the first FASTA header, on line {lines.Number}. "
                    + "Give it a header, or start it with ';' to make it a comment.");
            }

            // Text copied from a GenBank page often has this before it, and the closing slashes after.
            if (letters.Length == 0 && IsLine("ORIGIN"u8))
            {
                continue;
            }

            if (char.IsAsciiDigit((char)lines.Line[0])
                && PositionNumbers.IsRuler(TextInput.Decode(lines.Line), letters.Length))
            {
                _hasRuler = true;
                continue;
            }

            if (!IsSequenceLine(isProven: letters.Length > ProvenLength))
            {
                throw lines.Fault(
                    $"{Excerpt.Of(lines.Line)} is not a sequence, and the file is in no known format. {Formats}",
                    "UnsupportedFormat");
            }

            CompareWithLineAbove(isProven: letters.Length > ProvenLength);
            letters.AppendLine();
        }

        if (_mayBeList && !_hasRuler && letters.Length > 0)
        {
            lines.WarnAt(
                firstLine,
                "the lines are short, uneven or not numbered by position, and were joined into one sequence. "
                + "If each is a sequence of its own, put the line Sequence above them.");
        }

        return letters.Length > 0 ? new SequenceRecord(NameOf(lines.Name), letters.Take()) : null;
    }

    private static string NameOf(string path)
    {
        bool isPacked = Path.GetExtension(path).ToUpperInvariant() is ".GZ" or ".BGZ";
        return Path.GetFileNameWithoutExtension(isPacked ? Path.GetFileNameWithoutExtension(path) : path);
    }

    private static bool IsNameAbove(string name, string letters)
    {
        bool differsInKind = Nucleotides.IsNucleotide(letters) && !Nucleotides.AreAllCodes(name);
        bool differsInCase = name.Any(char.IsAsciiLetterLower) && !letters.Any(char.IsAsciiLetterLower);
        return name.Length < letters.Length
            && !Nucleotides.IsNucleotide(GappedLetters.WithoutGaps(name))
            && (differsInKind || differsInCase);
    }

    /// <summary>The lines of one sequence have one width, but for the last, or count its letters.</summary>
    private void CompareWithLineAbove(bool isProven)
    {
        ReadOnlySpan<byte> line = lines.Line.TrimEnd(" \t"u8);
        if (!ByteScan.IsSequence(line))
        {
            _shortLine = null;
            if (!isProven)
            {
                CompareSpacedLine(TextInput.Decode(line));
            }

            return;
        }

        if (_shortLine is not null && IsNameAbove(_shortLine, ByteScan.Widen(line)))
        {
            throw lines.FaultAt(
                _shortLineNumber,
                $"{Excerpt.Of(_shortLine)} looks like a name, and not like letters of the sequence. "
                + "Start it with '>' to make it a FASTA header.");
        }

        CompareWidth(line.Length);
        _shortLine = line.Length < NarrowestWrap ? ByteScan.Widen(line) : null;
        _shortLineNumber = lines.Number;
    }

    private void CompareSpacedLine(string line)
    {
        if (line.Any(char.IsAsciiDigit))
        {
            _mayBeList |= _numberedLine is not null && !PositionNumbers.CountOn(_numberedLine, line);
            _numberedLine = line;
        }
        else if (_numberedLine is null)
        {
            CompareWidth(LetterBuffer.WithoutSpaces(line).Length);
        }
    }

    private void CompareWidth(int width)
    {
        bool isWrapped = _lastWidth >= NarrowestWrap && _lastWidth == _firstWidth && width <= _firstWidth;
        _mayBeList |= _lastWidth > 0 && !isWrapped;
        _firstWidth = _lastWidth == 0 ? width : _firstWidth;
        _lastWidth = width;
    }

    private bool IsSequenceLine(bool isProven) =>
        ByteScan.IsSequence(lines.Line)
        || (isProven && !lines.Line.ContainsAnyExcept(NumberedLetters))
        || AreBlocksOfLetters(TextInput.Decode(lines.Line));

    private bool AreBlocksOfLetters(string line)
    {
        string[] wordsAndNumbers = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        string[] words = [.. wordsAndNumbers.Where(word => !word.All(char.IsAsciiDigit))];
        bool isTooLongForProse = lines.IsPartial || lines.Line.Length >= LineReader.FileBufferLength / 2;
        bool areEven = isTooLongForProse || words.Length < 2 || CellContent.AreEvenBlocks(words);
        return words.Length > 0
            && words.All(word => !word.AsSpan().ContainsAnyExcept(Allowed))
            && (areEven || words.All(word => Nucleotides.IsNucleotide(word)));
    }

    private bool IsLine(ReadOnlySpan<byte> text) => lines.Line.TrimEnd(" \t"u8).SequenceEqual(text);

    private bool IsClosingLine()
    {
        if (!IsLine("//"u8))
        {
            return false;
        }

        if (lines.NextContent())
        {
            throw lines.Fault("there is more text after the '//' that ends the sequence.");
        }

        return true;
    }
}
