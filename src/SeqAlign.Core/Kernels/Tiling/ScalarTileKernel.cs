using System.Diagnostics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;
using SeqAlign.Scoring;

namespace SeqAlign.Kernels.Tiling;

/// <summary>
/// <see cref="Cell"/>'s recurrence in 64 bits, one cell at a time. It takes any affine scoring, even what the vector
/// kernels cannot: gap costs by letter, extension dearer than opening, scores past 32 bits, barred pairs.
/// <para>
/// Scores must stay well clear of <see cref="Cell.Impossible"/>, or one could pass for it.
/// <see cref="ScoringScheme.CheckRange"/> refuses a pair long before that. Its oracle is the tests' Reference.Score,
/// which is itself held to a list of every path.
/// </para>
/// </summary>
internal sealed class ScalarTileKernel : ITileKernel
{
    // A cell's byte holds, for each kind of column that may follow, two bits for the column before; then this flag.
    private const int SourceBits = 2;
    private const int SourceMask = (1 << SourceBits) - 1;
    private const int InsertionShift = SourceBits * (int)EditOperation.Insertion;
    private const int DeletionShift = SourceBits * (int)EditOperation.Deletion;
    private const int StartFlag = 1 << (DeletionShift + SourceBits);

    private byte[] _sources = [];
    private readonly RowScores _rowScores = new();

    public string Name => "the scalar kernel";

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
        while (cursor.Row > tile.FirstRow && cursor.Column > tile.FirstColumn)
        {
            int row = cursor.Row - tile.FirstRow - 1;
            int column = cursor.Column - tile.FirstColumn - 1;
            int sources = _sources[(row * tile.Width) + column];
            if (cursor.Next == EditOperation.Pair && (sources & StartFlag) != 0)
            {
                cursor.IsDone = true;
                return;
            }

            var operation = (EditOperation)((sources >> (SourceBits * (int)cursor.Next)) & SourceMask);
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
    private ScoredCell Fill<TTable>(in Tile tile, Edge bottom, Edge right)
        where TTable : struct, ISwitch
    {
        Debug.Assert(
            ((double)tile.Problem.Rows + tile.Problem.Columns) * tile.Scheme.LargestStep < -Cell.Impossible / 2);
        GapCosts insertion = tile.Scheme.Insertion;
        GapCosts deletion = tile.Scheme.Deletion;
        long insertionExistence = insertion.Existence;
        long deletionExistence = deletion.Existence;
        long floor = tile.Problem.Boundary.StartsAnywhere ? 0 : Cell.Impossible;
        ReadOnlySpan<ushort> columnLetters = tile.ColumnLetters;
        Span<long> above = bottom.Best.AsSpan(1, tile.Width);
        Span<long> beforeInsertion = bottom.Gap.AsSpan(1, tile.Width);
        tile.Top.Best.AsSpan(1, tile.Width).CopyTo(above);
        tile.TopBeforeInsertion.AsSpan(1, tile.Width).CopyTo(beforeInsertion);
        bottom.Best[0] = tile.Left.Best[tile.Height];
        right.Best[0] = above[^1];

        ScoredCell best = ScoredCell.None;
        long bestScore = tile.TracksCells ? long.MinValue : long.MaxValue;
        for (int row = 0; row < tile.Height; row++)
        {
            ReadOnlySpan<long> scores = _rowScores.Of(tile, row);
            long extendInsertion = insertion.ExtendAt(tile.RowLetters[row]);
            long diagonal = tile.Left.Best[row];
            long beforeDeletion = tile.LeftBeforeDeletion[row + 1];
            for (int column = 0; column < columnLetters.Length; column++)
            {
                var cell = new Cell(
                    Cell.Max(diagonal + scores[column], floor),
                    beforeInsertion[column] - extendInsertion,
                    beforeDeletion - deletion.ExtendAt(columnLetters[column]));
                long score = cell.Best;
                diagonal = above[column];
                above[column] = score;
                beforeInsertion[column] = cell.BeforeInsertion(insertionExistence);
                beforeDeletion = cell.BeforeDeletion(deletionExistence);
                if (score > bestScore)
                {
                    bestScore = score;
                    best = new ScoredCell(score, row + 1, column + 1);
                }

                if (TTable.IsOn)
                {
                    _sources[(row * columnLetters.Length) + column] = (byte)((int)cell.BestSource
                        | ((int)cell.InsertionSource(insertionExistence) << InsertionShift)
                        | ((int)cell.DeletionSource(deletionExistence) << DeletionShift)
                        | (score == floor ? StartFlag : 0));
                }
            }

            right.Best[row + 1] = above[^1];
            right.Gap[row + 1] = beforeDeletion;
        }

        return best;
    }
}
