using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Tables;

/// <summary>
/// The lesser of two affine costs, O(1) for each cell. A path takes a gap whole, so a gap that costs the same under
/// both pieces is still one alignment.
/// </summary>
internal sealed class TwoPieceRecurrence(PairProblem problem) : RowRecurrence(problem, stepSize: 1)
{
    public override int Lookback => 1;

    public override int ScoresInCell => Operations.Length + 1;

    private GapCosts Gaps => Problem.Scheme.Insertion;

    public override double ToScore(long value) => Problem.Scheme.Unit.ToScore(value);

    public override RowRecurrence For(PairProblem other) => new TwoPieceRecurrence(other);

    /// <summary>A long gap may go on at the short piece's price too, since that only overpays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void FillGaps(TableRow?[] rows, int row)
    {
        TableRow current = rows[row]!;
        TableRow? above = row > 0 ? rows[row - 1] : null;
        GapCosts shortPiece = Gaps, longPiece = Gaps.Long!;
        var none = new Cell(Cell.Impossible, Cell.Impossible, Cell.Impossible);
        long[] longInsertions = current.LongInsertion;
        long longDeletion = Cell.Impossible;
        Cell left = none;
        for (int column = 0; column < longInsertions.Length; column++)
        {
            Cell upper = above?[column] ?? none;
            Cell upperIfLong = upper with { Insertion = above?.LongInsertion[column] ?? Cell.Impossible };
            Cell leftIfLong = left with { Deletion = longDeletion };
            longInsertions[column] = upperIfLong.BeforeInsertion(longPiece.Existence) - longPiece.Extend;
            longDeletion = leftIfLong.BeforeDeletion(longPiece.Existence) - longPiece.Extend;
            current[column] = left = new Cell(
                current.Pair[column],
                Cell.Max(longInsertions[column], upper.BeforeInsertion(shortPiece.Existence) - shortPiece.Extend),
                Cell.Max(longDeletion, left.BeforeDeletion(shortPiece.Existence) - shortPiece.Extend));
        }
    }

    protected override IEnumerable<State> GapSources(State state, long score, Func<int, int, Cell> cellAt)
    {
        bool isInsertion = state.Last == EditOperation.Insertion;
        for (int length = 1; length <= (isInsertion ? state.Row : state.Column); length++)
        {
            int row = isInsertion ? state.Row - length : state.Row;
            int column = isInsertion ? state.Column : state.Column - length;
            IEnumerable<State> sources = StatesScoring(score + Gaps.OfLength(length), row, column, cellAt);
            foreach (State source in sources.Where(source => source.Last != state.Last))
            {
                yield return source;
            }

            // A longer gap would pass through this cell.
            if (cellAt(row, column)[state.Last] - (length * Gaps.Cheapest) < score)
            {
                yield break;
            }
        }
    }
}
