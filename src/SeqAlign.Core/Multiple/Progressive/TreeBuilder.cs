using System.Runtime.CompilerServices;

namespace SeqAlign.Multiple.Progressive;

/// <summary>The distance of each of some sequences to each of some others, row by row.</summary>
internal delegate float[] DistanceTable(int[] rows, int[] columns);

/// <summary>
/// Builds a guide tree by joining the nearest clusters. Sets too large for all pairs are first split around evenly
/// spaced seeds, each sequence going to its nearest, which takes O(N log N) distances.
/// </summary>
internal sealed class TreeBuilder(int count, DistanceTable distances, CancellationToken cancellation)
{
    private const int MostForAllPairs = 400;
    private const int Seeds = 64;
    private const int RowsAtOnce = 32;

    // A joined cluster is about as near to another as its nearer half, which aligns better than the mean does.
    private const float NearerShare = 0.85f;

    private readonly GuideTree _tree = new(count);

    /// <summary>A rough count, for the progress bar.</summary>
    public static long ExpectedDistances(int count) =>
        (long)count * Math.Min((count + RowsAtOnce) / 2, MostForAllPairs / 2);

    public GuideTree Build()
    {
        Subtree([.. Enumerable.Range(0, count)]);
        return _tree;
    }

    private int Subtree(int[] members)
    {
        if (members.Length <= MostForAllPairs)
        {
            return JoinAll(members, AllPairs(members));
        }

        int SeedAt(int seed) => members[(int)((long)seed * members.Length / Seeds)];
        int[] seeds = [.. Enumerable.Range(0, Seeds).Select(SeedAt)];
        float[] toSeeds = distances(members, seeds);
        List<int>[] groups = Array.ConvertAll(seeds, seed => new List<int> { seed });
        foreach ((int row, int member) in members.Index().Where(member => !seeds.Contains(member.Item)))
        {
            // Ties go to the smaller group, so that copies cannot all follow one seed.
            int nearest = Enumerable.Range(0, Seeds).MinBy(seed => (toSeeds[(row * Seeds) + seed], groups[seed].Count));
            groups[nearest].Add(member);
        }

        return JoinAll(Array.ConvertAll(groups, group => Subtree([.. group])), AllPairs(seeds));
    }

    private float[][] AllPairs(int[] members)
    {
        float[][] table = Array.ConvertAll(members, _ => new float[members.Length]);
        for (int first = 0; first < members.Length; first += RowsAtOnce)
        {
            int end = Math.Min(first + RowsAtOnce, members.Length);
            float[] block = distances(members[..end], members[first..end]);
            for (int column = first; column < end; column++)
            {
                for (int row = 0; row < column; row++)
                {
                    table[row][column] = table[column][row] = block[(row * (end - first)) + column - first];
                }
            }
        }

        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int JoinAll(int[] members, float[][] table)
    {
        int[] nodes = [.. members];
        List<int> live = [.. Enumerable.Range(0, nodes.Length)];
        while (live.Count > 1)
        {
            cancellation.ThrowIfCancellationRequested();
            (int kept, int gone) = Nearest(live, table);
            nodes[kept] = _tree.Join(nodes[kept], nodes[gone], table[kept][gone]);
            live.Remove(gone);
            foreach (int other in live)
            {
                float one = table[kept][other], two = table[gone][other];
                float joined = (NearerShare * Math.Min(one, two)) + ((1 - NearerShare) * Math.Max(one, two));
                table[kept][other] = table[other][kept] = joined;
            }
        }

        return nodes[live[0]];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int, int) Nearest(List<int> live, float[][] table)
    {
        (int, int) nearest = (live[0], live[1]);
        float least = float.MaxValue;
        for (int second = 1; second < live.Count; second++)
        {
            float[] row = table[live[second]];
            for (int first = 0; first < second; first++)
            {
                if (row[live[first]] < least)
                {
                    least = row[live[first]];
                    nearest = (live[first], live[second]);
                }
            }
        }

        return nearest;
    }
}
