using SeqAlign.Sequences;

namespace SeqAlign.Scoring;

/// <summary>A scoring with every default settled and every value in whole steps of <see cref="Unit"/>.</summary>
internal sealed class ScoringScheme(SubstitutionScores scores, GapCosts insertion, GapCosts deletion, ScoreUnit unit)
{
    /// <summary>Without case, every code is below this. It is the side of <see cref="ByteScores"/>.</summary>
    public const int ByteCodes = 32;

    private ScoringScheme? _transposed;
    private sbyte[]? _byteScores;

    public SubstitutionScores Scores { get; } = scores;

    /// <summary>Query letters against a gap.</summary>
    public GapCosts Insertion { get; } = insertion;

    /// <summary>Target letters against a gap.</summary>
    public GapCosts Deletion { get; } = deletion;

    public ScoreUnit Unit { get; } = unit;

    public LetterEncoding Encoding { get; init; }

    /// <summary>Set where codes stand for any characters, and <see cref="Encoding"/> does not apply.</summary>
    public bool IsForText { get; init; }

    /// <summary>The matrix behind <see cref="Scores"/>; null for match and mismatch scores.</summary>
    public SubstitutionMatrix? Matrix { get; init; }

    /// <summary>A bit for each code that does not match even itself: ambiguous and masked letters.</summary>
    public ulong UnknownCodes { get; init; }

    public ScoringText Text { get; init; } = new("", "", SoftMask: false, IsIupac: false);

    /// <summary>The Scoring property of results, such as <c>BLOSUM62 gap 12/1</c>.</summary>
    public string Description => field ??= Text.ToString();

    public bool HasLinearGaps { get; } = insertion.IsLinear && deletion.IsLinear;

    /// <summary>
    /// One pair of affine costs for both rows, opening no cheaper than extending. A gap then never gains by being
    /// cut in two, so it may open from a cell's best state whichever that is, which the vector kernels rely on.
    /// </summary>
    public bool HasPlainGaps { get; } = !insertion.IsByLetter && !deletion.IsByLetter
        && insertion.Open == deletion.Open && insertion.Extend == deletion.Extend && insertion.Open >= insertion.Extend
        && insertion.Long is null;

    /// <summary>
    /// Whether a gap pays the lesser of two affine costs, the same in both rows. Such gaps are not plain, so whatever
    /// assumes affine costs leaves them alone. Kernels see them only where a gap never gains by being cut in two:
    /// <see cref="ScoringRules"/> makes any others costs by length.
    /// </summary>
    public bool HasLongGaps => Insertion.Long is not null;

    /// <summary>Whether gaps are plain or in two pieces, which stripes, strips and wavefronts all take.</summary>
    public bool HasConcaveGaps => HasPlainGaps || HasLongGaps;

    /// <summary>How many scores of each cell a table needs to go on from a row.</summary>
    public int ScoresOnEdge => 1 + (HasLinearGaps ? 0 : 1) + (HasLongGaps ? 1 : 0);

    /// <summary>
    /// Whether any pair of letters scores more than a gap letter in each row, as under blastn's scores. A gap then
    /// never turns a corner on a best path, even if it need not open again, so one gap state can serve both directions.
    /// </summary>
    public bool GapsNeverMeet => HasPlainGaps && Scores.Lowest > -2 * Insertion.Extend;

    /// <summary>Levenshtein's scoring: equal letters are free and every edit costs one step.</summary>
    public bool HasUnitCosts =>
        HasPlainGaps && Insertion is { Open: 1, Extend: 1 } && Scores is { IsTable: false, Match: 0, Mismatch: -1 };

    /// <summary>
    /// The scores as 32 rows of 32 bytes for vector look-ups, with the lowest score, or 0 if that is lower, against
    /// code 0, which pads. Null where a score or a code does not fit.
    /// </summary>
    public sbyte[]? ByteScores => FitsBytes ? _byteScores ??= ToByteScores() : null;

    /// <summary>The most that one column changes a score, either way.</summary>
    public long LargestStep { get; } = Math.Max(
        Math.Max(scores.Highest, -scores.Lowest), Math.Max(insertion.Dearest, deletion.Dearest));

    /// <summary>The same scoring with query and target exchanged.</summary>
    public ScoringScheme Transposed => _transposed ??= new ScoringScheme(Scores.Transpose(), Deletion, Insertion, Unit)
    {
        Encoding = Encoding,
        IsForText = IsForText,
        UnknownCodes = UnknownCodes,
        Text = Text,
        _transposed = this,
    };

    /// <summary>Under two-piece costs, the same scoring with the short piece alone.</summary>
    public ScoringScheme WithShortGaps => field ??= With(new GapCosts(Insertion.Open, Insertion.Extend));

    private bool FitsBytes =>
        !IsForText && !Encoding.CaseSensitive && Scores is { Highest: <= sbyte.MaxValue, Lowest: >= sbyte.MinValue };

    public bool IsMatch(int query, int target) => query == target && ((UnknownCodes >> query) & 1) == 0;

    /// <summary>Whether a letter is masked, or is N, X or an ambiguity code that these scores know as one.</summary>
    public bool IsUnknown(char letter, bool nucleotide) =>
        ((UnknownCodes >> Encoding.Code(letter)) & 1) != 0
        || letter is 'X' or 'x'
        || (nucleotide && letter is 'N' or 'n');

    /// <summary>The score of two letters, in the user's units.</summary>
    public double ScoreOf(char query, char target) =>
        Unit.ToScore(Scores[Encoding.Code(query), Encoding.Code(target)]);

    /// <summary>Refuses so many columns that their score could pass what a double holds exactly.</summary>
    public void CheckRange(long columns)
    {
        if ((double)columns * LargestStep > Unit.LargestExactTotal)
        {
            throw new SeqAlignException(
                "ScoreTooLarge",
                $"With scores as large as {ScoreUnit.Format(Unit.ToScore(LargestStep))}, {columns} letters "
                + "could score past 2^53, where a Score is no longer exact. Scale the scores down.");
        }
    }

    private ScoringScheme With(GapCosts gaps) =>
        new(Scores, gaps, gaps, Unit) { Encoding = Encoding, Matrix = Matrix, UnknownCodes = UnknownCodes };

    private sbyte[] ToByteScores()
    {
        sbyte[] bytes = new sbyte[ByteCodes * ByteCodes];
        for (int cell = 0; cell < bytes.Length; cell++)
        {
            (int query, int target) = Math.DivRem(cell, ByteCodes);
            bytes[cell] = (sbyte)(target == 0 ? Math.Min(0, Scores.Lowest) : Scores[query, target]);
        }

        return bytes;
    }
}
