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
    private const string Formats = "The formats are FASTA, FASTQ, GenBank, EMBL, Clustal, Stockholm, bare letters, "
        + "and CSV or TSV whose header has a Sequence column.";

    // This far into a sequence, it is no longer in doubt what the file is.
    private const int ProvenLength = 100_000;

    private static readonly SearchValues<char> Allowed = SearchValues.Create(Letters.All + "-");
    private static readonly SearchValues<byte> NumberedLetters =
        SearchValues.Create(Encoding.ASCII.GetBytes(Letters.All + "- 0123456789"));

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

            if (!IsSequenceLine(isProven: letters.Length > ProvenLength))
            {
                throw lines.Fault(
                    $"{Excerpt.Of(lines.Line)} is not a sequence, and the file is in no known format. {Formats}",
                    "UnsupportedFormat");
            }

            letters.AppendLine();
        }

        return letters.Length > 0 ? new SequenceRecord(NameOf(lines.Name), letters.Take()) : null;
    }

    private static string NameOf(string path)
    {
        bool isPacked = Path.GetExtension(path).ToUpperInvariant() is ".GZ" or ".BGZ";
        return Path.GetFileNameWithoutExtension(isPacked ? Path.GetFileNameWithoutExtension(path) : path);
    }

    // Sequences are printed in blocks of one length, the last perhaps shorter; the words of prose are not.
    private static bool AreEvenBlocks(string[] words)
    {
        int length = words[0].Length;
        return length is 1 or 3 or 5 or 10
            && words[^1].Length <= length
            && words[..^1].All(word => word.Length == length);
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
        bool areEven = isTooLongForProse || words.Length < 2 || AreEvenBlocks(words);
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
