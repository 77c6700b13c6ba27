using System.Buffers;
using System.Runtime.CompilerServices;
using SeqAlign.Model;

namespace SeqAlign.Wavefronts;

/// <summary>
/// The least that a path must still pay from a cell: the gap that unequal remainders force, and the letters that match
/// nothing on the other side, such as a run of N. It never rises along a diagonal, so where the furthest cell of a
/// diagonal is hopeless, so are those behind it.
/// </summary>
internal sealed class CostBound : IDisposable
{
    private readonly int _extend;
    private readonly int _lastDiagonal;
    private readonly Unmatched? _query;
    private readonly Unmatched? _target;

    public CostBound(PairProblem problem, PairCosts costs)
    {
        _extend = costs.LongExtend;
        _lastDiagonal = problem.Columns - problem.Rows;
        int CheapestOfQuery(int query) => costs.TargetCodes.Min(target => costs.OfPair(query, target));
        int CheapestOfTarget(int target) => costs.QueryCodes.Min(query => costs.OfPair(query, target));
        _query = Unmatched.In(problem.Query.Span, costs.QueryCodes, _extend, CheapestOfQuery);
        _target = Unmatched.In(problem.Target.Span, costs.TargetCodes, _extend, CheapestOfTarget);
    }

    /// <summary>Diagonal k holds the cells with column - row = k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int From(int row, int diagonal)
    {
        int insertions = Math.Max(0, diagonal - _lastDiagonal);
        int deletions = Math.Max(0, _lastDiagonal - diagonal);
        int inQuery = _query?.CostFrom(row, lettersInGaps: insertions) ?? 0;
        int inTarget = _target?.CostFrom(row + diagonal, lettersInGaps: deletions) ?? 0;
        return ((insertions + deletions) * _extend) + Math.Max(0, Math.Max(inQuery, inTarget));
    }

    public void Dispose()
    {
        _query?.Dispose();
        _target?.Dispose();
    }

    /// <summary>What the letters of one sequence cost at the least, summed from each position to the end.</summary>
    private sealed class Unmatched(int[] sums, int dearest) : IDisposable
    {
        /// <summary>Null where every letter has a free partner.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public static Unmatched? In(ReadOnlySpan<ushort> letters, int[] codes, int extend, Func<int, int> cheapestPair)
        {
            int[] costOf = new int[PairCosts.CodeLimit];
            foreach (int code in codes)
            {
                // A letter can dodge its pair in a gap, which some letter of the other sequence has to match.
                costOf[code] = Math.Min(cheapestPair(code), 2 * extend);
            }

            int dearest = costOf.Max();
            if (dearest == 0)
            {
                return null;
            }

            int[] sums = ArrayPool<int>.Shared.Rent(letters.Length + 1);
            sums[letters.Length] = 0;
            for (int position = letters.Length - 1, sum = 0; position >= 0; position--)
            {
                sum += costOf[letters[position]];
                sums[position] = sum;
            }

            return new Unmatched(sums, dearest);
        }

        /// <summary>Letters that must go into gaps are paid for already, and may be the dearest ones.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CostFrom(int position, int lettersInGaps) => sums[position] - (lettersInGaps * dearest);

        public void Dispose() => ArrayPool<int>.Shared.Return(sums);
    }
}
