using System.Buffers;
using SeqAlign.Sequences;

namespace SeqAlign.Scoring;

/// <summary>Checks <see cref="ScoringOptions"/> and gives the scheme that they mean for a pair.</summary>
internal sealed class ScoringRules
{
    private static ScoringRules? _latest;

    private readonly SearchValues<char>? _unscoredLetters;
    private readonly ScoringScheme?[] _schemes = new ScoringScheme?[Enum.GetValues<Alphabet>().Length];

    public ScoringRules(ScoringOptions options)
    {
        Validate(options);
        Options = options;
        Gaps = options is { GapFunction: null, MaximumGapLength: null } && !SchemeBuilder.HasUnevenPieces(options)
            ? null
            : new GapCostTable(options.GapFunction, options.MaximumGapLength);
        if (options.Matrix is { } matrix)
        {
            ScoringScheme scheme = SchemeBuilder.FromMatrix(matrix, options);
            Array.Fill(_schemes, scheme);
            bool IsUnscored(char letter) => SchemeBuilder.RowOf(letter, matrix, scheme.Encoding) < 0;
            _unscoredLetters = SearchValues.Create([.. Letters.All.Where(IsUnscored)]);
        }
    }

    public ScoringOptions Options { get; }

    /// <summary>Costs by length, which replace the gap costs of the schemes; null where there are none.</summary>
    public GapCostTable? Gaps { get; }

    /// <summary>Whether the letters alone choose between the nucleotide scores and BLOSUM62.</summary>
    public bool GuessesScores => Options is { HasDefaultScores: true, SequenceType: SequenceType.Auto };

    /// <summary>
    /// The rules for some options. Calls in a loop ask for the same again and again, so the latest are kept, unless
    /// they hold costs by length, which a script may give differently each time.
    /// </summary>
    public static ScoringRules Of(ScoringOptions options)
    {
        if (_latest is { } latest && latest.Options == options)
        {
            return latest;
        }

        var rules = new ScoringRules(options);
        _latest = rules.Gaps is null ? rules : null;
        return rules;
    }

    /// <summary>The choice rests on the pair alone, so a result never changes with its batch.</summary>
    public ScoringScheme For(PreparedSequence query, PreparedSequence target) => For(AlphabetOf(query, target));

    /// <summary>The scheme for sequences without ambiguity codes that all count as nucleotides, or do not.</summary>
    public ScoringScheme For(bool nucleotide) => For(nucleotide ? Alphabet.Nucleotide : Alphabet.Protein);

    public ScoringScheme For(Alphabet alphabet) => _schemes[(int)alphabet] ??= alphabet switch
    {
        Alphabet.Protein when Options.HasDefaultScores =>
            SchemeBuilder.FromMatrix(SubstitutionMatrix.Get("BLOSUM62"), Options),
        _ => SchemeBuilder.FromMatchScores(Options, alphabet),
    };

    public Alphabet AlphabetOf(PreparedSequence query, PreparedSequence target)
    {
        if (!Nucleotides.ArePair(KindOf(query), KindOf(target)))
        {
            return Alphabet.Protein;
        }

        return NeedsIupac(query) || NeedsIupac(target) ? Alphabet.Iupac : Alphabet.Nucleotide;
    }

    /// <summary>The alphabet that serves all of these nucleotide sequences at once.</summary>
    public Alphabet NucleotideAlphabetOf(IEnumerable<PreparedSequence> sequences) =>
        sequences.Any(NeedsIupac) ? Alphabet.Iupac : Alphabet.Nucleotide;

    /// <summary>What a sequence counts as. With a matrix there is no choice to make, so all count alike.</summary>
    public SequenceKind KindOf(PreparedSequence sequence) => Options switch
    {
        { Matrix: not null } or { SequenceType: SequenceType.Protein } => SequenceKind.Protein,
        { SequenceType: SequenceType.Nucleotide } => SequenceKind.Nucleotide,
        _ => sequence.Kind,
    };

    /// <summary>Refuses a sequence with a letter that the matrix can score neither as itself nor as X or N.</summary>
    public void CheckLetters(PreparedSequence sequence)
    {
        int position = _unscoredLetters is null ? -1 : sequence.Letters.AsSpan().IndexOfAny(_unscoredLetters);
        if (position >= 0)
        {
            throw new SeqAlignException(
                "LetterNotInMatrix",
                $"Sequence '{sequence.Id}' has '{sequence.Letters[position]}' at position {position + 1}, "
                + $"which matrix '{Options.Matrix}' lacks; nor has it an X or N to stand in.");
        }
    }

    /// <summary>The same for a row that may have gaps.</summary>
    public void CheckRow(SequenceRecord row) => CheckLetters(GappedLetters.WithoutGaps(GappedLetters.Clean(row)));

    private bool NeedsIupac(PreparedSequence sequence) =>
        Options.HasDefaultScores && (sequence.HasAmbiguous || (Options.SoftMask && sequence.HasLowerCase));

    /// <summary>Refuses a value that cannot be scored exactly.</summary>
    public static void CheckValues(ScoringOptions options)
    {
        ScoreUnit.Check(options.Match ?? 0, Term.Match);
        ScoreUnit.Check(options.Mismatch ?? 0, Term.Mismatch);
        ScoreUnit.Check(options.Gap ?? 0, Term.Gap);
        ScoreUnit.Check(options.GapOpen ?? 0, Term.GapOpen);
        ScoreUnit.Check(options.GapExtend ?? 0, Term.GapExtend);
        ScoreUnit.Check(options.LongGapOpen ?? 0, Term.LongGapOpen);
        ScoreUnit.Check(options.LongGapExtend ?? 0, Term.LongGapExtend);
    }

    private static SeqAlignException Invalid(Message message) => new("InvalidScoring", message);

    private static void ValidateLongGaps(ScoringOptions options)
    {
        if (options is { LongGapOpen: null, LongGapExtend: null })
        {
            return;
        }

        if (!options.AllowsLongGaps)
        {
            throw Invalid($"{Term.LongGapOpen} and {Term.LongGapExtend} are for pairwise alignments only.");
        }

        if (options.LongGapOpen is null || options.LongGapExtend is null)
        {
            throw Invalid($"Give {Term.LongGapOpen} and {Term.LongGapExtend} together, such as 30 and 0.5.");
        }

        if (options.GapFunction is not null)
        {
            throw Invalid($"Give either {Term.GapFunction} or {Term.LongGapOpen} and {Term.LongGapExtend}, not both.");
        }
    }

    private static void Validate(ScoringOptions options)
    {
        CheckValues(options);
        ValidateLongGaps(options);
        if (options.Matrix is not null && (options.Match ?? options.Mismatch) is not null)
        {
            throw Invalid($"Give either {Term.Matrix} or {Term.Match} and {Term.Mismatch}, not both.");
        }

        if (options.Gap is not null && (options.GapOpen ?? options.GapExtend) is not null)
        {
            throw Invalid(
                $"Give either {Term.Gap} (linear) or {Term.GapOpen} and {Term.GapExtend} (affine), not both.");
        }

        if (options.GapFunction is not null && (options.Gap ?? options.GapOpen ?? options.GapExtend) is not null)
        {
            throw Invalid(
                $"Give either {Term.GapFunction} or {Term.Gap}, {Term.GapOpen} and {Term.GapExtend}, not both.");
        }

        if (options.MaximumGapLength < 0)
        {
            throw Invalid($"{Term.MaximumGapLength} cannot be negative.");
        }

        if (options is { SoftMask: true, CaseSensitive: true })
        {
            throw Invalid(
                $"Give either {Term.SoftMask} or {Term.CaseSensitive}: each gives lower case its own meaning.");
        }

        double match = options.Match ?? SchemeBuilder.DefaultMatch;
        double mismatch = options.Mismatch ?? SchemeBuilder.DefaultMismatch;
        if (mismatch >= match)
        {
            throw Invalid(
                $"{Term.Mismatch} ({ScoreUnit.Format(mismatch)}) must be below "
                + $"{Term.Match} ({ScoreUnit.Format(match)}). "
                + $"It is a score, not a cost: a penalty is negative, such as -3.");
        }
    }
}
