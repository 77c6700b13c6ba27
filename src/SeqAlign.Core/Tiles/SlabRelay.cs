using System.Runtime.CompilerServices;
using SeqAlign.Kernels;
using SeqAlign.Threading;

namespace SeqAlign.Tiles;

/// <summary>
/// Shares the slabs of a sweep among threads. A slab may enter a chunk once the slab above has passed it.
/// A thread whose slab is blocked lets go of it, so one that the system then suspends holds up nobody.
/// </summary>
internal sealed class SlabRelay(int slabs, int chunks, WorkContext context)
{
    // Each slab's counters have a cache line to themselves.
    private const int Stride = 16;
    private const int Passed = 0, Claimed = 1;

    private readonly int[] _counters = new int[slabs * Stride];
    private int _firstUnfinished;
    private volatile bool _hasFailed;

    /// <summary>Takes a slab from one chunk towards a limit, and returns the first chunk that it has not passed.</summary>
    public delegate int Advance(int slab, int chunk, int limit);

    public void Run(int threads, Advance advance) => context.For(threads, _ =>
    {
        try
        {
            Work(slabsOpen: threads + 1, advance);
        }
        catch
        {
            _hasFailed = true;
            throw;
        }
    });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Work(int slabsOpen, Advance advance)
    {
        SpinWait idle = default;
        while (!_hasFailed && Volatile.Read(ref _firstUnfinished) is int first && first < slabs)
        {
            int slab = first, end = Math.Min(slabs, first + slabsOpen);
            while (slab < end && !TryRun(slab, advance))
            {
                slab++;
            }

            if (slab < end)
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
    private bool TryRun(int slab, Advance advance)
    {
        ref int passed = ref _counters[(slab * Stride) + Passed], claimed = ref _counters[(slab * Stride) + Claimed];
        if (Volatile.Read(ref claimed) != 0 || Volatile.Read(ref passed) >= Limit(slab) || Interlocked.Exchange(ref claimed, 1) != 0)
        {
            return false;
        }

        while (!_hasFailed && Limit(slab) is int limit && passed < limit)
        {
            int next = advance(slab, passed, limit);

            // Said first, since the slab below can finish as soon as it hears of the last chunk.
            if (next == chunks)
            {
                Volatile.Write(ref _firstUnfinished, slab + 1);
            }

            Volatile.Write(ref passed, next);
        }

        Volatile.Write(ref claimed, 0);
        return true;
    }

    private int Limit(int slab) => slab == 0 ? chunks : Volatile.Read(ref _counters[((slab - 1) * Stride) + Passed]);
}
