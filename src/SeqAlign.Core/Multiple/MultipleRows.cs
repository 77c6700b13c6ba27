using SeqAlign.Multiple.Columns;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Sequences.Records;

namespace SeqAlign.Multiple;

/// <summary>Checked rows of equal length, holding only letters and <c>-</c>, with their scoring.</summary>
internal sealed class MultipleRows
{
    public const char Gap = GappedLetters.Gap;

    /// <summary>No letter has this code.</summary>
    public const byte GapCode = 0;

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

    /// <summary>Replaces the scheme's gap costs, where there is a gap function or a bound on the length.</summary>
    public GapsByLength? GapsByLength { get; private init; }

    /// <summary>The Scoring property of results.</summary>
    public string Scoring { get; private init; } = "";

    /// <summary>Whether the letters are DNA or RNA, whatever scores them.</summary>
    public bool IsNucleotide { get; }

    /// <summary>The numbers that the columns had before any were cut away.</summary>
    public RowNumbering ColumnNumbers => Records is [{ Numbering: { } cut }, ..] ? cut : new(1, 1, 1, Length);

    /// <summary>The code of each character of a row.</summary>
    public byte[] CodeOf { get; } = new byte[128];

    /// <summary>Evaluates a gap function up to the longest sequence, where that has not been done.</summary>
    public static MultipleRows From(IEnumerable<SequenceRecord> rows, ScoringRules rules)
    {
        SequenceRecord[] records = GappedLetters.CleanRows(rows);
        return From(records, Array.ConvertAll(records, GappedLetters.WithoutGaps), rules);
    }

    /// <summary>The same for clean rows whose letters are at hand.</summary>
    public static MultipleRows From(SequenceRecord[] records, PreparedSequence[] sequences, ScoringRules rules)
    {
        GapCostTable? gaps = rules.Gaps;
        ScoringScheme scheme = SchemeFor(sequences, rules);
        int longest = sequences.Select(sequence => sequence.Length).DefaultIfEmpty().Max();
        gaps?.Evaluate(longest);
        var result = new MultipleRows(records, scheme, AreNucleotides(sequences, rules.Options))
        {
            GapsByLength = gaps is null ? null : new GapsByLength(gaps, scheme, longest),
            Scoring = gaps?.Describe(scheme) ?? scheme.Description,
        };
        double pairedColumns = (double)result.Count * (result.Count - 1) / 2 * result.Length;
        scheme.CheckRange((long)Math.Min(pairedColumns, long.MaxValue / 2));
        return result;
    }

    /// <summary>One scoring serves every pair: that of nucleotides where all the sequences count as such.</summary>
    public static ScoringScheme SchemeFor(IReadOnlyList<PreparedSequence> sequences, ScoringRules rules)
    {
        foreach (PreparedSequence sequence in sequences)
        {
            rules.CheckLetters(sequence);
        }

        bool nucleotide = Nucleotides.AreSet([.. sequences.Select(rules.KindOf)]);
        return rules.For(nucleotide ? rules.NucleotideAlphabetOf(sequences) : Alphabet.Protein);
    }

    public static bool AreNucleotides(IReadOnlyList<PreparedSequence> sequences, ScoringOptions options) =>
        options.SequenceType == SequenceType.Auto
            ? options.Matrix?.IsNucleotide ?? Nucleotides.AreSet([.. sequences.Select(one => one.Kind)])
            : options.SequenceType == SequenceType.Nucleotide;

    /// <summary>Other rows that are made of these letters, under the same scoring.</summary>
    public MultipleRows With(SequenceRecord[] records) =>
        new(records, Scheme, IsNucleotide) { GapsByLength = GapsByLength, Scoring = Scoring };

    /// <summary>Decimals, so that the parts of a score add up to it exactly.</summary>
    public decimal ToScore(long steps) => (decimal)steps * Scheme.Unit.Thousandths / 1000;
}
