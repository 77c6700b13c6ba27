using System.Runtime.CompilerServices;

namespace SeqAlign.Multiple.Progressive.Trees;

/// <summary>The distance of each of some sequences to each of some others, row by row.</summary>
internal delegate float[] DistanceTable(int[] rows, int[] columns);

/// <summary>
/// Builds a guide tree by single linkage, so that every merge rests on a pair that is truly alike. Sets too large for
/// all pairs are split around evenly spaced seeds, each sequence going to its nearest: O(N log N) distances.
/// </summary>
internal sealed class TreeBuilder(int[] lengths, DistanceTable distances, CancellationToken cancellation)
{
    private const int MostForAllPairs = 400;
    private const int Seeds = 64;
    private const int ColumnsAtOnce = 32;

    // Every sequence meets this many of the longest, which may hold what it is a fragment of.
    private const int Longest = 16;

    private readonly SpanningForest _forest = new(lengths.Length);

    /// <summary>A rough count, for the progress bar.</summary>
    public static long ExpectedDistances(int count) =>
        (long)count * Math.Min((count + ColumnsAtOnce) / 2, MostForAllPairs / 2);

    public GuideTree Build()
    {
        int[] all = [.. Enumerable.Range(0, lengths.Length)];
        if (all.Length > MostForAllPairs)
        {
            int[] longest = [.. all.OrderByDescending(index => lengths[index]).Take(MostForAllPairs)];
            Connect(longest);
            Compare(all, longest[..Longest]);
        }

        Connect(all);
        return _forest.ToTree();
    }

    private void Connect(int[] members)
    {
        cancellation.ThrowIfCancellationRequested();
        if (members.Length > MostForAllPairs)
        {
            Array.ForEach(Split(members), Connect);
            return;
        }

        for (int first = 0; first < members.Length && members.Length > 1; first += ColumnsAtOnce)
        {
            int end = Math.Min(first + ColumnsAtOnce, members.Length);
            Compare(members[..end], members[first..end]);
        }
    }

    private int[][] Split(int[] members)
    {
        int[] seeds = EvenSample.Of(members, Seeds);
        float[] toSeeds = Compare(members, seeds);
        List<int>[] groups = Array.ConvertAll(seeds, seed => new List<int> { seed });
        foreach ((int row, int member) in members.Index().Where(member => !seeds.Contains(member.Item)))
        {
            // Ties go to the smaller group, so that copies cannot all follow one seed.
            int nearest = Enumerable.Range(0, Seeds).MinBy(seed => (toSeeds[(row * Seeds) + seed], groups[seed].Count));
            groups[nearest].Add(member);
        }

        return Array.ConvertAll(groups, group => group.ToArray());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Compare(int[] rows, int[] columns)
    {
        float[] table = distances(rows, columns);
        for (int row = 0, cell = 0; row < rows.Length; row++)
        {
            foreach (int column in columns)
            {
                _forest.Add(rows[row], column, table[cell++]);
            }
        }

        return table;
    }
}
