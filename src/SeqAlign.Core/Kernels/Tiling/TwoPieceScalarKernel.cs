using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Tiling;

/// <summary>
/// Two-piece costs in 64 bits, one cell at a time, with a gap state for each piece and direction. It takes what stripes
/// cannot: scores past 32 bits, and barred pairs. A gap opens from a cell's best state, since it never gains by being
/// cut in two. Its oracle is the tests' Reference.Score.
/// </summary>
internal sealed class TwoPieceScalarKernel : ITileKernel
{
    private readonly RowScores _rowScores = new();

    // Row by row from row 1, each with its cell of the left edge.
    private long[] _table = [];

    public string Name => "the scalar kernel";

    public ScoredCell Fill(in Tile tile, Edge bottom, Edge right) => Fill(tile, bottom, right, keepsTable: false);

    public ScoredCell FillTable(in Tile tile, Edge bottom, Edge right)
    {
        int cells = tile.Height * (tile.Width + 1);
        _table = _table.Length < cells ? new long[cells] : _table;
        return Fill(tile, bottom, right, keepsTable: true);
    }

    public void Trace(in Tile tile, TraceCursor cursor) =>
        TwoPieceTrace.Run(new Table(_table, tile.Width + 1), tile, cursor);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ScoredCell Fill(in Tile tile, Edge bottom, Edge right, bool keepsTable)
    {
        GapCosts shortPiece = tile.Scheme.Insertion, longPiece = shortPiece.Long!;
        long floor = tile.Problem.Boundary.StartsAnywhere ? 0 : Cell.Impossible;
        int width = tile.Width;
        long[] cells = bottom.Best, insertions = bottom.Gap, longInsertions = bottom.LongGap;
        Array.Copy(tile.Top.Best, cells, width + 1);
        Array.Copy(tile.Top.Gap, insertions, width + 1);
        Array.Copy(tile.Top.LongGap, longInsertions, width + 1);
        right.Best[0] = cells[width];
        ScoredCell best = ScoredCell.None;
        long bestScore = tile.TracksCells ? long.MinValue : long.MaxValue;
        for (int row = 1; row <= tile.Height; row++)
        {
            ReadOnlySpan<long> scores = _rowScores.Of(tile, row - 1);
            long diagonal = tile.Left.Best[row - 1];
            long deletion = tile.Left.Gap[row], longDeletion = tile.Left.LongGap[row];
            cells[0] = tile.Left.Best[row];
            for (int column = 1; column <= width; column++)
            {
                long insertion = insertions[column] - shortPiece.Extend;
                long longInsertion = longInsertions[column] - longPiece.Extend;
                deletion -= shortPiece.Extend;
                longDeletion -= longPiece.Extend;
                long pair = Cell.Max(diagonal + scores[column - 1], floor);
                long notFromLeft = Cell.Max(pair, Cell.Max(insertion, longInsertion));
                long score = Cell.Max(notFromLeft, Cell.Max(deletion, longDeletion));
                diagonal = cells[column];
                cells[column] = score;
                insertions[column] = Cell.Max(insertion, score - shortPiece.Existence);
                longInsertions[column] = Cell.Max(longInsertion, score - longPiece.Existence);
                deletion = Cell.Max(deletion, score - shortPiece.Existence);
                longDeletion = Cell.Max(longDeletion, score - longPiece.Existence);
                if (score > bestScore)
                {
                    bestScore = score;
                    best = new ScoredCell(score, row, column);
                }
            }

            (right.Best[row], right.Gap[row], right.LongGap[row]) = (cells[width], deletion, longDeletion);
            if (keepsTable)
            {
                Array.Copy(cells, 0, _table, (row - 1) * (width + 1), width + 1);
            }
        }

        return best;
    }

    private readonly struct Table(long[] cells, int pitch) : IBestScores
    {
        public long BestAt(int row, int column) => cells[((row - 1) * pitch) + column];
    }
}
