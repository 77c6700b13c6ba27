using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeqAlign.Analysis;

/// <summary>
/// Finds the pair that neighbour joining takes next. A pair costs its distance less the remoteness of both nodes. Each
/// row keeps a floor under its distances less the other node's remoteness, which a join lowers by the most that any
/// remoteness rose. Only rows whose floor could win are read. Its oracle is the full scan in NeighbourJoiningTests.
/// </summary>
internal sealed class NeighbourSearch
{
    // As a share of the largest distance, this is far above what rounding adds up to in a floor.
    private const double RoundingShare = 1e-10;

    private readonly double[][] _distances;
    private readonly double[] _remoteness;
    private readonly double[] _floors;
    private readonly double _slack;
    private int _joined = -1;

    /// <param name="distances">The table, which the caller updates after each join.</param>
    public NeighbourSearch(double[][] distances)
    {
        _distances = distances;
        _remoteness = new double[distances.Length];
        _floors = new double[distances.Length];
        Array.Fill(_floors, double.NegativeInfinity);
        _slack = RoundingShare * distances.Select(row => row.Max()).DefaultIfEmpty().Max();
    }

    /// <summary>The cheapest pair, and the first of equals. The caller joins the second into the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int First, int Second) TakeNearest(List<int> live, double[] sums)
    {
        Update(live, sums);
        int second = live[^1];
        foreach (int row in live)
        {
            second = LeastPossible(row) < LeastPossible(second) ? row : second;
        }

        double least = Scan(second);
        foreach (int row in live)
        {
            bool Wins(double cost) => cost < least || (cost == least && row < second);
            if (Wins(LeastPossible(row)) && Scan(row) is var found && Wins(found))
            {
                least = found;
                second = row;
            }
        }

        int first = 0;
        while (Cost(first, second) > least)
        {
            first++;
        }

        // This makes every pair with the node that is gone cost infinitely much.
        _remoteness[second] = double.NegativeInfinity;
        _joined = first;
        return (first, second);
    }

    private double Cost(int first, int second) => _distances[second][first] - _remoteness[second] - _remoteness[first];

    private double LeastPossible(int row) => _floors[row] - _remoteness[row] - _slack;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Update(List<int> live, double[] sums)
    {
        double rise = double.NegativeInfinity;
        foreach (int node in live)
        {
            double remoteness = sums[node] / (live.Count - 2);
            rise = node == _joined ? rise : Math.Max(rise, remoteness - _remoteness[node]);
            _remoteness[node] = remoteness;
        }

        if (_joined < 0)
        {
            return;
        }

        foreach (int row in live)
        {
            double toJoined = row > _joined ? _distances[_joined][row] - _remoteness[_joined] : double.PositiveInfinity;
            _floors[row] = Math.Min(_floors[row] - rise, toJoined);
        }

        _floors[_joined] = double.NegativeInfinity;
    }

    /// <summary>The least cost of a node with any before it, which also renews its floor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Scan(int second)
    {
        double[] row = _distances[second];
        Vector<double> own = new(_remoteness[second]), lanes = new(double.PositiveInfinity);
        int first = 0;
        for (; first + Vector<double>.Count <= second; first += Vector<double>.Count)
        {
            Vector<double> costs = new Vector<double>(row, first) - own - new Vector<double>(_remoteness, first);
            lanes = Vector.MinNative(lanes, costs);
        }

        double least = double.PositiveInfinity;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            least = Math.Min(least, lanes[lane]);
        }

        for (; first < second; first++)
        {
            least = Math.Min(least, Cost(first, second));
        }

        _floors[second] = least + _remoteness[second];
        return least;
    }
}
