using System.Runtime.CompilerServices;
using SeqAlign.Scoring;

namespace SeqAlign.Multiple.Columns;

/// <summary>
/// Gap costs from a table by length. A run of <c>-</c> in one row is one gap against each other row, as long as that
/// row has letters there; runs with the same ends are costed once. O(rows x distinct runs) time.
/// </summary>
internal sealed class GapsByLength
{
    private const decimal Billion = 1_000_000_000;

    private readonly long[] _billionths;

    /// <summary>The table must have been evaluated up to the longest sequence, which no gap is longer than.</summary>
    public GapsByLength(GapCostTable table, ScoringScheme scheme, int longestSequence) =>
        _billionths = table.Costs(scheme, longestSequence, columns: 1);

    /// <summary>The cost of a gap of this many letters; 0 for none.</summary>
    public decimal Of(int length) => Billionths(length) / Billion;

    /// <summary>What the gaps cost, each in the column where its row's run of <c>-</c> starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public decimal[] ByColumn(MultipleRows rows, CancellationToken cancellation)
    {
        KeyValuePair<(int Start, int End), int>[] runs =
            [.. rows.Records.SelectMany(row => Runs(row.Sequence)).CountBy(run => run)];
        var costs = new Int128[rows.Length];
        int[] lettersBefore = new int[rows.Length + 1];
        foreach (SequenceRecord row in rows.Records)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int column = 0; column < rows.Length; column++)
            {
                int letters = row.Sequence[column] == MultipleRows.Gap ? 0 : 1;
                lettersBefore[column + 1] = lettersBefore[column] + letters;
            }

            foreach (((int start, int end), int count) in runs)
            {
                costs[start] += Math.BigMul(count, Billionths(lettersBefore[end] - lettersBefore[start]));
            }
        }

        return Array.ConvertAll(costs, cost => (decimal)cost / Billion);
    }

    private long Billionths(int length) => length < _billionths.Length ? _billionths[length] : throw TooLong(length);

    private SeqAlignException TooLong(int length) => new(
        "NoAlignment",
        $"Two of the rows have a gap of {length}, "
        + $"which is longer than {Term.MaximumGapLength} {_billionths.Length - 1}.");

    private static IEnumerable<(int Start, int End)> Runs(string row)
    {
        for (int end = 0; row.IndexOf(MultipleRows.Gap, end) is >= 0 and int start;)
        {
            int length = row.AsSpan(start).IndexOfAnyExcept(MultipleRows.Gap);
            end = length >= 0 ? start + length : row.Length;
            yield return (start, end);
        }
    }
}
