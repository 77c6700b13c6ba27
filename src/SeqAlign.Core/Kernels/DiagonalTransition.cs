using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Kernels;

/// <summary>
/// Edit distance by the furthest row that each diagonal reaches with 0, 1, 2 ... edits (Ukkonen 1985; Myers 1986).
/// Time is O(length + distance^2) on ordinary text, and memory O(distance).
/// <para>
/// It knows only unit costs. A front holds rows, each cut back to the table, so nothing overflows at any length; the
/// limit must be from 0 to below 2^29 for the front to fit an array. Its oracle is the textbook table in
/// EditDistanceTests.
/// </para>
/// </summary>
internal static class DiagonalTransition
{
    /// <summary>What -Verbose calls this kernel.</summary>
    public const string Name = "diagonal transition, as the distance is small";

    private const int Unreached = int.MinValue / 2;

    // Once it has spent one in so many of its edits, a front gives up if its pace would take it far past the limit.
    private const int TrialDivisor = 4;
    private const long HopelessOverrun = 2;

    /// <summary>
    /// The distance of the query to the target, or to its best prefix; null where that is above the limit, and with
    /// <paramref name="mayGiveUp"/> also where the front moves so slowly that it probably is.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int? Distance(
        ReadOnlySpan<ushort> query,
        ReadOnlySpan<ushort> target,
        bool toPrefix,
        int limit,
        bool mayGiveUp,
        CancellationToken cancellation)
    {
        Debug.Assert(limit is >= 0 and < 1 << 29);
        int lastDiagonal = target.Length - query.Length;
        if (-lastDiagonal > limit || (!toPrefix && lastDiagonal > limit))
        {
            return null;
        }

        // Diagonal k holds the cells with column - row = k, at index limit + 1 + k.
        int[] front = new int[(2 * limit) + 3];
        Array.Fill(front, Unreached);
        front[limit + 1] = -1;
        for (int edits = 0, furthest = 0; edits <= limit; edits++)
        {
            if (mayGiveUp
                && edits > limit / TrialDivisor
                && (long)edits * query.Length > HopelessOverrun * limit * furthest)
            {
                break;
            }

            cancellation.ThrowIfCancellationRequested();
            int lowest = Math.Max(-edits, -query.Length);
            int highest = Math.Min(edits, target.Length);
            int below = front[limit + lowest];
            for (int diagonal = lowest; diagonal <= highest; diagonal++)
            {
                int index = limit + 1 + diagonal;
                int row = Math.Max(Math.Max(front[index], front[index + 1]) + 1, below);
                row = Math.Min(row, Math.Min(query.Length, target.Length - diagonal));
                below = front[index];
                row += query[row..].CommonPrefixLength(target[(row + diagonal)..]);
                front[index] = row;
                furthest = Math.Max(furthest, row);
                if (row == query.Length && (toPrefix || diagonal == lastDiagonal))
                {
                    return edits;
                }
            }
        }

        return null;
    }
}
