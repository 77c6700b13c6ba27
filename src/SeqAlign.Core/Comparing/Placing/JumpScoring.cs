using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Comparing.Placing;

/// <summary>
/// An affine scoring with one more move. A jump passes any letters of both sequences at one cost, so that a long gap
/// or a foreign stretch is one event.
/// </summary>
internal sealed class JumpScoring
{
    /// <summary>The side of <see cref="Scores"/>.</summary>
    public const int Codes = ScoringScheme.ByteCodes;

    private readonly sbyte[] _scores;

    private JumpScoring(SubstitutionMatrix matrix, int open, int extend, int jump, double bitsPerPoint)
    {
        Scheme = SchemeBuilder.FromMatrix(matrix, new ScoringOptions { GapOpen = open, GapExtend = extend });
        _scores = Scheme.ByteScores!;
        Open = open;
        Extend = extend;
        Jump = jump;
        BitsPerPoint = bitsPerPoint;
    }

    /// <summary>
    /// About the log odds, in bits, of sequences that differ at one base in a hundred. Up to five neighbouring bases
    /// are substitutions, which is cheaper than two small gaps, and more are a replacement.
    /// </summary>
    public static JumpScoring CloseBases { get; } =
        new(BaseMatrix(mismatch: -7), open: 14, extend: 1, jump: 35, bitsPerPoint: 1);

    /// <summary>blastn's scores, for other species and noisy reads.</summary>
    public static JumpScoring DistantBases { get; } =
        new(BaseMatrix(mismatch: -3), open: 7, extend: 2, jump: 40, bitsPerPoint: 0.9);

    /// <summary>blastp's.</summary>
    public static JumpScoring Proteins { get; } =
        new(SubstitutionMatrix.Get("BLOSUM62"), open: 12, extend: 1, jump: 40, bitsPerPoint: 0.385);

    /// <summary>The same scores without the jump, for the vector kernels.</summary>
    public ScoringScheme Scheme { get; }

    /// <summary>A row for each code of the query.</summary>
    public ReadOnlySpan<sbyte> Scores => _scores;

    public int Open { get; }

    public int Extend { get; }

    public int Jump { get; }

    public double BitsPerPoint { get; }

    /// <summary>The cheaper of a jump and a gap in each row that has letters.</summary>
    public int CostOf(int queryLetters, int targetLetters)
    {
        long Affine(int letters) => letters == 0 ? 0 : Open + ((letters - 1L) * Extend);
        return (int)Math.Min(Jump, Affine(queryLetters) + Affine(targetLetters));
    }

    /// <summary>The score of the first query letters against as many of the target, without gaps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long ScoreOf(ReadOnlySpan<ushort> query, ReadOnlySpan<ushort> target)
    {
        long score = 0;
        for (int column = 0; column < query.Length; column++)
        {
            score += _scores[(query[column] * Codes) + target[column]];
        }

        return score;
    }

    /// <summary>Gaps that touch may be one jump.</summary>
    public long ScoreOf(EditPath path, ReadOnlySpan<ushort> query, ReadOnlySpan<ushort> target)
    {
        query = query[path.QueryStart..];
        target = target[path.TargetStart..];
        long score = 0;
        (int Query, int Target) passed = default;
        foreach (EditRun run in path.Runs)
        {
            if (run.Operation == EditOperation.Pair)
            {
                score += ScoreOf(query[..run.Length], target) - CostOf(passed.Query, passed.Target);
                passed = default;
            }
            else
            {
                passed = (passed.Query + run.QueryLetters, passed.Target + run.TargetLetters);
            }

            query = query[run.QueryLetters..];
            target = target[run.TargetLetters..];
        }

        return score - CostOf(passed.Query, passed.Target);
    }

    /// <summary>An unknown base is missing, and speaks neither for a place nor against it.</summary>
    private static SubstitutionMatrix BaseMatrix(int mismatch)
    {
        const string Bases = "ACGT";
        const int Match = 2;
        double[,] scores = new double[Bases.Length + 1, Bases.Length + 1];
        for (int cell = 0; cell < Bases.Length * Bases.Length; cell++)
        {
            (int row, int column) = Math.DivRem(cell, Bases.Length);
            scores[row, column] = row == column ? Match : mismatch;
        }

        return new SubstitutionMatrix(nameof(Bases), Bases + "N", scores);
    }
}
