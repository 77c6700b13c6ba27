using System.Runtime.CompilerServices;

namespace SeqAlign.Multiple.Progressive;

/// <summary>
/// The shared stretches that an alignment of two long sequences is sure to follow. What lies between them, with a
/// margin in which gaps can slide, is left to a table.
/// </summary>
internal sealed class StretchChain
{
    private const int Margin = 12;

    // A smaller region is quicker to fill than to search.
    private const int FewestCellsSearched = 40_000;

    private readonly byte[] _query, _target;
    private readonly LogOddsModel _model;
    private readonly List<Stretch> _outOfOrder = [];

    public StretchChain(byte[] query, byte[] target, LogOddsModel model)
    {
        _query = query;
        _target = target;
        _model = model;
        Search(new Region(0, 0, query.Length, target.Length));
    }

    /// <summary>In order, and without overlaps.</summary>
    public List<Stretch> Stretches { get; } = [];

    /// <summary>The shared letters that are out of order with the chain, and have no other partner in it.</summary>
    public int CountDisplaced()
    {
        if (_outOfOrder.Count == 0)
        {
            return 0;
        }

        bool[] pairedRows = new bool[_query.Length];
        bool[] pairedColumns = new bool[_target.Length];
        foreach (Stretch stretch in Stretches)
        {
            MarkWithMargins(pairedRows, stretch.Row, stretch.RowEnd);
            MarkWithMargins(pairedColumns, stretch.Column, stretch.ColumnEnd);
        }

        int Unpaired(Stretch stretch) => Math.Min(
            pairedRows.AsSpan(stretch.Row, stretch.Length).Count(false),
            pairedColumns.AsSpan(stretch.Column, stretch.Length).Count(false));
        return _outOfOrder.Sum(stretch => Math.Min(stretch.KnownLetters, Unpaired(stretch)));
    }

    private static void MarkWithMargins(bool[] marks, int start, int end) =>
        marks.AsSpan(Math.Max(0, start - Margin)..Math.Min(marks.Length, end + Margin)).Fill(true);

    /// <summary>The stretches with the most known letters that rise in both sequences, by a Fenwick tree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Stretch> Heaviest(List<Stretch> found)
    {
        int[] ends = [.. found.Select(stretch => stretch.ColumnEnd).Order()];
        var bestUpTo = new (int Letters, int Last)[ends.Length + 1];
        int[] previous = new int[found.Count + 1];
        (int Letters, int Last) best = default;
        foreach ((int index, Stretch stretch) in found.Index())
        {
            // Neighbours may overlap in a repeat, so a stretch need only end after the middle of the one before.
            (int Letters, int Last) before = default;
            for (int node = CountBelow(ends, stretch.Column + (stretch.Length / 2)); node > 0; node &= node - 1)
            {
                before = bestUpTo[node].Letters > before.Letters ? bestUpTo[node] : before;
            }

            previous[index + 1] = before.Last;
            (int Letters, int Last) chain = (before.Letters + stretch.KnownLetters, index + 1);
            best = chain.Letters > best.Letters ? chain : best;
            for (int node = CountBelow(ends, stretch.ColumnEnd) + 1; node < bestUpTo.Length; node += node & -node)
            {
                bestUpTo[node] = chain.Letters > bestUpTo[node].Letters ? chain : bestUpTo[node];
            }
        }

        List<Stretch> chosen = [];
        for (int last = best.Last; last > 0; last = previous[last])
        {
            chosen.Add(found[last - 1]);
        }

        chosen.Reverse();
        return chosen;
    }

    private static int CountBelow(int[] sorted, int limit) => ~sorted.AsSpan().BinarySearch(new Below(limit));

    /// <summary>Drops a stretch that is shorter than the gaps it forces, as the wrong copy of a repeat is.</summary>
    private static List<Stretch> WithoutDetours(List<Stretch> chain)
    {
        List<Stretch> kept = [];
        foreach ((int index, Stretch stretch) in chain.Index())
        {
            int? before = kept.Count > 0 ? kept[^1].Diagonal : null;
            int? after = index + 1 < chain.Count ? chain[index + 1].Diagonal : null;
            int from = before ?? after ?? stretch.Diagonal;
            int to = after ?? from;
            int detour = Math.Abs(stretch.Diagonal - from) + Math.Abs(to - stretch.Diagonal) - Math.Abs(to - from);
            if (detour <= 2 * stretch.KnownLetters)
            {
                kept.Add(stretch);
            }
        }

        return kept;
    }

    /// <summary>The letters by which a stretch reaches into the next, in either sequence.</summary>
    private static int Overlap(Stretch first, Stretch second) =>
        Math.Max(0, Math.Max(first.RowEnd - second.Row, first.ColumnEnd - second.Column));

    private void Search(Region region)
    {
        if (region.Cells < FewestCellsSearched)
        {
            return;
        }

        List<Stretch> found = SharedStretches.Find(_query, _target, region, _model);
        found.RemoveAll(stretch => IsMargin(stretch, region));
        List<Stretch> chain = Heaviest(found);
        _outOfOrder.AddRange(found.Except(chain));
        chain = WithoutDetours(chain);
        Region rest = region;
        foreach ((int index, Stretch stretch) in chain.Index())
        {
            int head = index > 0 ? Overlap(chain[index - 1], stretch) : 0;
            int tail = index + 1 < chain.Count ? Overlap(stretch, chain[index + 1]) : 0;
            int margin = Math.Min(Margin, (stretch.Length - head - tail - 1) / 2);
            Stretch sure = stretch.Trim(head + margin, tail + margin);
            if (head + tail < stretch.Length && sure.Row >= rest.Row && sure.Column >= rest.Column)
            {
                // A smaller region can trust shorter words.
                Search(rest with { RowEnd = sure.Row, ColumnEnd = sure.Column });
                Stretches.Add(sure);
                rest = rest with { Row = sure.RowEnd, Column = sure.ColumnEnd };
            }
        }

        if (rest != region)
        {
            Search(rest);
        }
    }

    /// <summary>Whether a stretch only continues one that was cut back to make this region.</summary>
    private bool IsMargin(Stretch stretch, Region region)
    {
        bool followsOne = region.Row > 0 && stretch.Row == region.Row && stretch.Column == region.Column;
        bool reachesEnd = stretch.RowEnd == region.RowEnd && stretch.ColumnEnd == region.ColumnEnd;
        return followsOne || (reachesEnd && region.RowEnd < _query.Length);
    }

    private readonly struct Below(int limit) : IComparable<int>
    {
        public int CompareTo(int value) => value < limit ? 1 : -1;
    }
}
