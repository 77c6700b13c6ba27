using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Wavefronts;

/// <summary>
/// A global pair's scores, turned into costs that are 0 for its best pair of letters (Eizenga and Paten 2022). Every
/// letter is credited with half that best score, so that score = (best * letters - unit * cost) / 2.
/// </summary>
internal sealed class PairCosts
{
    /// <summary>Codes must be below this, so that a byte can hold a code, a mark or the end of a sequence.</summary>
    public const int CodeLimit = 126;

    /// <summary>No step may cost more, since the fronts that far back have to be at hand.</summary>
    public const int DearestStep = 64;

    // A long gap opens from the best rows alone, which are all kept, so it may cost more.
    private const int DearestLongOpening = 1024;

    // Each distinct cost of a substitution takes one more pass over a front.
    private const int MostSubstitutionCosts = 8;

    private readonly SubstitutionScores _scores;
    private readonly long _bestScore;
    private readonly long _letters;
    private readonly long _unit;

    private PairCosts(PairProblem problem, int[] queryCodes, int[] targetCodes, long[] scores)
    {
        _scores = problem.Scheme.Scores;
        _bestScore = scores.Max();
        _letters = (long)problem.Rows + problem.Columns;
        QueryCodes = queryCodes;
        TargetCodes = targetCodes;
        long existence = 2 * problem.Scheme.Insertion.Existence;
        long extend = (2 * problem.Scheme.Insertion.Extend) + _bestScore;
        long[] substitutions = [.. scores.Where(score => score < _bestScore).Select(score => 2 * (_bestScore - score))];
        GapCosts? longPiece = problem.Scheme.Insertion.Long;
        long longExistence = 2 * longPiece?.Existence ?? existence;
        long longExtend = (2 * longPiece?.Extend) + _bestScore ?? extend;
        long[] steps = [.. substitutions, existence, longExistence, longExtend];
        _unit = Math.Max(1, steps.Aggregate(extend, ScoreUnit.Gcd));
        HasLongGaps = longPiece is not null;
        LongExistence = (int)Math.Min(longExistence / _unit, DearestLongOpening + 1);
        LongExtend = ToStep(longExtend);
        Existence = ToStep(existence);
        Extend = ToStep(extend);
        Substitutions = [.. substitutions.Select(ToStep).Order()];
        LargestStep = Substitutions.Append(Existence + Extend).Max();
    }

    /// <summary>The codes that occur in the query.</summary>
    public int[] QueryCodes { get; }

    /// <summary>The codes that occur in the target.</summary>
    public int[] TargetCodes { get; }

    /// <summary>What a gap costs once, beyond its letters.</summary>
    public int Existence { get; }

    /// <summary>What each letter of a gap costs.</summary>
    public int Extend { get; }

    public bool HasLongGaps { get; }

    /// <summary>That of the long piece of two-piece costs; otherwise <see cref="Existence"/> again.</summary>
    public int LongExistence { get; }

    /// <summary>Likewise, and so the least that any letter of a gap costs.</summary>
    public int LongExtend { get; }

    /// <summary>The distinct costs above 0 that a pair of letters can have, cheapest first.</summary>
    public int[] Substitutions { get; }

    /// <summary>The dearest step, but for the opening of a long gap.</summary>
    public int LargestStep { get; }

    /// <summary>How far back the fronts lie from which a front grows.</summary>
    public int Lookback => Math.Max(LargestStep, LongExistence + LongExtend);

    /// <summary>The costs of a pair with concave gaps; null where they are too many or too unlike.</summary>
    public static PairCosts? Of(PairProblem problem)
    {
        if (CodesIn(problem.Query.Span) is not { } queryCodes || CodesIn(problem.Target.Span) is not { } targetCodes)
        {
            return null;
        }

        SubstitutionScores scores = problem.Scheme.Scores;
        long[] distinct = [.. queryCodes.SelectMany(_ => targetCodes, (one, other) => scores[one, other]).Distinct()];
        var costs = new PairCosts(problem, queryCodes, targetCodes, distinct);
        bool isUsable = costs is { LongExtend: > 0, LargestStep: <= DearestStep, Lookback: <= DearestLongOpening };
        return isUsable && costs.Substitutions.Length <= MostSubstitutionCosts ? costs : null;
    }

    /// <summary>The cost of a code of the query against a code of the target.</summary>
    public int OfPair(int query, int target) => ToStep(2 * (_bestScore - _scores[query, target]));

    public int OfGap(int length) => Math.Min(Existence + (length * Extend), LongExistence + (length * LongExtend));

    public long ToScore(int cost) => ((_bestScore * _letters) - (_unit * cost)) / 2;

    /// <summary>The most that a path may cost and still reach a score; negative where none can.</summary>
    public long MostCostToReach(long score)
    {
        long allowance = (_bestScore * _letters) - (2 * score);
        return allowance < 0 ? -1 : allowance / _unit;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[]? CodesIn(ReadOnlySpan<ushort> letters)
    {
        if (letters.ContainsAnyExceptInRange<ushort>(0, CodeLimit - 1))
        {
            return null;
        }

        bool[] occurs = new bool[byte.MaxValue + 1];
        foreach (ushort code in letters)
        {
            occurs[(byte)code] = true;
        }

        return [.. Enumerable.Range(0, CodeLimit).Where(code => occurs[code])];
    }

    private int ToStep(long cost) => (int)Math.Clamp(cost / _unit, -1, DearestStep + 1);
}
