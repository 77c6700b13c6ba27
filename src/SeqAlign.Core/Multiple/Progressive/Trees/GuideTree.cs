namespace SeqAlign.Multiple.Progressive.Trees;

/// <summary>
/// A rooted binary tree over the sequences. Nodes below <see cref="LeafCount"/> are the sequences, and each join adds
/// the next node, so children come before parents and the root is last.
/// </summary>
internal sealed class GuideTree(int leafCount)
{
    // Shared among all leaves, so that none weighs 0 where every distance is 0.
    private const float RootBranch = 0.01f;

    private const int LeavesForEachStray = 300;

    private readonly List<(int Left, int Right)> _children = [];
    private readonly List<float> _heights = [.. new float[leafCount]];
    private readonly List<int> _sizes = [.. Enumerable.Repeat(1, leafCount)];

    public int LeafCount { get; } = leafCount;

    public int Root => _sizes.Count - 1;

    public bool IsLeaf(int node) => node < LeafCount;

    public int SizeOf(int node) => _sizes[node];

    /// <summary>The distance at which a node's children were joined, from 0 to 1.</summary>
    public float HeightOf(int node) => _heights[node];

    /// <summary>The left child has at least as many leaves as the right.</summary>
    public (int Left, int Right) ChildrenOf(int node) => _children[node - LeafCount];

    public int Join(int one, int other, float distance)
    {
        _children.Add(_sizes[one] >= _sizes[other] ? (one, other) : (other, one));
        _heights.Add(Math.Max(distance, Math.Max(_heights[one], _heights[other])));
        _sizes.Add(_sizes[one] + _sizes[other]);
        return Root;
    }

    /// <summary>
    /// Children before parents and large subtrees first, so that at most log2(leaves) finished nodes wait for a parent.
    /// </summary>
    public int[] PostOrder(int top)
    {
        Stack<int> waiting = new([top]);
        Stack<int> order = [];
        while (waiting.TryPop(out int node))
        {
            order.Push(node);
            if (!IsLeaf(node))
            {
                waiting.Push(ChildrenOf(node).Left);
                waiting.Push(ChildrenOf(node).Right);
            }
        }

        return [.. order];
    }

    /// <summary>Shares each branch among the leaves below it, so that near copies count as one.</summary>
    public float[] Weights()
    {
        float[] weights = new float[Root + 1];
        weights[Root] = RootBranch / LeafCount;
        for (int node = Root; !IsLeaf(node); node--)
        {
            (int left, int right) = ChildrenOf(node);
            weights[left] = weights[node] + ((_heights[node] - _heights[left]) / _sizes[left]);
            weights[right] = weights[node] + ((_heights[node] - _heights[right]) / _sizes[right]);
        }

        return weights[..LeafCount];
    }

    /// <summary>
    /// Cuts the tree into at most <paramref name="count"/> subtrees, always splitting the largest and most varied, and
    /// gives their leaves. In a large tree, strays that stand for next to nothing are left out.
    /// </summary>
    public int[][] Clusters(int count)
    {
        int fewestLeaves = Math.Max(1, LeafCount / LeavesForEachStray);
        bool CanSplit(int node) => _sizes[node] >= 2 * fewestLeaves;
        List<int> tops = [Root];
        while (tops.Count < count && tops.Exists(CanSplit))
        {
            int widest = tops.Where(CanSplit).MaxBy(node => _heights[node] * Math.Sqrt(_sizes[node]));
            (int left, int right) = ChildrenOf(widest);
            tops.Remove(widest);
            tops.AddRange(_sizes[right] >= fewestLeaves ? [left, right] : [left]);
        }

        return [.. tops.Select(LeavesOf)];
    }

    public int[] LeavesOf(int node) => Array.FindAll(PostOrder(node), IsLeaf);
}
