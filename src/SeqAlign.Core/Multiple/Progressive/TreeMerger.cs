using SeqAlign.Model;
using SeqAlign.Multiple.Progressive.Anchors;
using SeqAlign.Multiple.Progressive.Trees;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Multiple.Progressive;

/// <summary>Merges profiles from the leaves of a guide tree to its root, unrelated nodes on separate threads.</summary>
internal sealed class TreeMerger
{
    // Enough nodes to keep threads busy, few enough that their profiles take little memory.
    private const int MostNodesAtOnce = 128;
    private const int FewestNodesAtOnce = 4;
    private const int LettersAtOnce = 1_000_000;

    // In a larger set, relatives that share this much of the shorter one are merged by their letters alone.
    private const int MostAllLinked = 400;
    private const float CloseShare = 0.75f;

    private readonly byte[][] _sequences;
    private readonly LogOddsModel _model;
    private readonly GuideTree _tree;
    private readonly float[] _weights;
    private readonly WorkContext _context;
    private readonly ProfileAligner _aligner;
    private readonly AnchorLinker? _linker;
    private readonly Kinship _kinship;
    private readonly Profile?[] _profiles;
    private readonly EditRun[][] _paths;
    private readonly bool[] _needsLinks;

    public TreeMerger(
        byte[][] sequences, LogOddsModel model, GuideTree tree, float[] weights, bool usesAnchors, WorkContext context)
    {
        _sequences = sequences;
        _model = model;
        _tree = tree;
        _weights = weights;
        _context = context;
        var settings = AlignerSettings.For(model);
        if (model.IsNucleotide && AreShortAndWhole(sequences))
        {
            settings = settings.WithoutCheapEnds();
        }

        AnchorSet? anchors = usesAnchors ? AnchorSet.Choose(tree, sequences, model, settings) : null;
        _aligner = new ProfileAligner(model, settings.Merge, anchors, context);
        _linker = anchors is null ? null : new AnchorLinker(anchors, context);
        _kinship = new Kinship(model);
        _profiles = new Profile?[tree.Root + 1];
        _paths = new EditRun[tree.Root + 1][];
        _needsLinks = FindNodesToLink();
    }

    /// <summary>Whether all are only a few letters long, and none is a fragment of the others.</summary>
    private static bool AreShortAndWhole(byte[][] sequences)
    {
        const int MostMissing = 2;
        int longest = sequences.Max(sequence => sequence.Length);
        return longest < Nucleotides.ConvincingLength && sequences.All(one => one.Length >= longest - MostMissing);
    }

    public Doubts Doubts { get; } = new();

    /// <summary>Advances the context by <paramref name="workPerNode"/> for each node.</summary>
    public Layout Run(long workPerNode)
    {
        int longest = _sequences.Max(sequence => sequence.Length);
        int nodesAtOnce = Math.Clamp(LettersAtOnce / longest, FewestNodesAtOnce, MostNodesAtOnce);
        foreach (int[] window in _tree.PostOrder(_tree.Root).Chunk(nodesAtOnce))
        {
            for (int[] waiting = window; waiting.Length > 0;)
            {
                int[] ready = Array.FindAll(waiting, IsReady);
                _context.For(ready.Length, index =>
                {
                    Build(ready[index]);
                    _context.Advance(workPerNode);
                });
                waiting = [.. waiting.Except(ready)];
            }
        }

        return Unfold();
    }

    /// <summary>The children of each merge in which the anchors vote.</summary>
    private bool[] FindNodesToLink()
    {
        bool[] needsLinks = new bool[_tree.Root + 1];
        List<int> longest = [.. _sequences.Select(sequence => sequence.Length)];
        int median = longest.Order().ElementAt(longest.Count / 2);
        for (int node = _tree.LeafCount; node <= _tree.Root; node++)
        {
            (int left, int right) = _tree.ChildrenOf(node);
            longest.Add(Math.Max(longest[left], longest[right]));
            float shared = (1 - _tree.HeightOf(node)) * median;
            int shorter = Math.Min(longest[left], longest[right]);
            bool isClose = _tree.LeafCount > MostAllLinked && shared >= CloseShare * shorter;
            needsLinks[left] = needsLinks[right] = !isClose && _aligner.UsesAnchors(longest[left], longest[right]);
        }

        return needsLinks;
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

    private void Build(int node)
    {
        Profile profile = _tree.IsLeaf(node) ? Profile.Of(_sequences[node], _weights[node], _model.Size) : Merge(node);
        if (_needsLinks[node])
        {
            _linker!.Link(profile);
        }

        _profiles[node] = profile;
    }

    private Profile Merge(int node)
    {
        (int larger, int smaller) = _tree.ChildrenOf(node);
        Profile query = _profiles[smaller]!;
        Profile target = _profiles[larger]!;
        _profiles[smaller] = _profiles[larger] = null;
        ProfilePath path = _aligner.Align(query, target);
        _paths[node] = path.Runs;

        // Two strays may each be related to the rest, so only a merge that takes in most rows is judged.
        bool isUnrelated = 2 * _tree.SizeOf(node) > _tree.LeafCount && _kinship.IsChance(query, target, path.Runs);
        if (isUnrelated || path.IsOutOfOrder)
        {
            // Of two single rows, either may be the odd one.
            Doubts.Add(_tree.LeavesOf(_tree.IsLeaf(larger) ? node : smaller), isUnrelated, path.IsOutOfOrder);
        }

        return Profile.Merge(query, target, path.Runs);
    }

    /// <summary>Follows the paths from the root down, to find the final column of each node's columns.</summary>
    private Layout Unfold()
    {
        int length = _profiles[_tree.Root]!.Length;
        int[][] columns = new int[_tree.Root + 1][];
        columns[_tree.Root] = [.. Enumerable.Range(0, length)];
        for (int node = _tree.Root; !_tree.IsLeaf(node); node--)
        {
            (int larger, int smaller) = _tree.ChildrenOf(node);
            columns[smaller] = Layout.Without(columns[node], _paths[node], EditOperation.Deletion);
            columns[larger] = Layout.Without(columns[node], _paths[node], EditOperation.Insertion);
            columns[node] = [];
        }

        return new Layout(columns[.._tree.LeafCount], length);
    }
}
