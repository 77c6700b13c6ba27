using System.Runtime.CompilerServices;
using SeqAlign.Work;

namespace SeqAlign.Tiles;

/// <summary>
/// Shares the tile rows of a sweep among threads. A tile row may enter a tile column once the one above has passed it.
/// A thread whose tile row is blocked lets go of it, so one that the system then suspends holds up nobody.
/// </summary>
internal sealed class TileRowRelay(int tileRows, int tileColumns, WorkContext context)
{
    // Each tile row's counters have a cache line to themselves.
    private const int Stride = 16;
    private const int Passed = 0, Claimed = 1;

    private readonly int[] _counters = new int[tileRows * Stride];
    private int _firstUnfinished;
    private volatile bool _hasFailed;

    /// <summary>Takes a tile row towards a limit, and returns the first tile column that it has not passed.</summary>
    public delegate int Advance(int tileRow, int tileColumn, int limit);

    public void Run(int threads, Advance advance) => context.For(threads, _ =>
    {
        try
        {
            Work(tileRowsOpen: threads + 1, advance);
        }
        catch
        {
            _hasFailed = true;
            throw;
        }
    });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Work(int tileRowsOpen, Advance advance)
    {
        SpinWait idle = default;
        while (!_hasFailed && Volatile.Read(ref _firstUnfinished) is int first && first < tileRows)
        {
            int tileRow = first;
            int end = Math.Min(tileRows, first + tileRowsOpen);
            while (tileRow < end && !TryRun(tileRow, advance))
            {
                tileRow++;
            }

            if (tileRow < end)
            {
                idle.Reset();
            }
            else
            {
                idle.SpinOnce(sleep1Threshold: -1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRun(int tileRow, Advance advance)
    {
        ref int passed = ref _counters[(tileRow * Stride) + Passed];
        ref int claimed = ref _counters[(tileRow * Stride) + Claimed];
        if (Volatile.Read(ref claimed) != 0
            || Volatile.Read(ref passed) >= Limit(tileRow)
            || Interlocked.Exchange(ref claimed, 1) != 0)
        {
            return false;
        }

        while (!_hasFailed && Limit(tileRow) is int limit && passed < limit)
        {
            int next = advance(tileRow, passed, limit);

            // Said first, since the tile row below can finish as soon as it hears of the last tile column.
            if (next == tileColumns)
            {
                Volatile.Write(ref _firstUnfinished, tileRow + 1);
            }

            Volatile.Write(ref passed, next);
        }

        Volatile.Write(ref claimed, 0);
        return true;
    }

    private int Limit(int tileRow) =>
        tileRow == 0 ? tileColumns : Volatile.Read(ref _counters[((tileRow - 1) * Stride) + Passed]);
}
