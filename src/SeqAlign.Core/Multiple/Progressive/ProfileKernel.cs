using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Model;
using SeqAlign.Pairwise;

namespace SeqAlign.Multiple.Progressive;

/// <summary>
/// Aligns two profiles with affine gaps, a row at a time in vector lanes: O(rows x columns) time.
/// <code>
/// down[i,j]   = max(down[i-1,j] - extend, best[i-1,j] - open)
/// entry[i,j]  = max(best[i-1,j-1] + score, down[i,j])
/// across[i,j] = max(across[i,j-1] - extend, entry[i,j-1] - open)
/// best[i,j]   = max(entry[i,j], across[i,j])
/// </code>
/// Arrows take four bits a cell. A table past the budget keeps them for one block of rows at a time, and fills each
/// block again from a saved row as the traceback reaches it.
/// </summary>
internal sealed unsafe class ProfileKernel<TLanes>
    where TLanes : unmanaged, ILanes<TLanes, int>
{
    private const int Impossible = int.MinValue / 2;
    private const int RowsPerWord = 8;
    private const int EntersDown = 1, DownGoesOn = 2, EndsAcross = 4, AcrossGoesOn = 8;

    private readonly ProfilePair _pair;
    private readonly CancellationToken _cancellation;
    private readonly int _stride, _blockRows;
    private readonly int[] _best, _down, _entry, _across, _opened, _extendCosts, _scores, _arrows;
    private readonly List<(int[] Best, int[] Down)> _blockStarts = [];

    private ProfileKernel(ProfilePair pair, int arrowBytes, CancellationToken cancellation)
    {
        (_pair, _cancellation, _stride) = (pair, cancellation, pair.Columns + ProfilePair.Padding + 1);
        int words = Math.Clamp(arrowBytes / sizeof(int) / _stride, 1, (pair.Rows / RowsPerWord) + 1);
        _blockRows = words * RowsPerWord;
        _arrows = new int[words * _stride];
        (_best, _down, _entry, _across) = (new int[_stride], new int[_stride], new int[_stride], new int[_stride]);
        (_opened, _extendCosts, _scores) = (new int[_stride], new int[_stride], new int[_stride]);
    }

    public static EditRun[] Align(ProfilePair pair, int arrowBytes, CancellationToken cancellation)
    {
        var kernel = new ProfileKernel<TLanes>(pair, arrowBytes, cancellation);
        kernel.FillFirstRow();
        for (int block = 0; block * kernel._blockRows < pair.Rows; block++)
        {
            kernel._blockStarts.Add(([.. kernel._best], [.. kernel._down]));
            kernel.FillBlock(block);
        }

        return kernel.Trace();
    }

    private void FillFirstRow()
    {
        Array.Fill(_down, Impossible);
        for (int column = 1; column <= _pair.Columns; column++)
        {
            int cost = column == 1 ? _pair.RowGaps.Open[0] : _pair.RowGaps.Extend[0];
            _best[column] = _best[column - 1] - ((cost * _pair.ColumnGaps.Shares[column]) >> ProfilePair.ShareBits);
        }
    }

    private void FillBlock(int block)
    {
        Array.Clear(_arrows);
        for (int row = (block * _blockRows) + 1; row <= Math.Min(_pair.Rows, (block + 1) * _blockRows); row++)
        {
            _cancellation.ThrowIfCancellationRequested();
            fixed (int* arrows = &_arrows[WordOf(row)])
            {
                ScoreRow(row);
                Enter(row, arrows);
                GoAcross();
                Finish(row, arrows);
            }
        }
    }

    private int WordOf(int row) => (row - 1) % _blockRows / RowsPerWord * _stride;

    private static int ShiftOf(int row) => (row - 1) % RowsPerWord * 4;

    /// <summary>Leaves in the scores what each cell is worth by way of its diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScoreRow(int row)
    {
        int columns = _pair.Columns;
        _pair.WriteSupport(row - 1, _scores.AsSpan(1));
        _scores[0] = Impossible;
        fixed (int* scores = &_scores[1], best = _best, sums = _entry)
        {
            Array.Clear(_entry);
            for (int letter = 0; letter < _pair.AlphabetSize; letter++)
            {
                int share = _pair.ShareOf(row - 1, letter);
                fixed (int* letterScores = _pair.LetterScores[letter])
                {
                    for (int column = 0; share > 0 && column < columns; column += TLanes.Count)
                    {
                        (TLanes.Load(sums + column) + (TLanes.Broadcast(share) * TLanes.Load(letterScores + column))).Store(sums + column);
                    }
                }
            }

            for (int column = 0; column < columns; column += TLanes.Count)
            {
                (TLanes.Load(best + column) + TLanes.Load(scores + column) + (TLanes.Load(sums + column) >> ProfilePair.ShareBits))
                    .Store(scores + column);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(int row, int* arrows)
    {
        ProfilePair.GapProfile rows = _pair.RowGaps, columns = _pair.ColumnGaps;
        TLanes share = TLanes.Broadcast(rows.Shares[row]), acrossOpen = TLanes.Broadcast(rows.Open[row]),
            acrossExtend = TLanes.Broadcast(rows.Extend[row]);
        TLanes entersDown = TLanes.Broadcast(EntersDown << ShiftOf(row)), goesOn = TLanes.Broadcast(DownGoesOn << ShiftOf(row));
        fixed (int* best = _best, down = _down, entry = _entry, scores = _scores, opened = _opened, extendCosts = _extendCosts)
        fixed (int* open = columns.Open, extend = columns.Extend, shares = columns.Shares)
        {
            for (int column = 0, last = _pair.Columns; column <= last; column += TLanes.Count)
            {
                TLanes fresh = TLanes.Load(best + column) - ((share * TLanes.Load(open + column)) >> ProfilePair.ShareBits);
                TLanes longer = TLanes.Load(down + column) - ((share * TLanes.Load(extend + column)) >> ProfilePair.ShareBits);
                TLanes gap = TLanes.Max(fresh, longer), diagonal = TLanes.Load(scores + column), entered = TLanes.Max(diagonal, gap);
                gap.Store(down + column);
                entered.Store(entry + column);
                (TLanes.Load(arrows + column) | TLanes.IfGreater(gap, diagonal, entersDown, default) | TLanes.IfGreater(
                    longer, fresh, goesOn, default)).Store(arrows + column);

                TLanes nextShares = TLanes.Load(shares + column + 1);
                (entered - ((nextShares * acrossOpen) >> ProfilePair.ShareBits)).Store(opened + column + 1);
                ((nextShares * acrossExtend) >> ProfilePair.ShareBits).Store(extendCosts + column + 1);
            }
        }
    }

    /// <summary>The one step in which a cell waits for its left neighbour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void GoAcross()
    {
        fixed (int* across = _across, opened = _opened, extendCosts = _extendCosts)
        {
            long gap = across[0] = Impossible;
            for (int column = 1, last = _pair.Columns; column <= last; column++)
            {
                // A maximum without a branch, which would be mispredicted.
                long lead = gap - ((long)extendCosts[column] + opened[column]);
                gap = opened[column] + (lead & ~(lead >> 63));
                across[column] = (int)gap;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Finish(int row, int* arrows)
    {
        TLanes endsAcross = TLanes.Broadcast(EndsAcross << ShiftOf(row)), goesOn = TLanes.Broadcast(AcrossGoesOn << ShiftOf(row));
        fixed (int* best = _best, entry = _entry, across = _across, opened = _opened)
        {
            for (int column = 0, last = _pair.Columns; column <= last; column += TLanes.Count)
            {
                TLanes gap = TLanes.Load(across + column), entered = TLanes.Load(entry + column);
                TLanes.Max(gap, entered).Store(best + column);
                (TLanes.Load(arrows + column) | TLanes.IfGreater(gap, entered, endsAcross, default) | TLanes.IfGreater(
                    gap, TLanes.Load(opened + column), goesOn, default))
                    .Store(arrows + column);
            }
        }
    }

    private EditRun[] Trace()
    {
        var runs = new EditRuns();
        int row = _pair.Rows, column = _pair.Columns, block = _blockStarts.Count - 1;
        EditOperation? inGap = null;
        bool mayGoAcross = true;
        while (row > 0 && column > 0)
        {
            if (row <= block * _blockRows)
            {
                _blockStarts[--block].Best.CopyTo(_best, 0);
                _blockStarts[block].Down.CopyTo(_down, 0);
                FillBlock(block);
            }

            int arrow = _arrows[WordOf(row) + column] >> ShiftOf(row);
            EditOperation step = inGap
                ?? (mayGoAcross
                    && (arrow & EndsAcross) != 0 ? EditOperation.Deletion : (arrow & EntersDown) != 0 ? EditOperation.Insertion : EditOperation.Pair);
            inGap = step != EditOperation.Pair && (arrow & (step == EditOperation.Deletion ? AcrossGoesOn : DownGoesOn)) != 0 ? step : null;
            mayGoAcross = step != EditOperation.Deletion;
            row -= step == EditOperation.Deletion ? 0 : 1;
            column -= step == EditOperation.Insertion ? 0 : 1;
            runs.Prepend(step);
        }

        runs.Prepend(row > 0 ? EditOperation.Insertion : EditOperation.Deletion, row + column);
        return runs.ToArray();
    }
}
