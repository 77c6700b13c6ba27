using System.Diagnostics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Model;

namespace SeqAlign.Multiple.Progressive;

/// <summary>
/// Aligns two profiles with affine gaps, a row at a time in vector lanes: O(rows x columns) time.
/// <code>
/// Pair(i, j)        = Best(i-1, j-1) + score
/// Insertion(i, j)   = max(Insertion(i-1, j) - extend, Best(i-1, j) - open)
/// NotDeletion(i, j) = max(Pair(i, j), Insertion(i, j))
/// Deletion(i, j)    = max(Deletion(i, j-1) - extend, NotDeletion(i, j-1) - open)
/// Best(i, j)        = max(NotDeletion(i, j), Deletion(i, j))
/// </code>
/// Arrows take four bits a cell. A table past the budget keeps them for one block of rows at a time, and fills each
/// block again from a saved row as the traceback reaches it.
/// <para>
/// Scores are 32-bit and would wrap unseen. <see cref="LogOddsModel"/> caps what a column adds, and
/// <see cref="ProfileAligner.MostCells"/> the number of pairs; under the dearest gaps, that holds for profiles of up to
/// 1.3 million columns. Its oracle is the plain table in ProgressiveKernelTests.
/// </para>
/// </summary>
internal sealed unsafe class ProfileKernel<TLanes>
    where TLanes : unmanaged, ILanes<TLanes, int>
{
    private const int Impossible = int.MinValue / 2;

    // No column adds this much, with the support of every anchor.
    private const int LargestStep = 1 << 16;

    private const int BitsPerArrow = 4;
    private const int RowsPerWord = 32 / BitsPerArrow;

    // The bits of an arrow.
    private const int InsertionBeatsPair = 1;
    private const int InsertionGoesOn = 2;
    private const int DeletionIsBest = 4;
    private const int DeletionGoesOn = 8;

    private readonly ProfilePair _profiles;
    private readonly CancellationToken _cancellation;
    private readonly int _stride, _blockRows;
    private readonly int[] _arrows;

    // The current row of each term of the recurrence.
    private readonly int[] _pair, _insertion, _notDeletion, _deletion, _best;

    // For each cell of that row, the score of a deletion that opens in it, and what extending one into it costs.
    private readonly int[] _openedDeletion, _extendDeletion;
    private readonly List<(int[] Best, int[] Insertion)> _blockStarts = [];

    private ProfileKernel(ProfilePair profiles, int arrowBytes, CancellationToken cancellation)
    {
        _profiles = profiles;
        _cancellation = cancellation;
        _stride = profiles.Columns + ProfilePair.Padding + 1;
        int words = Math.Clamp(arrowBytes / sizeof(int) / _stride, 1, (profiles.Rows / RowsPerWord) + 1);
        _blockRows = words * RowsPerWord;
        _arrows = new int[words * _stride];
        _best = new int[_stride];
        _insertion = new int[_stride];
        _notDeletion = new int[_stride];
        _deletion = new int[_stride];
        _openedDeletion = new int[_stride];
        _extendDeletion = new int[_stride];
        _pair = new int[_stride];
    }

    public static EditRun[] Align(ProfilePair pair, int arrowBytes, CancellationToken cancellation)
    {
        var kernel = new ProfileKernel<TLanes>(pair, arrowBytes, cancellation);
        kernel.FillFirstRow();
        for (int block = 0; block * kernel._blockRows < pair.Rows; block++)
        {
            kernel._blockStarts.Add(([.. kernel._best], [.. kernel._insertion]));
            kernel.FillBlock(block);
        }

        return kernel.Trace();
    }

    private void FillFirstRow()
    {
        Array.Fill(_insertion, Impossible);
        for (int column = 1; column <= _profiles.Columns; column++)
        {
            int cost = column == 1 ? _profiles.RowGaps.Open[0] : _profiles.RowGaps.Extend[0];
            _best[column] = _best[column - 1] - ((cost * _profiles.ColumnGaps.Shares[column]) >> ProfilePair.ShareBits);
        }
    }

    private void FillBlock(int block)
    {
        Array.Clear(_arrows);
        for (int row = (block * _blockRows) + 1; row <= Math.Min(_profiles.Rows, (block + 1) * _blockRows); row++)
        {
            _cancellation.ThrowIfCancellationRequested();
            fixed (int* arrows = &_arrows[WordOf(row)])
            {
                FillPairs(row);
                FillInsertions(row, arrows);
                FillDeletions();
                FillBest(row, arrows);
            }

            Debug.Assert(
                !_best.AsSpan(0, _profiles.Columns + 1)
                    .ContainsAnyExceptInRange(Impossible, int.MaxValue - LargestStep));
        }
    }

    private int WordOf(int row) => (row - 1) % _blockRows / RowsPerWord * _stride;

    private static int ShiftOf(int row) => (row - 1) % RowsPerWord * BitsPerArrow;

    /// <summary>The part of a cost that a share of a profile's weight pays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Part(TLanes share, TLanes cost) => (share * cost) >> ProfilePair.ShareBits;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillPairs(int row)
    {
        int columns = _profiles.Columns;
        _profiles.WriteSupport(row - 1, _pair.AsSpan(1));
        _pair[0] = Impossible;

        // NotDeletion is not needed until the next step, so its row holds the sums meanwhile.
        fixed (int* pairs = &_pair[1], best = _best, sums = _notDeletion)
        {
            Array.Clear(_notDeletion);
            for (int letter = 0; letter < _profiles.AlphabetSize; letter++)
            {
                int share = _profiles.ShareOf(row - 1, letter);
                fixed (int* scores = _profiles.LetterScores[letter])
                {
                    for (int column = 0; share > 0 && column < columns; column += TLanes.Count)
                    {
                        TLanes weighted = TLanes.Broadcast(share) * TLanes.Load(scores + column);
                        (weighted + TLanes.Load(sums + column)).Store(sums + column);
                    }
                }
            }

            for (int column = 0; column < columns; column += TLanes.Count)
            {
                TLanes supported = TLanes.Load(best + column) + TLanes.Load(pairs + column);
                TLanes score = TLanes.Load(sums + column) >> ProfilePair.ShareBits;
                (supported + score).Store(pairs + column);
            }
        }
    }

    /// <summary>Also fills NotDeletion, and all that deletions need which can be found in lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillInsertions(int row, int* arrows)
    {
        ProfilePair.GapProfile rows = _profiles.RowGaps, columns = _profiles.ColumnGaps;
        TLanes share = TLanes.Broadcast(rows.Shares[row]);
        TLanes deletionOpen = TLanes.Broadcast(rows.Open[row]);
        TLanes deletionExtend = TLanes.Broadcast(rows.Extend[row]);
        TLanes beatsPair = TLanes.Broadcast(InsertionBeatsPair << ShiftOf(row));
        TLanes goesOn = TLanes.Broadcast(InsertionGoesOn << ShiftOf(row));
        fixed (int* best = _best, insertions = _insertion, notDeletions = _notDeletion, pairs = _pair)
        fixed (int* openedDeletion = _openedDeletion, extendDeletion = _extendDeletion)
        fixed (int* open = columns.Open, extend = columns.Extend, shares = columns.Shares)
        {
            for (int column = 0, last = _profiles.Columns; column <= last; column += TLanes.Count)
            {
                TLanes opened = TLanes.Load(best + column) - Part(share, TLanes.Load(open + column));
                TLanes extended = TLanes.Load(insertions + column) - Part(share, TLanes.Load(extend + column));
                TLanes insertion = TLanes.Max(opened, extended);
                TLanes pair = TLanes.Load(pairs + column);
                TLanes notDeletion = TLanes.Max(pair, insertion);
                insertion.Store(insertions + column);
                notDeletion.Store(notDeletions + column);

                TLanes arrow = TLanes.Load(arrows + column);
                arrow |= TLanes.IfGreater(insertion, pair, beatsPair, default);
                arrow |= TLanes.IfGreater(extended, opened, goesOn, default);
                arrow.Store(arrows + column);

                TLanes nextShares = TLanes.Load(shares + column + 1);
                (notDeletion - Part(nextShares, deletionOpen)).Store(openedDeletion + column + 1);
                Part(nextShares, deletionExtend).Store(extendDeletion + column + 1);
            }
        }
    }

    /// <summary>The one step in which a cell waits for its left neighbour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillDeletions()
    {
        fixed (int* deletions = _deletion, opened = _openedDeletion, extend = _extendDeletion)
        {
            long deletion = deletions[0] = Impossible;
            for (int column = 1, last = _profiles.Columns; column <= last; column++)
            {
                // A maximum without a branch, which would be mispredicted.
                long lead = deletion - ((long)extend[column] + opened[column]);
                deletion = opened[column] + (lead & ~(lead >> 63));
                deletions[column] = (int)deletion;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillBest(int row, int* arrows)
    {
        TLanes isBest = TLanes.Broadcast(DeletionIsBest << ShiftOf(row));
        TLanes goesOn = TLanes.Broadcast(DeletionGoesOn << ShiftOf(row));
        fixed (int* best = _best, notDeletions = _notDeletion, deletions = _deletion, opened = _openedDeletion)
        {
            for (int column = 0, last = _profiles.Columns; column <= last; column += TLanes.Count)
            {
                TLanes deletion = TLanes.Load(deletions + column);
                TLanes notDeletion = TLanes.Load(notDeletions + column);
                TLanes.Max(deletion, notDeletion).Store(best + column);

                TLanes arrow = TLanes.Load(arrows + column);
                arrow |= TLanes.IfGreater(deletion, notDeletion, isBest, default);
                arrow |= TLanes.IfGreater(deletion, TLanes.Load(opened + column), goesOn, default);
                arrow.Store(arrows + column);
            }
        }
    }

    /// <summary>The state behind a cell's Best, or behind its NotDeletion where a deletion opened from it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static EditOperation SourceOf(int arrow, bool opensDeletion)
    {
        if (!opensDeletion && (arrow & DeletionIsBest) != 0)
        {
            return EditOperation.Deletion;
        }

        return (arrow & InsertionBeatsPair) != 0 ? EditOperation.Insertion : EditOperation.Pair;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool GoesOn(int arrow, EditOperation state) => state switch
    {
        EditOperation.Insertion => (arrow & InsertionGoesOn) != 0,
        EditOperation.Deletion => (arrow & DeletionGoesOn) != 0,
        _ => false,
    };

    private void Refill(int block)
    {
        _blockStarts[block].Best.CopyTo(_best, 0);
        _blockStarts[block].Insertion.CopyTo(_insertion, 0);
        FillBlock(block);
    }

    private EditRun[] Trace()
    {
        var runs = new EditRuns();
        int row = _profiles.Rows;
        int column = _profiles.Columns;
        int block = _blockStarts.Count - 1;
        EditOperation step = EditOperation.Pair;
        bool isInGap = false;
        while (row > 0 && column > 0)
        {
            if (row <= block * _blockRows)
            {
                Refill(--block);
            }

            int arrow = _arrows[WordOf(row) + column] >> ShiftOf(row);
            if (!isInGap)
            {
                step = SourceOf(arrow, opensDeletion: step == EditOperation.Deletion);
            }

            isInGap = GoesOn(arrow, step);
            row -= step == EditOperation.Deletion ? 0 : 1;
            column -= step == EditOperation.Insertion ? 0 : 1;
            runs.Prepend(step);
        }

        runs.Prepend(row > 0 ? EditOperation.Insertion : EditOperation.Deletion, row + column);
        return runs.ToArray();
    }
}
