using System.Runtime.CompilerServices;

namespace SeqAlign.Analysis;

/// <summary>A leaf, by its row, or a node with the branches to its children.</summary>
internal sealed record TreeNode(int Row, (TreeNode Child, double Length)[] Branches);

/// <summary>
/// The neighbour-joining tree (Saitou and Nei 1987). It is unrooted: its top has three branches. The time is quadratic
/// in practice, and cubic where most pairs tie.
/// </summary>
internal static class NeighbourJoining
{
    /// <summary>Uses up the table of distances. Of equal pairs, the first in row order is joined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static TreeNode Build(double[][] distances, CancellationToken cancellation)
    {
        TreeNode[] nodes = [.. Enumerable.Range(0, distances.Length).Select(row => new TreeNode(row, []))];
        List<int> live = [.. Enumerable.Range(0, nodes.Length)];
        double[] sums = Array.ConvertAll(distances, row => row.Sum());
        var search = new NeighbourSearch(distances);
        while (live.Count > 3)
        {
            cancellation.ThrowIfCancellationRequested();
            (int kept, int gone) = search.TakeNearest(live, sums);
            double between = distances[kept][gone];
            double toKept = (between + ((sums[kept] - sums[gone]) / (live.Count - 2))) / 2;
            nodes[kept] = new TreeNode(Row: -1, [(nodes[kept], toKept), (nodes[gone], between - toKept)]);
            live.Remove(gone);
            sums[kept] = 0;
            foreach (int other in live)
            {
                if (other == kept)
                {
                    continue;
                }

                double both = distances[kept][other] + distances[gone][other];
                double joined = distances[kept][other] = distances[other][kept] = (both - between) / 2;
                sums[other] += joined - both;
                sums[kept] += joined;
            }
        }

        // Each of the last three lies off their middle by its two distances less half the way round.
        double SumOf(int one) => live.Sum(other => distances[one][other]);
        double halfRound = live.Sum(SumOf) / 4;
        return new TreeNode(Row: -1, [.. live.Select(one => (nodes[one], SumOf(one) - halfRound))]);
    }
}
