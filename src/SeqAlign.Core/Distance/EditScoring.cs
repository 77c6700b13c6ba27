using SeqAlign.Distance.Words;
using SeqAlign.Model;
using SeqAlign.Scoring;
using SeqAlign.Sequences;

namespace SeqAlign.Distance;

/// <summary>
/// Edit costs as an alignment's scoring. The vector kernels want one gap cost for both rows, so unequal ones are
/// levelled by a bonus for each letter of a sequence that every path uses whole; the distance takes that back out.
/// </summary>
internal sealed class EditScoring
{
    private const int MostMatrixLetters = 2048;
    private const double SwapCost = 1;

    private readonly EditCosts _costs;
    private readonly bool _caseSensitive;
    private readonly MatchTable? _codes;
    private readonly long _insertion, _deletion, _substitution, _queryBonus, _targetBonus;
    private readonly int _gapRow;
    private readonly ScoringScheme? _withoutMatrix;

    public EditScoring(EditDistanceOptions options)
    {
        EditCosts costs = _costs = options.Costs;
        _caseSensitive = options.CaseSensitive;
        _codes = options.Codes;
        double insertion = Check(costs.Insertion, Term.InsertionCost);
        double deletion = Check(costs.Deletion, Term.DeletionCost);
        double substitution = Check(costs.Substitution, Term.SubstitutionCost);
        double[] listed = costs.Matrix is null ? [] : [.. SchemeBuilder.CheckedValues(costs.Matrix)];
        if (listed.Any(cost => cost < 0))
        {
            throw new SeqAlignException(
                "InvalidScoring",
                $"Matrix '{costs.Matrix}' has negative values, but {Term.CostMatrix} takes costs: "
                + $"0 for no edit, more for a greater one.");
        }

        Unit = ScoreUnit.Of([insertion, deletion, substitution, options.Transposition ? SwapCost : 0, .. listed]);
        _insertion = Unit.ToSteps(insertion);
        _deletion = Unit.ToSteps(deletion);
        _substitution = Unit.ToSteps(substitution);
        _gapRow = costs.Matrix?.IndexOf(SubstitutionMatrix.GapLetter, caseSensitive: true) ?? -1;
        if (!HasGapsByLetter)
        {
            // A bonus rather than a charge where there is a choice, since pruning counts on matches not losing.
            if (options.Mode == EditDistanceMode.Global && _deletion > _insertion)
            {
                _targetBonus = _deletion - _insertion;
            }
            else
            {
                _queryBonus = _insertion - _deletion;
            }
        }

        long bonus = _queryBonus + _targetBonus;
        _withoutMatrix = costs.Matrix is null ? Scheme(new SubstitutionScores(bonus, bonus - _substitution), []) : null;
    }

    public ScoreUnit Unit { get; }

    /// <summary>Whether every edit costs one <see cref="Unit"/>.</summary>
    public bool AreAllAlike => _withoutMatrix is { HasUnitCosts: true };

    private bool HasGapsByLetter => _gapRow >= 0 && (_costs.Insertion is null || _costs.Deletion is null);

    /// <summary>The scheme for codes that index <paramref name="letters"/>.</summary>
    public ScoringScheme SchemeFor(IReadOnlyList<int> letters)
    {
        long bonus = _queryBonus + _targetBonus;
        SubstitutionMatrix? matrix = _costs.Matrix;
        if (matrix is null && !HasWiderMatches(letters))
        {
            return _withoutMatrix!;
        }

        int size = Math.Max(1, letters.Count);
        if (size > MostMatrixLetters)
        {
            throw new SeqAlignException(
                "AlphabetTooLarge",
                $"The pair has {size} different characters, "
                + $"and with {Term.CostMatrix} or {Term.Iupac} the limit is {MostMatrixLetters}.");
        }

        int[] rows = [.. letters.DefaultIfEmpty().Select(letter => matrix is null ? -1 : RowOf(letter, matrix))];
        long[] table = new long[size * size];
        for (int cell = 0; cell < table.Length; cell++)
        {
            (int query, int target) = Math.DivRem(cell, size);
            bool isListed = rows[query] >= 0 && rows[target] >= 0;
            long unlistedCost = query == target || _codes?.Matches(letters[query], letters[target]) == true
                ? 0
                : _substitution;
            long cost = isListed ? Unit.ToSteps(matrix!.At(rows[query], rows[target])) : unlistedCost;
            table[cell] = bonus - cost;
        }

        return Scheme(new SubstitutionScores(table, size), rows);
    }

    /// <summary>What a path's score is above minus its cost.</summary>
    public long Bonus(int queryLength, int targetLength) => (queryLength * _queryBonus) + (targetLength * _targetBonus);

    public SwapTable WithSwaps(PairProblem problem) =>
        new(problem, matchScore: _queryBonus + _targetBonus, Unit.ToSteps(SwapCost));

    private bool HasWiderMatches(IReadOnlyList<int> letters) => _codes is not null
        && letters.Where(letter => letter < WordPattern.AsciiCount)
            .Any(one => letters.Any(other => other != one && _codes.Matches(one, other)));

    private static double Check(double? cost, Term name)
    {
        if (cost < 0)
        {
            throw new SeqAlignException(
                "InvalidScoring", $"{name} is {ScoreUnit.Format(cost.Value)}; a cost cannot be negative.");
        }

        return ScoreUnit.Check(cost ?? 1, name);
    }

    /// <summary>A letter's row of the matrix, or -1. A hyphen in a text is a letter, not the matrix's gap.</summary>
    private int RowOf(int letter, SubstitutionMatrix matrix) =>
        letter is SubstitutionMatrix.GapLetter or > char.MaxValue ? -1 : matrix.IndexOf((char)letter, _caseSensitive);

    private ScoringScheme Scheme(SubstitutionScores scores, int[] rows) => new(
        scores,
        Gaps(_costs.Insertion, _insertion - _queryBonus, rows, row => _costs.Matrix!.At(row, _gapRow)),
        Gaps(_costs.Deletion, _deletion - _targetBonus, rows, column => _costs.Matrix!.At(_gapRow, column)),
        Unit)
    {
        IsForText = true,
    };

    private GapCosts Gaps(double? given, long cost, int[] rows, Func<int, double> listed)
    {
        if (_gapRow < 0 || given is not null)
        {
            return new GapCosts(cost, cost);
        }

        long[] byLetter = [.. rows.Select(row => row < 0 ? cost : Unit.ToSteps(listed(row)))];
        return new GapCosts(byLetter, used: [.. Enumerable.Range(0, rows.Length)]);
    }
}
