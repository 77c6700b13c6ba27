using SeqAlign.Kernels;

namespace SeqAlign.Tiles;

/// <summary>
/// What a sweep keeps for the traceback: the two edges into every tile while they fit the budget, and after that
/// only the top edges of every 2nd, 4th, 8th ... slab. Memory so stays linear in the shorter sequence.
/// </summary>
internal sealed class Checkpoints(int firstSlab, int slabCount, int budget)
{
    // Each level of a traceback must cut its slabs into at least this many parts, whatever that costs.
    private const int FewestParts = 4;

    private readonly Lock _lock = new();
    private readonly Dictionary<int, Dictionary<int, Edge>> _tops = [];
    private Dictionary<(int Slab, int Chunk), Edge>? _lefts = [];
    private int _topCount;

    public int FirstSlab => firstSlab;

    /// <summary>Slabs this far apart, counted from the first, have their top edges kept.</summary>
    public int Stride { get; private set; } = 1;

    public bool HasEveryTile => _lefts is not null;

    public void Offer(int slab, int chunk, Edge top, Edge left)
    {
        lock (_lock)
        {
            if ((slab - firstSlab) % Stride != 0)
            {
                return;
            }

            if (!_tops.TryGetValue(slab, out Dictionary<int, Edge>? row))
            {
                _tops[slab] = row = [];
            }

            row[chunk] = top;
            top.IsKept = true;
            _topCount++;
            if (_lefts is not null)
            {
                _lefts[(slab, chunk)] = left;
                left.IsKept = true;
            }

            ThinOut();
        }
    }

    public (Edge Top, Edge Left) EdgesInto(int slab, int chunk) => (_tops[slab][chunk], _lefts![(slab, chunk)]);

    /// <summary>Hands over a slab's top edges by chunk. A traceback moves only upwards, so they are not needed twice.</summary>
    public IReadOnlyDictionary<int, Edge> TakeTops(int slab) => _tops.Remove(slab, out Dictionary<int, Edge>? row) ? row : [];

    /// <summary>Lets go of every edge still kept, for reuse.</summary>
    public void Release(Workspace workspace)
    {
        foreach (Edge edge in _tops.Values.SelectMany(row => row.Values).Concat(_lefts?.Values.AsEnumerable() ?? []))
        {
            edge.IsKept = false;
            workspace.Release(edge);
        }
    }

    private void ThinOut()
    {
        if (slabCount > 1 && _topCount + _lefts?.Count > budget)
        {
            _lefts = null;
        }

        while (_topCount > budget && 2L * Stride * FewestParts <= slabCount)
        {
            Stride *= 2;
            foreach (int slab in _tops.Keys.Where(slab => (slab - firstSlab) % Stride != 0).ToList())
            {
                _topCount -= TakeTops(slab).Count;
            }
        }
    }
}
