using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Tiles;

namespace SeqAlign.Kernels;

/// <summary>
/// <see cref="Cell"/>'s recurrence in 64 bits, one cell at a time. It takes every scoring, including those
/// that the vector kernels cannot: gap costs by letter, extension dearer than opening, scores past 32 bits, barred pairs.
/// </summary>
internal sealed class ScalarTileKernel : ITracingKernel
{
    // A cell's byte holds, for each kind of column that may follow, two bits for the column before; then this flag.
    private const int StartFlag = 1 << 6;

    private byte[] _sources = [];
    private long[] _rowScores = [];

    public ScoredCell Fill(in Tile tile, Edge bottom, Edge right) => Fill<Off>(tile, bottom, right);

    public ScoredCell FillTable(in Tile tile, Edge bottom, Edge right)
    {
        if (_sources.Length < tile.Height * tile.Width)
        {
            _sources = new byte[tile.Height * tile.Width];
        }

        return Fill<On>(tile, bottom, right);
    }

    public void Trace(in Tile tile, TraceCursor cursor)
    {
        ScoringScheme scheme = tile.Scheme;
        while (cursor.Row - tile.FirstRow - 1 is >= 0 and int row && cursor.Column - tile.FirstColumn - 1 is >= 0 and int column)
        {
            int sources = _sources[(row * tile.Width) + column];
            if (cursor.Next == EditOperation.Pair && (sources & StartFlag) != 0)
            {
                cursor.IsDone = true;
                return;
            }

            var operation = (EditOperation)((sources >> (2 * (int)cursor.Next)) & 3);
            if (cursor.Next != EditOperation.Pair && cursor.Next != operation)
            {
                cursor.Score += (cursor.Next == EditOperation.Insertion ? scheme.Insertion : scheme.Deletion).Existence;
            }

            cursor.Score += operation switch
            {
                EditOperation.Pair => -scheme.Scores[tile.RowLetters[row], tile.ColumnLetters[column]],
                EditOperation.Insertion => scheme.Insertion.ExtendAt(tile.RowLetters[row]),
                _ => scheme.Deletion.ExtendAt(tile.ColumnLetters[column]),
            };
            cursor.Row -= operation == EditOperation.Deletion ? 0 : 1;
            cursor.Column -= operation == EditOperation.Insertion ? 0 : 1;
            cursor.Next = operation;
            cursor.Runs.Prepend(operation);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<long> RowScores(in Tile tile, int row)
    {
        long[] scores = _rowScores = _rowScores.Length < tile.Width ? new long[tile.Width] : _rowScores;
        ReadOnlySpan<ushort> letters = tile.ColumnLetters;
        (SubstitutionScores table, ushort letter) = (tile.Scheme.Scores, tile.RowLetters[row]);
        for (int column = 0; column < letters.Length; column++)
        {
            scores[column] = table[letter, letters[column]];
        }

        foreach (int column in tile.Barred?[row + 1] ?? [])
        {
            if (column <= letters.Length)
            {
                scores[column - 1] = Cell.Impossible;
            }
        }

        return scores.AsSpan(0, letters.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ScoredCell Fill<TTable>(in Tile tile, Edge bottom, Edge right)
        where TTable : struct, ISwitch
    {
        (GapCosts insertion, GapCosts deletion) = (tile.Scheme.Insertion, tile.Scheme.Deletion);
        (long insertionExistence, long deletionExistence) = (insertion.Existence, deletion.Existence);
        long floor = tile.Problem.Boundary.StartsAnywhere ? 0 : Cell.Impossible;
        ReadOnlySpan<ushort> columnLetters = tile.ColumnLetters;
        Span<long> above = bottom.Best.AsSpan(1, tile.Width), beforeInsertion = bottom.Gap.AsSpan(1, tile.Width);
        tile.Top.Best.AsSpan(1, tile.Width).CopyTo(above);
        tile.TopGaps.AsSpan(1, tile.Width).CopyTo(beforeInsertion);
        (bottom.Best[0], right.Best[0]) = (tile.Left.Best[tile.Height], above[^1]);

        ScoredCell best = ScoredCell.None;
        long bestScore = tile.TracksCells ? long.MinValue : long.MaxValue;
        for (int row = 0; row < tile.Height; row++)
        {
            ReadOnlySpan<long> scores = RowScores(tile, row);
            long extendInsertion = insertion.ExtendAt(tile.RowLetters[row]);
            long diagonal = tile.Left.Best[row], beforeDeletion = tile.LeftGaps[row + 1];
            for (int column = 0; column < columnLetters.Length; column++)
            {
                var cell = new Cell(
                    Cell.Max(diagonal + scores[column], floor),
                    beforeInsertion[column] - extendInsertion,
                    beforeDeletion - deletion.ExtendAt(columnLetters[column]));
                long score = cell.Best;
                (diagonal, above[column]) = (above[column], score);
                (beforeInsertion[column], beforeDeletion) = (cell.BeforeInsertion(insertionExistence), cell.BeforeDeletion(deletionExistence));
                if (score > bestScore)
                {
                    (bestScore, best) = (score, new ScoredCell(score, row + 1, column + 1));
                }

                if (TTable.IsOn)
                {
                    _sources[(row * columnLetters.Length) + column] = (byte)((int)cell.BestSource
                        | ((int)cell.InsertionSource(insertionExistence) << 2)
                        | ((int)cell.DeletionSource(deletionExistence) << 4)
                        | (score == floor ? StartFlag : 0));
                }
            }

            (right.Best[row + 1], right.Gap[row + 1]) = (above[^1], beforeDeletion);
        }

        return best;
    }
}
