using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using SeqAlign.Kernels.Vectors;
using SeqAlign.Work;

namespace SeqAlign.Wavefronts;

/// <summary>How a pass ended.</summary>
/// <param name="Cost">The cost of its last front.</param>
/// <param name="HasArrived">Whether that front holds the last cell, so that its cost is the optimum.</param>
/// <param name="Points">How many diagonals its fronts had in all.</param>
/// <param name="FurthestRow">How far down the table it got.</param>
internal readonly record struct PassResult(int Cost, bool HasArrived, long Points, int FurthestRow)
{
    /// <summary>Whether it stopped for want of memory, and so proved nothing.</summary>
    public bool IsOutOfRoom { get; init; }
}

/// <summary>
/// Grows the fronts of cost 0, 1, 2 ... under affine gaps (Marco-Sola et al. 2021), dropping the diagonals that cannot
/// end within a threshold. Cost never falls along a diagonal, whatever its substitutions cost, so the furthest row
/// speaks for all before it. Time and memory are O(cost x width of a front).
/// <code>
/// Insertion(s, k) = max(Best(s - existence - extend, k + 1), Insertion(s - extend, k + 1)) + 1
/// Deletion(s, k)  = max(Best(s - existence - extend, k - 1), Deletion(s - extend, k - 1))
/// Best(s, k)      = max(Insertion(s, k), Deletion(s, k), Best(s - substitution, k) + 1), then on through free pairs
/// </code>
/// Where TLong is on, a second pair of gap states does the same for the long piece of two-piece costs.
/// <para>
/// It takes a global pair with the costs that <see cref="PairCosts.Of"/> accepts. Rows and costs are 32-bit and would
/// wrap unseen, so the lengths and the threshold must stay below 2^30, where <see cref="Front.Unreached"/> could rise
/// to a real row. A pass that outgrows its memory says so. Its oracles are the tests' Reference.Score, and for the path
/// the scalar kernel's table.
/// </para>
/// </summary>
internal readonly unsafe struct WavefrontPass<TLanes, TLong>(PairBytes pair, PairCosts costs, CostBound bound)
    where TLanes : unmanaged, ILanes<TLanes, int>
    where TLong : struct, ISwitch
{
    private const int FrontsBetweenChecks = 64;

    /// <summary>Fills <paramref name="fronts"/>, whose indexes run from -Lookback to the threshold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PassResult Run(Front* fronts, int threshold, int mostPoints, Workspace workspace, CancellationToken stop)
    {
        Debug.Assert(costs is { LongExtend: > 0, LargestStep: <= PairCosts.DearestStep });
        Debug.Assert(threshold >= 0 && Math.Max(threshold, Math.Max(pair.Rows, pair.Columns)) < -Front.Unreached);

        // Two vectors of padding let whole vectors be read and written from any diagonal of a front.
        int padding = 2 * TLanes.Count;

        // A front is two diagonals wider than the one that it comes from, at most.
        int pitch = (2 * Math.Min(threshold / costs.LongExtend, (int)Math.Sqrt(mostPoints))) + 1 + padding;
        int ringSize = costs.LargestStep + 1;
        int room = (int)Math.Min(mostPoints, (threshold + 1L) * pitch);
        int rowsInRing = TLong.IsOn ? 5 : 3, lookback = costs.Lookback;
        int* ring = workspace.Fronts.Reserve<int>((rowsInRing * ringSize * pitch) + room);
        int* history = ring + (rowsInRing * ringSize * pitch);
        new Span<Front>(fronts - lookback, lookback).Fill(Front.Empty);
        int lastDiagonal = pair.Columns - pair.Rows;
        int used = 0, furthestRow = 0, cost = 0;
        for (int lastAlive = 0; cost <= Math.Min(threshold, lastAlive + lookback); cost++)
        {
            Front* front = fronts + cost;
            *front = cost == 0 ? default : RangeAfter(front);
            if (front->IsEmpty)
            {
                continue;
            }

            int size = front->High - front->Low + 1 + padding;
            if (size > Math.Min(pitch, room - used))
            {
                return new PassResult(cost, HasArrived: false, used, furthestRow) { IsOutOfRoom = true };
            }

            front->Best = history + used - front->Low;
            front->Insertion = ring + (rowsInRing * (cost % ringSize) * pitch) - front->Low;
            front->Deletion = front->Insertion + pitch;
            front->NextCost = front->Deletion + pitch;
            if (TLong.IsOn)
            {
                front->LongInsertion = front->NextCost + pitch;
                front->LongDeletion = front->LongInsertion + pitch;
            }

            used += size;
            Grow(front, isFirst: cost == 0);
            if (front->Low <= lastDiagonal && lastDiagonal <= front->High && front->Best[lastDiagonal] == pair.Rows)
            {
                return new PassResult(cost, HasArrived: true, used, pair.Rows);
            }

            furthestRow = Math.Max(furthestRow, front->Best[(front->Low + front->High) >> 1]);
            Trim(front, allowance: threshold - cost);
            lastAlive = front->IsEmpty ? lastAlive : cost;
            if (cost % FrontsBetweenChecks == 0)
            {
                stop.ThrowIfCancellationRequested();
            }
        }

        return new PassResult(cost, HasArrived: false, used, furthestRow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Clear(int* rows, Front* front)
    {
        TLanes unreached = TLanes.Broadcast(Front.Unreached);
        for (int* next = rows + front->Low, last = rows + front->High; next <= last; next += TLanes.Count)
        {
            unreached.Store(next);
        }
    }

    /// <summary>Lets each diagonal of an earlier front step so many diagonals across and rows down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Raise(int* rows, Front* front, int* earlierRows, Front* earlier, int across, int down)
    {
        TLanes step = TLanes.Broadcast(down);
        int* source = earlierRows - across;
        nint last = Math.Min(front->High, earlier->High + across);
        for (nint diagonal = Math.Max(front->Low, earlier->Low + across); diagonal <= last; diagonal += TLanes.Count)
        {
            TLanes.Max(TLanes.Load(rows + diagonal), TLanes.Load(source + diagonal) + step).Store(rows + diagonal);
        }
    }

    /// <summary>Steps over the pairs of letters that cost just so much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void RaiseWhereCostIs(int cost, Front* front)
    {
        Front* earlier = front - cost;
        TLanes wanted = TLanes.Broadcast(cost), one = TLanes.Broadcast(1);
        int* rows = front->Best, source = earlier->Best, nextCosts = earlier->NextCost;
        for (nint diagonal = earlier->Low, last = earlier->High; diagonal <= last; diagonal += TLanes.Count)
        {
            TLanes before = TLanes.Load(rows + diagonal);
            TLanes raised = TLanes.Max(before, TLanes.Load(source + diagonal) + one);
            TLanes.IfEqual(TLanes.Load(nextCosts + diagonal), wanted, raised, before).Store(rows + diagonal);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Front RangeAfter(Front* front)
    {
        Front* extended = front - costs.Extend;
        Front* opened = extended - costs.Existence;
        int low = Math.Min(extended->Low, opened->Low) - 1;
        int high = Math.Max(extended->High, opened->High) + 1;
        if (TLong.IsOn)
        {
            extended = front - costs.LongExtend;
            opened = extended - costs.LongExistence;
            low = Math.Min(low, Math.Min(extended->Low, opened->Low) - 1);
            high = Math.Max(high, Math.Max(extended->High, opened->High) + 1);
        }

        foreach (int substitution in costs.Substitutions)
        {
            low = Math.Min(low, front[-substitution].Low);
            high = Math.Max(high, front[-substitution].High);
        }

        var range = new Front { Low = Math.Max(low, -pair.Rows), High = Math.Min(high, pair.Columns) };
        return range.IsEmpty ? Front.Empty : range;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow(Front* front, bool isFirst)
    {
        Clear(front->Best, front);
        if (isFirst)
        {
            front->Best[0] = 0;
        }

        // The dearest substitution may step over any pair, as a path that overpays is still a path.
        int[] substitutions = costs.Substitutions;
        for (int index = 0; index < substitutions.Length - 1; index++)
        {
            RaiseWhereCostIs(substitutions[index], front);
        }

        if (substitutions is [.., int dearest])
        {
            Raise(front->Best, front, front[-dearest].Best, front - dearest, across: 0, down: 1);
        }

        if (TLong.IsOn)
        {
            GrowLongGaps(front);
        }

        Front* extended = front - costs.Extend;
        if (!TLong.IsOn && costs.Existence == 0)
        {
            Raise(front->Best, front, extended->Best, extended, across: -1, down: 1);
            Raise(front->Best, front, extended->Best, extended, across: 1, down: 0);
            Settle<Off>(front);
        }
        else
        {
            Front* opened = extended - costs.Existence;
            Clear(front->Insertion, front);
            Clear(front->Deletion, front);
            Raise(front->Insertion, front, opened->Best, opened, across: -1, down: 1);
            Raise(front->Deletion, front, opened->Best, opened, across: 1, down: 0);
            Raise(front->Insertion, front, extended->Insertion, extended, across: -1, down: 1);
            Raise(front->Deletion, front, extended->Deletion, extended, across: 1, down: 0);
            Settle<On>(front);
        }

        if (pair.NeedsCosts)
        {
            Slide<On>(front);
        }
        else
        {
            Slide<Off>(front);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void GrowLongGaps(Front* front)
    {
        Front* extended = front - costs.LongExtend;
        Front* opened = extended - costs.LongExistence;
        Clear(front->LongInsertion, front);
        Clear(front->LongDeletion, front);
        Raise(front->LongInsertion, front, opened->Best, opened, across: -1, down: 1);
        Raise(front->LongDeletion, front, opened->Best, opened, across: 1, down: 0);
        Raise(front->LongInsertion, front, extended->LongInsertion, extended, across: -1, down: 1);
        Raise(front->LongDeletion, front, extended->LongDeletion, extended, across: 1, down: 0);
    }

    /// <summary>Keeps a front inside the table, and lets affine gaps end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Settle<TAffine>(Front* front)
        where TAffine : struct, ISwitch
    {
        int* best = front->Best, insertions = front->Insertion, deletions = front->Deletion;
        TLanes unreached = TLanes.Broadcast(Front.Unreached), stride = TLanes.Broadcast(TLanes.Count);
        TLanes lastRow = TLanes.Broadcast(pair.Rows);
        TLanes rowOfLastColumn = TLanes.Broadcast(pair.Columns - front->Low) - TLanes.Indexes;
        for (nint diagonal = front->Low, last = front->High; diagonal <= last; diagonal += TLanes.Count)
        {
            TLanes limit = TLanes.Min(lastRow, rowOfLastColumn);
            TLanes row = TLanes.Min(TLanes.Load(best + diagonal), limit);
            if (TAffine.IsOn)
            {
                TLanes insertion = TLanes.Load(insertions + diagonal), deletion = TLanes.Load(deletions + diagonal);
                row = TLanes.Max(row, TLanes.IfGreater(insertion, limit, unreached, insertion));
                row = TLanes.Max(row, TLanes.IfGreater(deletion, limit, unreached, deletion));
            }

            if (TLong.IsOn)
            {
                TLanes insertion = TLanes.Load(front->LongInsertion + diagonal);
                TLanes deletion = TLanes.Load(front->LongDeletion + diagonal);
                row = TLanes.Max(row, TLanes.IfGreater(insertion, limit, unreached, insertion));
                row = TLanes.Max(row, TLanes.IfGreater(deletion, limit, unreached, deletion));
            }

            row.Store(best + diagonal);
            rowOfLastColumn -= stride;
        }
    }

    /// <summary>Moves each diagonal on through the pairs that cost nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Slide<TCosts>(Front* front)
        where TCosts : struct, ISwitch
    {
        PairBytes letters = pair;
        int* best = front->Best, nextCosts = front->NextCost;
        for (nint diagonal = front->Low, last = front->High; diagonal <= last; diagonal++)
        {
            nint row = best[diagonal];
            while (row >= 0)
            {
                ulong query = Unsafe.ReadUnaligned<ulong>(letters.Query + row);
                ulong unequal = query ^ Unsafe.ReadUnaligned<ulong>(letters.Target + diagonal + row);
                if (unequal == 0)
                {
                    row += sizeof(ulong);
                    continue;
                }

                row += BitOperations.TrailingZeroCount(unequal) >> 3;
                if (TCosts.IsOn && (nextCosts[diagonal] = letters.CostAfter(row, row + diagonal)) == 0)
                {
                    row++;
                    continue;
                }

                best[diagonal] = (int)row;
                break;
            }
        }
    }

    /// <summary>Drops the hopeless diagonals at both ends, and pads what is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Trim(Front* front, int allowance)
    {
        int low = front->Low, high = front->High;
        while (low <= high && IsHopeless(front->Best[low], low, allowance))
        {
            low++;
        }

        while (low < high && IsHopeless(front->Best[high], high, allowance))
        {
            high--;
        }

        if (low > high)
        {
            *front = Front.Empty;
            return;
        }

        front->Low = low;
        front->High = high;
        TLanes unreached = TLanes.Broadcast(Front.Unreached);
        unreached.Store(front->Best + high + 1);
        unreached.Store(front->Insertion + high + 1);
        unreached.Store(front->Deletion + high + 1);
        if (TLong.IsOn)
        {
            unreached.Store(front->LongInsertion + high + 1);
            unreached.Store(front->LongDeletion + high + 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsHopeless(int row, int diagonal, int allowance) => row < 0 || bound.From(row, diagonal) > allowance;
}
