using System.Collections.Concurrent;
using SeqAlign.Kernels;
using SeqAlign.Model;

namespace SeqAlign.Multiple.Progressive;

/// <summary>Merges profiles from the leaves of a guide tree to its root, unrelated nodes on separate threads.</summary>
internal sealed class TreeMerger
{
    private const int ArrowBytes = 64 << 20;
    private const int ForwardBytes = 4 << 20;

    // Enough nodes to keep threads busy, few enough that their profiles take little memory.
    private const int NodesAtOnce = 128;

    private readonly LogOddsModel _model;
    private readonly GuideTree _tree;
    private readonly float[] _weights;
    private readonly WorkContext _context;
    private readonly AlignerSettings _settings;
    private readonly AnchorSet? _anchors;
    private readonly Profile?[] _profiles;
    private readonly EditRun[][] _paths;
    private readonly ConcurrentBag<IPosteriorKernel> _idleKernels = [];

    public TreeMerger(LogOddsModel model, GuideTree tree, float[] weights, WorkContext context)
    {
        _model = model;
        _tree = tree;
        _weights = weights;
        _context = context;
        _settings = AlignerSettings.For(model);
        _anchors = model.HasLinearGaps ? null : AnchorSet.Choose(tree, model, _settings);
        _profiles = new Profile?[tree.Root + 1];
        _paths = new EditRun[tree.Root + 1][];
    }

    /// <summary>Advances the context by <paramref name="workPerNode"/> for each node.</summary>
    public Layout Run(long workPerNode)
    {
        foreach (int[] window in _tree.PostOrder(_tree.Root).Chunk(NodesAtOnce))
        {
            for (int[] waiting = window; waiting.Length > 0;)
            {
                int[] ready = Array.FindAll(waiting, IsReady);
                _context.For(ready.Length, index =>
                {
                    int node = ready[index];
                    _profiles[node] = _tree.IsLeaf(node) ? ProfileOf(node) : Merge(node);
                    _context.Advance(workPerNode);
                });
                waiting = [.. waiting.Except(ready)];
            }
        }

        return Unfold();
    }

    private bool IsReady(int node)
    {
        if (_tree.IsLeaf(node))
        {
            return true;
        }

        (int left, int right) = _tree.ChildrenOf(node);
        return _profiles[left] is not null && _profiles[right] is not null;
    }

    private Profile ProfileOf(int leaf)
    {
        byte[] sequence = _model.Sequences[leaf];
        return Profile.Of(sequence, _weights[leaf], _model.Size, Link(sequence));
    }

    private IPosteriorKernel NewKernel(AnchorSet anchors) => _context.Width switch
    {
        VectorWidth.Bits512 => new PosteriorKernel<Lanes512<float>>(anchors, ForwardBytes),
        VectorWidth.Bits256 => new PosteriorKernel<Lanes256<float>>(anchors, ForwardBytes),
        _ => new PosteriorKernel<Lanes128<float>>(anchors, ForwardBytes),
    };

    private AnchorLinks Link(byte[] sequence)
    {
        if (_anchors is null)
        {
            return AnchorLinks.None;
        }

        IPosteriorKernel kernel = _idleKernels.TryTake(out IPosteriorKernel? idle) ? idle : NewKernel(_anchors);
        AnchorLinks links = kernel.Link(sequence, _context.Cancellation);
        _idleKernels.Add(kernel);
        return links;
    }

    private Profile Merge(int node)
    {
        (int leftNode, int rightNode) = _tree.ChildrenOf(node);
        Profile left = _profiles[leftNode]!;
        Profile right = _profiles[rightNode]!;
        _profiles[leftNode] = _profiles[rightNode] = null;
        var pair = new ProfilePair(left, right, _model, _settings.Merge, _anchors);
        _paths[node] = _context.Width switch
        {
            VectorWidth.Bits512 => ProfileKernel<Lanes512<int>>.Align(pair, ArrowBytes, _context.Cancellation),
            VectorWidth.Bits256 => ProfileKernel<Lanes256<int>>.Align(pair, ArrowBytes, _context.Cancellation),
            _ => ProfileKernel<Lanes128<int>>.Align(pair, ArrowBytes, _context.Cancellation),
        };
        return Profile.Merge(left, right, _paths[node]);
    }

    /// <summary>Follows the paths from the root down, to find the final column of each node's columns.</summary>
    private Layout Unfold()
    {
        int length = _profiles[_tree.Root]!.Length;
        int[][] columns = new int[_tree.Root + 1][];
        columns[_tree.Root] = [.. Enumerable.Range(0, length)];
        for (int node = _tree.Root; !_tree.IsLeaf(node); node--)
        {
            (int left, int right) = _tree.ChildrenOf(node);
            int[][] sides = Layout.Of(_paths[node]).Columns;
            int[] final = columns[node];
            columns[left] = Array.ConvertAll(sides[0], column => final[column]);
            columns[right] = Array.ConvertAll(sides[1], column => final[column]);
            columns[node] = [];
        }

        return new Layout(columns[.._tree.LeafCount], length);
    }
}
