using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Tables;

/// <summary>
/// Any cost by length (Waterman, Smith and Beyer 1976): a gap is taken whole, from a state other than its own.
/// A cell takes O(m + n), or O(longest gap) where that is bounded.
/// </summary>
internal sealed class GeneralGapRecurrence : RowRecurrence
{
    /// <summary>Gap lengths tried over the whole table; some ten seconds of work.</summary>
    public const double MostSteps = 3e10;

    // What a cell costs apart from its gaps, in gap lengths tried.
    private const double StepsPerCell = 8;

    // Fewer vectors than this do not repay the search for the best lane.
    private const int FewestVectors = 4;

    private readonly GapCostTable _table;
    private readonly long[] _costs, _costsBackwards, _notDeletion;

    public GeneralGapRecurrence(PairProblem problem, GapCostTable table)
        : base(problem, GapCostTable.StepSize(problem.Scheme))
    {
        if (!IsAffordable(problem.Rows, problem.Columns, table))
        {
            Message wayOut = table.MaximumLength < Math.Max(problem.Rows, problem.Columns)
                ? (Message)$"Lower {Term.MaximumGapLength}"
                : $"Bound the gaps with {Term.MaximumGapLength}, at 20 for example";
            throw new SeqAlignException(
                "PairTooLarge",
                $"{problem.Rows} x {problem.Columns} letters are too many for gap costs by length, which take "
                + $"cubic time. {wayOut}, or use {Term.GapOpen} and {Term.GapExtend} alone.");
        }

        _table = table;
        int longest = Math.Max(problem.Rows, problem.Columns);
        _costs = table.Costs(problem.Scheme, longest, columns: (long)problem.Rows + problem.Columns);
        _costsBackwards = [.. _costs.AsEnumerable().Reverse()];
        _notDeletion = new long[problem.Columns + 1];
    }

    public override int Lookback => Math.Max(1, Math.Min(Problem.Rows, LongestGap));

    private int LongestGap => _costs.Length - 1;

    public static bool IsAffordable(int rows, int columns, GapCostTable table)
    {
        double cells = (rows + 1.0) * (columns + 1.0);
        int gapsPerCell = Math.Min(rows / 2, table.MaximumLength) + Math.Min(columns / 2, table.MaximumLength);
        return cells * (gapsPerCell + StepsPerCell) <= MostSteps;
    }

    public override double ToScore(long value) => GapCostTable.ToScore(value);

    public override RowRecurrence For(PairProblem other) => new GeneralGapRecurrence(other, _table);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void FillGaps(TableRow?[] rows, int row)
    {
        TableRow current = rows[row]!;
        Array.Fill(current.Insertion, Cell.Impossible);
        for (int length = Math.Min(row, LongestGap); length > 0; length--)
        {
            OfferInsertions(rows[row - length]!, _costs[length], current.Insertion);
        }

        for (int column = 0; column < _notDeletion.Length; column++)
        {
            int longest = Math.Min(column, LongestGap);
            ReadOnlySpan<long> sources = _notDeletion.AsSpan(column - longest, longest);
            current.Deletion[column] = BestDifference(sources, _costsBackwards.AsSpan(LongestGap - longest));
            _notDeletion[column] = Cell.Max(current.Pair[column], current.Insertion[column]);
        }
    }

    protected override IEnumerable<State> GapSources(State state, long score, Func<int, int, Cell> cellAt)
    {
        bool isInsertion = state.Last == EditOperation.Insertion;
        int longest = Math.Min(isInsertion ? state.Row : state.Column, LongestGap);
        IEnumerable<State> SourcesOfGap(int length) => isInsertion
            ? StatesScoring(score + _costs[length], state.Row - length, state.Column, cellAt)
            : StatesScoring(score + _costs[length], state.Row, state.Column - length, cellAt);

        return Enumerable.Range(1, longest)
            .SelectMany(SourcesOfGap)
            .Where(source => source.Last != state.Last);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void OfferInsertions(TableRow source, long cost, long[] insertions)
    {
        long[] pair = source.Pair;
        long[] deletion = source.Deletion;
        int column = 0;
        for (; column <= insertions.Length - Vector<long>.Count; column += Vector<long>.Count)
        {
            Vector<long> notInsertion = Vector.Max(new Vector<long>(pair, column), new Vector<long>(deletion, column));
            Vector<long> offered = notInsertion - new Vector<long>(cost);
            Vector.Max(offered, new Vector<long>(insertions, column)).CopyTo(insertions, column);
        }

        for (; column < insertions.Length; column++)
        {
            insertions[column] = Math.Max(insertions[column], Math.Max(pair[column], deletion[column]) - cost);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long BestDifference(ReadOnlySpan<long> scores, ReadOnlySpan<long> costs)
    {
        long best = Cell.Impossible;
        int index = 0;
        if (scores.Length > FewestVectors * Vector<long>.Count)
        {
            var lanes = new Vector<long>(best);
            for (; index < scores.Length - Vector<long>.Count; index += Vector<long>.Count)
            {
                lanes = Vector.Max(lanes, new Vector<long>(scores[index..]) - new Vector<long>(costs[index..]));
            }

            for (int lane = 0; lane < Vector<long>.Count; lane++)
            {
                best = Cell.Max(best, lanes[lane]);
            }
        }

        for (; index < scores.Length; index++)
        {
            best = Cell.Max(best, scores[index] - costs[index]);
        }

        return best;
    }
}
