using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Multiple;

/// <summary>Checked rows of equal length, holding only letters and <c>-</c>, with the scoring that applies to them.</summary>
internal sealed partial class MultipleRows
{
    public const char Gap = '-';

    /// <summary>No letter has this code.</summary>
    public const byte GapCode = 0;

    private static readonly SearchValues<char> LettersOrGap = SearchValues.Create(Letters.All + Gap);

    private MultipleRows(SequenceRecord[] records, ScoringScheme scheme, bool isNucleotide)
    {
        Records = Array.AsReadOnly(records);
        Length = records.Length == 0 ? 0 : records[0].Length;
        Scheme = scheme;
        IsNucleotide = isNucleotide;
        foreach (char letter in Letters.All)
        {
            CodeOf[letter] = (byte)scheme.Encoding.Code(letter);
        }
    }

    public IReadOnlyList<SequenceRecord> Records { get; }

    public int Count => Records.Count;

    public int Length { get; }

    public ScoringScheme Scheme { get; }

    /// <summary>Takes the place of the scheme's gap costs, where there is a gap function or a bound on the length.</summary>
    public GapsByLength? GapsByLength { get; private init; }

    /// <summary>The Scoring property of results.</summary>
    public string Scoring { get; private init; } = "";

    /// <summary>Whether the letters are DNA or RNA, whatever scores them.</summary>
    public bool IsNucleotide { get; }

    /// <summary>The code of each character of a row.</summary>
    public byte[] CodeOf { get; } = new byte[128];

    /// <summary>Evaluates <paramref name="gaps"/> up to the longest sequence, where that has not been done.</summary>
    public static MultipleRows From(IEnumerable<SequenceRecord> rows, ScoringRules rules, GapCostTable? gaps = null)
    {
        SequenceRecord[] records = [.. rows.Select(Clean)];
        int ragged = Array.FindIndex(records, record => record.Length != records[0].Length);
        if (ragged >= 0)
        {
            throw new SeqAlignException(
                "RaggedAlignment",
                $"Row {ragged + 1} ('{records[ragged].Id}') has length {records[ragged].Length}, but row 1 ('{records[0].Id}') has length {records[0].Length}. "
                + "The rows of an alignment are equally long; Invoke-MultipleAlignment aligns sequences that are not.");
        }

        PreparedSequence[] sequences = [.. records.Select(WithoutGaps)];
        ScoringScheme scheme = SchemeFor(sequences, rules);
        int longest = sequences.Select(sequence => sequence.Length).DefaultIfEmpty().Max();
        gaps?.Evaluate(longest);
        var result = new MultipleRows(records, scheme, AreNucleotides(sequences, rules.Options))
        {
            GapsByLength = gaps is null ? null : new GapsByLength(gaps, scheme, longest),
            Scoring = gaps?.Describe(scheme) ?? scheme.Description,
        };
        scheme.CheckRange((long)Math.Min((double)result.Count * (result.Count - 1) / 2 * result.Length, long.MaxValue / 2));
        return result;
    }

    /// <summary>One scoring serves every pair: that of nucleotides where all the sequences count as such.</summary>
    public static ScoringScheme SchemeFor(IReadOnlyList<PreparedSequence> sequences, ScoringRules rules)
    {
        foreach (PreparedSequence sequence in sequences)
        {
            rules.CheckLetters(sequence);
        }

        bool nucleotide = sequences.All(sequence => rules.KindOf(sequence) >= SequenceKind.ShortNucleotide);
        return rules.For(nucleotide ? rules.NucleotideAlphabetOf(sequences) : Alphabet.Protein);
    }

    public static bool AreNucleotides(IReadOnlyList<PreparedSequence> sequences, ScoringOptions options) =>
        options.SequenceType == SequenceType.Auto
            ? options.Matrix?.IsNucleotide ?? sequences.All(sequence => sequence.IsNucleotide)
            : options.SequenceType == SequenceType.Nucleotide;

    /// <summary>The letters of a row that <see cref="Clean"/> has passed.</summary>
    public static PreparedSequence WithoutGaps(SequenceRecord row) => new(row, row.Sequence.Replace("-", "", StringComparison.Ordinal));

    /// <summary>Drops white space and digits, reads <c>.</c> and <c>~</c> as gaps, and refuses any other character that is not a letter.</summary>
    public static SequenceRecord Clean(SequenceRecord row)
    {
        string text = row.Sequence;
        if (!text.AsSpan().ContainsAnyExcept(LettersOrGap))
        {
            return row;
        }

        if (text.Length < 1024 && FileName().IsMatch(text))
        {
            throw new SeqAlignException(
                "InvalidCharacter", $"Sequence '{text}' looks like a file name: read files with -Path, or pipe them from Get-ChildItem.");
        }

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

        return new SequenceRecord(row.Id, cleaned.ToString(), row.Description);
    }

    /// <summary>Decimals, so that the parts of a score add up to it exactly.</summary>
    public decimal ToScore(long steps) => (decimal)steps * Scheme.Unit.Thousandths / 1000;

    // A dot is also a gap, so only a folder or a known ending marks a file name.
    [GeneratedRegex(@"[/\\]|[\w*]\.(fa|fas|fasta|faa|fna|afa|mfa|fq|fastq|aln|clustal|sto|stk|stockholm|phy|msf|gb|gbk|embl|seq|txt|gz|FASTA)$")]
    private static partial Regex FileName();
}
