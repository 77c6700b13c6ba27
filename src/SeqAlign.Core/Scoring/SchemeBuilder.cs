using SeqAlign.Sequences;

namespace SeqAlign.Scoring;

/// <summary>Fills in BLAST's defaults and scales a scoring to integers.</summary>
internal static class SchemeBuilder
{
    public const double DefaultMatch = 2;
    public const double DefaultMismatch = -3;

    // BLAST's gap costs, with the first letter's extension counted into the opening.
    private const double ProteinGapOpen = 12;
    private const double ProteinGapExtend = 1;
    private const double NucleotideGapOpen = 7;
    private const double NucleotideGapExtend = 2;

    // blastn's scores for two letters that may be the same base.
    private const double AgainstUnknown = -2;
    private const double AgainstAmbiguous = -1;

    public static ScoringScheme FromMatchScores(ScoringOptions options, Alphabet alphabet)
    {
        double match = options.Match ?? DefaultMatch;
        double mismatch = options.Mismatch ?? DefaultMismatch;
        (double open, double extend) = GapValues(options, proteinMatrix: false);
        var unit = ScoreUnit.Of([match, mismatch, open, extend, .. OtherValues(options)]);
        GapCosts gaps = UniformGaps(open, extend, options, unit);
        var encoding = new LetterEncoding(options.CaseSensitive, alphabet != Alphabet.Protein, options.SoftMask);
        bool isIupac = alphabet == Alphabet.Iupac;
        char[] unknown = [.. Letters.All.Where(
            letter => encoding.Masks(letter) || (isIupac && Nucleotides.IsAmbiguous(letter)))];
        long AgainstAnyOf(char one, char other) => unit.ToSteps(isIupac ? IupacScore(one, other, encoding) : mismatch);
        var scores = new SubstitutionScores(unit.ToSteps(match), unit.ToSteps(mismatch));
        return new ScoringScheme(scores.Except(unknown, encoding, AgainstAnyOf), gaps, gaps, unit)
        {
            Encoding = encoding,
            UnknownCodes = unknown.Aggregate(0UL, (codes, letter) => codes | (1UL << encoding.Code(letter))),
            Text = new ScoringText(
                $"match {ScoreUnit.Format(match)} mismatch {ScoreUnit.Format(mismatch)}",
                DescribeGaps(open, extend, options),
                options.SoftMask,
                isIupac),
        };
    }

    public static ScoringScheme FromMatrix(SubstitutionMatrix matrix, ScoringOptions options)
    {
        var encoding = new LetterEncoding(options.CaseSensitive, ScoresUracilAsThymine(matrix), options.SoftMask);
        int gapRow = matrix.IndexOf(SubstitutionMatrix.GapLetter, caseSensitive: true);
        bool gapsByLetter = gapRow >= 0 && options is { Gap: null, GapOpen: null, GapExtend: null };
        if (gapsByLetter && options.LongGapOpen is not null)
        {
            throw new SeqAlignException(
                "InvalidScoring",
                $"{Term.LongGapOpen} needs gap costs by length, not by letter: add {Term.Gap} or {Term.GapOpen}.");
        }

        (double open, double extend) = gapsByLetter ? (0, 0) : GapValues(options, proteinMatrix: !matrix.IsNucleotide);
        var unit = ScoreUnit.Of([.. CheckedValues(matrix), open, extend, .. OtherValues(options)]);

        Dictionary<int, int> rowOfCode = RowsByCode(matrix, encoding);
        long StepsAt(int row, int column) => unit.ToSteps(matrix.At(row, column));
        GapCosts uniform = UniformGaps(open, extend, options, unit);
        GapCosts insertion = gapsByLetter ? CostsByLetter(rowOfCode, row => StepsAt(row, gapRow)) : uniform;
        GapCosts deletion = gapsByLetter ? CostsByLetter(rowOfCode, column => StepsAt(gapRow, column)) : uniform;
        return new ScoringScheme(ScoresByCode(rowOfCode, StepsAt), insertion, deletion, unit)
        {
            Encoding = encoding,
            Matrix = matrix,
            UnknownCodes = options.SoftMask ? 1UL << Letters.MaskedCode : 0,
            Text = new ScoringText(
                BuiltInMatrices.DistinctName(matrix),
                gapsByLetter ? "by letter" : DescribeGaps(open, extend, options),
                options.SoftMask,
                IsIupac: false),
        };
    }

    /// <summary>
    /// Whether, for some pair, the costs have two pieces and a gap would gain by being cut in two, as its second letter
    /// costs more than its first.
    /// </summary>
    public static bool HasUnevenPieces(ScoringOptions options)
    {
        bool IsUneven(bool proteinMatrix)
        {
            (double open, double extend) = GapValues(options, proteinMatrix);
            var unit = ScoreUnit.Of([open, extend, .. OtherValues(options)]);
            return UniformGaps(open, extend, options, unit) is { Long: not null, Existence: < 0 };
        }

        return options.LongGapOpen is not null
            && (IsUneven(options.Matrix is { IsNucleotide: false }) || IsUneven(MayTakeProteinMatrix(options)));
    }

    /// <summary>The row that scores a letter: its own, else X's, else N's in a nucleotide matrix, else -1.</summary>
    public static int RowOf(char letter, SubstitutionMatrix matrix, LetterEncoding encoding)
    {
        if (encoding.Masks(letter))
        {
            letter = matrix.IsNucleotide ? 'N' : 'X';
        }

        int row = matrix.IndexOf(letter, encoding.CaseSensitive);
        if (row < 0 && encoding.UracilIsThymine && "TUtu".IndexOf(letter) is >= 0 and int twin)
        {
            row = matrix.IndexOf("UTut"[twin], encoding.CaseSensitive);
        }

        row = row >= 0 ? row : matrix.IndexOf('X', caseSensitive: false);
        return row < 0 && matrix.IsNucleotide ? matrix.IndexOf('N', caseSensitive: false) : row;
    }

    /// <summary>Every value of a matrix, refusing one that cannot be scored exactly.</summary>
    public static IEnumerable<double> CheckedValues(SubstitutionMatrix matrix)
    {
        for (int row = 0; row < matrix.Letters.Length; row++)
        {
            Message what = $"A score in row '{matrix.Letters[row]}' of matrix '{matrix}'";
            for (int column = 0; column < matrix.Letters.Length; column++)
            {
                yield return ScoreUnit.Check(matrix.At(row, column), what);
            }
        }
    }

    /// <summary>The default score of two letters of which one or both are ambiguous.</summary>
    private static double IupacScore(char one, char other, LetterEncoding encoding)
    {
        int first = encoding.Masks(one) ? Nucleotides.AnyBase : Nucleotides.BasesOf(one);
        int second = encoding.Masks(other) ? Nucleotides.AnyBase : Nucleotides.BasesOf(other);
        if ((first & second) == 0)
        {
            return DefaultMismatch;
        }

        return first == Nucleotides.AnyBase || second == Nucleotides.AnyBase ? AgainstUnknown : AgainstAmbiguous;
    }

    private static bool ScoresUracilAsThymine(SubstitutionMatrix matrix)
    {
        int thymine = matrix.IndexOf('T', caseSensitive: false);
        int uracil = matrix.IndexOf('U', caseSensitive: false);
        bool AgreeOn(int other) => matrix.At(thymine, other) == matrix.At(uracil, other)
            && matrix.At(other, thymine) == matrix.At(other, uracil);

        bool lacksOne = thymine < 0 || uracil < 0;
        return matrix.IsNucleotide && (lacksOne || Enumerable.Range(0, matrix.Letters.Length).All(AgreeOn));
    }

    private static Dictionary<int, int> RowsByCode(SubstitutionMatrix matrix, LetterEncoding encoding)
    {
        Dictionary<int, int> rowOfCode = [];
        foreach (char letter in Letters.All)
        {
            if (RowOf(letter, matrix, encoding) is >= 0 and int row)
            {
                rowOfCode.TryAdd(encoding.Code(letter), row);
            }
        }

        return rowOfCode.Count > 0
            ? rowOfCode
            : throw new SeqAlignException("InvalidMatrix", $"Matrix '{matrix}' scores none of the letters A to Z.");
    }

    private static SubstitutionScores ScoresByCode(Dictionary<int, int> rowOfCode, Func<int, int, long> stepsAt)
    {
        long[] table = new long[Letters.CodeCount * Letters.CodeCount];
        foreach ((int query, int row) in rowOfCode)
        {
            foreach ((int target, int column) in rowOfCode)
            {
                table[(query * Letters.CodeCount) + target] = stepsAt(row, column);
            }
        }

        return new SubstitutionScores(table, Letters.CodeCount);
    }

    private static GapCosts CostsByLetter(Dictionary<int, int> rowOfCode, Func<int, long> scoreOfRow)
    {
        long[] costs = new long[Letters.CodeCount];
        foreach ((int code, int row) in rowOfCode)
        {
            costs[code] = Math.Abs(scoreOfRow(row));
        }

        return new GapCosts(costs, rowOfCode.Keys);
    }

    private static (double Open, double Extend) GapValues(ScoringOptions options, bool proteinMatrix) => (
        Math.Abs(options.Gap ?? options.GapOpen ?? (proteinMatrix ? ProteinGapOpen : NucleotideGapOpen)),
        Math.Abs(options.Gap ?? options.GapExtend ?? (proteinMatrix ? ProteinGapExtend : NucleotideGapExtend)));

    private static bool MayTakeProteinMatrix(ScoringOptions options) =>
        options is { HasDefaultScores: true } or { Matrix.IsNucleotide: false };

    private static (double Open, double Extend)? LongGapValues(ScoringOptions options) =>
        options is { LongGapOpen: { } open, LongGapExtend: { } extend } ? (Math.Abs(open), Math.Abs(extend)) : null;

    /// <summary>What must be whole steps, besides the scores of letters and the affine costs.</summary>
    private static double[] OtherValues(ScoringOptions options) =>
        [options.AlsoExact, options.LongGapOpen ?? 0, options.LongGapExtend ?? 0];

    private static GapCosts UniformGaps(double open, double extend, ScoringOptions options, ScoreUnit unit)
    {
        var affine = new GapCosts(unit.ToSteps(open), unit.ToSteps(extend));
        return LongGapValues(options) is { } piece
            ? GapCosts.LesserOf(affine, new GapCosts(unit.ToSteps(piece.Open), unit.ToSteps(piece.Extend)))
            : affine;
    }

    private static string DescribeGaps(double open, double extend, ScoringOptions options)
    {
        static string Both(double first, double further) => $"{ScoreUnit.Format(first)}/{ScoreUnit.Format(further)}";

        string affine = open == extend ? ScoreUnit.Format(open) : Both(open, extend);
        return LongGapValues(options) is { } piece ? $"{affine} or {Both(piece.Open, piece.Extend)}" : affine;
    }
}
