using System.Runtime.CompilerServices;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Tiling;

/// <summary>The best scores of a filled tile.</summary>
internal interface IBestScores
{
    /// <summary>Of a cell below the top edge, which may lie on the left edge.</summary>
    long BestAt(int row, int column);
}

/// <summary>
/// Traces a path through a tile under two-piece costs. It takes a pair of letters where one is optimal, or else the
/// shortest insertion, or else the shortest deletion. That rests on best scores alone, so every kernel gives one path.
/// </summary>
internal static class TwoPieceTrace
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Run<TTable>(TTable table, in Tile tile, TraceCursor cursor)
        where TTable : struct, IBestScores
    {
        GapCosts gaps = tile.Scheme.Insertion;
        SubstitutionScores scores = tile.Scheme.Scores;
        ReadOnlySpan<ushort> rowLetters = tile.RowLetters, columnLetters = tile.ColumnLetters;
        bool startsAnywhere = tile.Problem.Boundary.StartsAnywhere;
        int row = cursor.Row - tile.FirstRow, column = cursor.Column - tile.FirstColumn;
        while (row > 0 && column > 0)
        {
            if (cursor.Next != EditOperation.Pair)
            {
                long opening = cursor.Score + gaps.OfLength(cursor.GapLength) - (cursor.GapLength * gaps.Cheapest);
                if (table.BestAt(row, column) == opening)
                {
                    (cursor.Next, cursor.Score, cursor.GapLength) = (EditOperation.Pair, opening, 0);
                }
            }

            if (cursor.Next == EditOperation.Pair)
            {
                if (startsAnywhere && cursor.Score == 0)
                {
                    cursor.IsDone = true;
                    break;
                }

                long diagonal = row == 1 ? tile.Top.Best[column - 1] : table.BestAt(row - 1, column - 1);
                bool isPair = diagonal + scores[rowLetters[row - 1], columnLetters[column - 1]] == cursor.Score;
                if (isPair && tile.Barred?[row].Contains(column) != true)
                {
                    cursor.Score = diagonal;
                    cursor.Runs.Prepend(EditOperation.Pair);
                    row--;
                    column--;
                    continue;
                }

                bool isInsertion = EndsInsertion(table, tile, row, column, cursor.Score);
                cursor.Next = isInsertion ? EditOperation.Insertion : EditOperation.Deletion;
            }

            cursor.Score += gaps.Cheapest;
            cursor.GapLength++;
            cursor.Runs.Prepend(cursor.Next);
            row -= cursor.Next == EditOperation.Insertion ? 1 : 0;
            column -= cursor.Next == EditOperation.Deletion ? 1 : 0;
        }

        cursor.Row = tile.FirstRow + row;
        cursor.Column = tile.FirstColumn + column;
    }

    /// <summary>A gap through a cell scores no more than that cell, which ends the search early.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool EndsInsertion<TTable>(TTable table, in Tile tile, int row, int column, long score)
        where TTable : struct, IBestScores
    {
        GapCosts gaps = tile.Scheme.Insertion;
        for (int length = 1; length < row; length++)
        {
            long above = table.BestAt(row - length, column);
            if (above - gaps.OfLength(length) == score)
            {
                return true;
            }

            if (above - (length * gaps.Cheapest) < score)
            {
                return false;
            }
        }

        return tile.Top.Gap[column] - (row * gaps.Extend) == score
            || tile.Top.LongGap[column] - (row * gaps.Long!.Extend) == score;
    }
}
