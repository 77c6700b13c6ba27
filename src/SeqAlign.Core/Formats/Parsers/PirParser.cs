using System.Text.RegularExpressions;
using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Formats.Parsers;

/// <summary>PIR, also called NBRF: <c>&gt;P1;id</c>, a line of description, then letters that end in a star.</summary>
internal sealed partial class PirParser(LineReader lines) : IRecordParser
{
    private const int PrefixLength = 4;

    private readonly LetterBuffer _letters = new(lines);

    /// <summary>FASTA has headers such as <c>&gt;F1;size=3</c> too, so the lines below must fit as well.</summary>
    public static bool StartsFile(LineReader lines)
    {
        if (!HasPrefix(lines.Line))
        {
            return false;
        }

        string[] record = lines.Preview().ReplaceLineEndings("\n").Split("\n>")[0].TrimEnd().Split('\n');
        if (record is not [_, string second, _, ..])
        {
            return false;
        }

        // A description of one word in capitals is shorter than any program wraps its lines.
        bool isWrapped = second.Length >= record[2].Length && CellContent.KindOf(second) == CellKind.SureSequence;
        return !isWrapped
            && (record[^1].EndsWith('*') || !CellContent.HoldsOnlyLetters(second) || second.Contains(' '));
    }

    public SequenceRecord? Next()
    {
        if (!lines.NextContent())
        {
            return null;
        }

        if (!HasPrefix(lines.Line))
        {
            throw lines.Fault($"expected a PIR header such as '>P1;name', but found {Excerpt.Of(lines.Line)}.");
        }

        string id = lines.Decode(lines.Header()[PrefixLength..]).Trim();
        long descriptionLine = lines.Number + 1;
        string description = "";
        while (lines.Next())
        {
            // A blank line may be an empty description, or come from a file that was saved double-spaced.
            if (lines.Number == descriptionLine || (description.Length + _letters.Length == 0 && IsProse()))
            {
                description = lines.Decode(lines.Header()).Trim();
            }
            else if (lines.Line[0] == '>')
            {
                lines.Hold();
                break;
            }
            else if (!lines.IsComment && lines.Line is not [_, (byte)';', ..])
            {
                // What is passed over is annotation, such as "C;Species".
                _letters.AppendLine();
            }
        }

        string letters = _letters.Take();
        return letters.EndsWith('*')
            ? new SequenceRecord(id, letters[..^1], description)
            : throw lines.Fault($"the PIR entry {Excerpt.Of(id)} is cut off: it has no closing '*'.");
    }

    private bool IsProse() => lines.Line is not [(byte)'>' or (byte)'#' or (byte)';', ..]
        && lines.Line.TrimEnd((byte)' ').Contains((byte)' ')
        && lines.Line.ContainsAnyInRange((byte)'a', (byte)'z')
        && !Nucleotides.IsNucleotide(LetterBuffer.WithoutSpaces(TextInput.Decode(lines.Line)).TrimEnd('*'));

    private static bool HasPrefix(ReadOnlySpan<byte> line) =>
        line is [(byte)'>', _, _, (byte)';', ..] && SequenceType().IsMatch(ByteScan.Widen(line[1..3]));

    [GeneratedRegex("[PF]1|D[LC1]|R[LC]|N[13]|XX")]
    private static partial Regex SequenceType();
}
