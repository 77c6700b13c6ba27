using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using SeqAlign.Sequences.Oligos;

namespace SeqAlign.Sequences;

/// <summary>Cleans and checks the rows of an alignment, which hold letters and gaps.</summary>
internal static partial class GappedLetters
{
    public const char Gap = '-';

    private const int TellingLetters = 100_000;

    private static readonly SearchValues<char> LettersOrGap = SearchValues.Create(Letters.All + Gap);

    public static bool IsClean(ReadOnlySpan<char> row) => !row.ContainsAnyExcept(LettersOrGap);

    /// <summary>Cleans each row, and refuses rows of unequal length.</summary>
    public static SequenceRecord[] CleanRows(IEnumerable<SequenceRecord> rows)
    {
        SequenceRecord[] records = Array.ConvertAll(DottedRows.Resolve([.. rows]), Clean);
        int ragged = Array.FindIndex(records, record => record.Length != records[0].Length);
        return ragged < 0 ? records : throw new SeqAlignException(
            "RaggedAlignment",
            $"Row {ragged + 1} ('{records[ragged].Id}') has length {records[ragged].Length}, "
            + $"but row 1 ('{records[0].Id}') has length {records[0].Length}. "
            + $"The rows of an alignment are equally long; {Term.AlignMultiple} aligns sequences that are not.");
    }

    /// <summary>The letter for a <c>?</c>, which marks missing data: N among bases, and X among residues.</summary>
    public static char UnknownFor(IEnumerable<string> rows) =>
        Nucleotides.IsNucleotide(
            string.Concat(rows.SelectMany(row => row).Where(char.IsAsciiLetter).Take(TellingLetters)))
            ? 'N'
            : 'X';

    /// <summary>
    /// Drops white space and digits, reads <c>.</c> and <c>~</c> as gaps and <c>?</c> as an unknown letter, and refuses
    /// other signs.
    /// </summary>
    public static SequenceRecord Clean(SequenceRecord row)
    {
        string text = row.Sequence;

        // Stars alone make no oligo here, since some assemblers pad their rows with them.
        if (Oligo.Read(text) is { } oligo && oligo.Bases != string.Concat(text.Split('*', Gap)))
        {
            return row.WithBareLetters(oligo.Bases);
        }

        if (IsClean(text))
        {
            return row;
        }

        if (text.Length < Letters.LongestFileName && FileName().IsMatch(text) && !Oligo.Resembles(text))
        {
            throw new SeqAlignException(
                "InvalidCharacter", $"Sequence '{text}' looks like a file name: {Term.ReadFileOfRows}.");
        }

        text = text.Contains('?') ? text.Replace('?', UnknownFor([text])) : text;
        var cleaned = new StringBuilder(text.Length);
        for (int position = 0; position < text.Length; position++)
        {
            char character = text[position] is '.' or '~' ? Gap : text[position];
            if (LettersOrGap.Contains(character))
            {
                cleaned.Append(character);
            }
            else if (!char.IsWhiteSpace(character) && !char.IsAsciiDigit(character))
            {
                throw Letters.InvalidCharacter(text, row.Id, position);
            }
        }

        return row.WithBareLetters(cleaned.ToString());
    }

    /// <summary>The letters of a row that <see cref="Clean"/> has passed.</summary>
    public static PreparedSequence WithoutGaps(SequenceRecord row) => new(row, WithoutGaps(row.Sequence));

    /// <inheritdoc cref="WithoutGaps(SequenceRecord)"/>
    public static string WithoutGaps(string row) => row.Replace("-", "", StringComparison.Ordinal);

    // A dot is also a gap, so only a folder or a known ending marks a file name.
    [GeneratedRegex(@"[/\\]|[\w*]\.(fa|fas|fasta|faa|fna|afa|mfa|fq|fastq|aln|clustal|sto|stk|stockholm|phy|msf|gb|gbk"
        + "|nex|a3m|pir|embl|seq|txt|gz|FASTA)$")]
    private static partial Regex FileName();
}
