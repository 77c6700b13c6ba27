using SeqAlign.Kernels.Tiling;
using SeqAlign.Work;

namespace SeqAlign.Tiles;

/// <summary>
/// What a sweep keeps for the traceback: the two edges into every tile while they fit the budget, and after that
/// only the top edges of every 2nd, 4th, 8th ... tile row. Memory so stays linear in the shorter sequence.
/// </summary>
internal sealed class Checkpoints(int firstTileRow, int tileRowCount, int budget)
{
    // Each level of a traceback must cut its tile rows into at least this many parts, whatever that costs.
    private const int FewestParts = 4;

    private readonly Lock _lock = new();
    private readonly Dictionary<int, Dictionary<int, Edge>> _tops = [];
    private Dictionary<(int TileRow, int TileColumn), Edge>? _lefts = [];
    private int _topCount;

    public int FirstTileRow => firstTileRow;

    /// <summary>Tile rows this far apart, counted from the first, have their top edges kept.</summary>
    public int Stride { get; private set; } = 1;

    public bool HasEveryTile => _lefts is not null;

    public void Offer(int tileRow, int tileColumn, Edge top, Edge left)
    {
        lock (_lock)
        {
            if ((tileRow - firstTileRow) % Stride != 0)
            {
                return;
            }

            if (!_tops.TryGetValue(tileRow, out Dictionary<int, Edge>? row))
            {
                row = [];
                _tops[tileRow] = row;
            }

            row[tileColumn] = top;
            top.IsKept = true;
            _topCount++;
            if (_lefts is not null)
            {
                _lefts[(tileRow, tileColumn)] = left;
                left.IsKept = true;
            }

            ThinOut();
        }
    }

    public (Edge Top, Edge Left) EdgesInto(int tileRow, int tileColumn) =>
        (_tops[tileRow][tileColumn], _lefts![(tileRow, tileColumn)]);

    /// <summary>
    /// Hands over a tile row's top edges by tile column. A traceback moves only upwards, so they are not needed twice.
    /// </summary>
    public IReadOnlyDictionary<int, Edge> TakeTops(int tileRow) =>
        _tops.Remove(tileRow, out Dictionary<int, Edge>? row) ? row : [];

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
        if (tileRowCount > 1 && _topCount + _lefts?.Count > budget)
        {
            _lefts = null;
        }

        while (_topCount > budget && 2L * Stride * FewestParts <= tileRowCount)
        {
            Stride *= 2;
            foreach (int tileRow in _tops.Keys.Where(tileRow => (tileRow - firstTileRow) % Stride != 0).ToList())
            {
                _topCount -= TakeTops(tileRow).Count;
            }
        }
    }
}
