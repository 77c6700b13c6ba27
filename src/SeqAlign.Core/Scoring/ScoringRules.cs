using System.Buffers;
using SeqAlign.Sequences;

namespace SeqAlign.Scoring;

/// <summary>Checks <see cref="ScoringOptions"/> and gives the scheme that they mean for a pair.</summary>
internal sealed class ScoringRules
{
    private readonly SearchValues<char>? _unscoredLetters;
    private ScoringScheme? _nucleotide;
    private ScoringScheme? _protein;

    public ScoringRules(ScoringOptions options)
    {
        Validate(options);
        Options = options;
        if (options.Matrix is { } matrix)
        {
            _nucleotide = _protein = SchemeBuilder.FromMatrix(matrix, options);
            LetterEncoding encoding = _protein.Encoding;
            _unscoredLetters = SearchValues.Create([.. Letters.All.Where(letter => SchemeBuilder.RowOf(letter, matrix, encoding) < 0)]);
        }
    }

    public ScoringOptions Options { get; }

    /// <summary>The choice rests on the pair alone, so a result never changes with its batch.</summary>
    public ScoringScheme For(PreparedSequence query, PreparedSequence target) => For(CountsAsNucleotide(query) && CountsAsNucleotide(target));

    /// <summary>The scheme for sequences that all count as nucleotides, or do not.</summary>
    public ScoringScheme For(bool nucleotide) => nucleotide
        ? _nucleotide ??= SchemeBuilder.FromMatchScores(Options, nucleotide: true)
        : _protein ??= Options is { Match: null, Mismatch: null }
            ? SchemeBuilder.FromMatrix(SubstitutionMatrix.Get("BLOSUM62"), Options)
            : SchemeBuilder.FromMatchScores(Options, nucleotide: false);

    /// <summary>Whether a sequence leaves the choice of scheme to its partner. With a matrix there is no choice to make.</summary>
    public bool CountsAsNucleotide(PreparedSequence sequence) => Options.Matrix is null && Options.SequenceType switch
    {
        SequenceType.Nucleotide => true,
        SequenceType.Protein => false,
        _ => sequence.IsNucleotide,
    };

    /// <summary>Refuses a sequence with a letter that the matrix can score neither as itself nor as X or N.</summary>
    public void CheckLetters(PreparedSequence sequence)
    {
        int position = _unscoredLetters is null ? -1 : sequence.Letters.AsSpan().IndexOfAny(_unscoredLetters);
        if (position >= 0)
        {
            throw new SeqAlignException(
                "LetterNotInMatrix",
                $"Sequence '{sequence.Id}' has '{sequence.Letters[position]}' at position {position + 1}, which matrix '{Options.Matrix}' lacks; nor has it an X or N to stand in.");
        }
    }

    private static void Validate(ScoringOptions options)
    {
        (double? Value, string Name)[] values =
        [
            (options.Match, "-Match"), (options.Mismatch, "-Mismatch"),
            (options.Gap, "-Gap"), (options.GapOpen, "-GapOpen"), (options.GapExtend, "-GapExtend"),
        ];
        foreach ((double? value, string name) in values)
        {
            ScoreUnit.Check(value ?? 0, name);
        }

        if (options.Matrix is not null && (options.Match ?? options.Mismatch) is not null)
        {
            throw new SeqAlignException("InvalidScoring", "Give either -Matrix or -Match and -Mismatch, not both.");
        }

        if (options.Gap is not null && (options.GapOpen ?? options.GapExtend) is not null)
        {
            throw new SeqAlignException("InvalidScoring", "Give either -Gap (linear) or -GapOpen and -GapExtend (affine), not both.");
        }

        double match = options.Match ?? SchemeBuilder.DefaultMatch;
        double mismatch = options.Mismatch ?? SchemeBuilder.DefaultMismatch;
        if (mismatch >= match)
        {
            throw new SeqAlignException(
                "InvalidScoring",
                $"-Mismatch ({ScoreUnit.Format(mismatch)}) must be below -Match ({ScoreUnit.Format(match)}). It is a score, not a cost: a penalty is negative, as in -Mismatch -3.");
        }
    }
}
