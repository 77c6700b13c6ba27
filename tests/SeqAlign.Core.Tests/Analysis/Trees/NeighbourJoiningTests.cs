using SeqAlign.Analysis;
using SeqAlign.Tests.Support;

namespace SeqAlign.Tests;

public class NeighbourJoiningTests
{
    private readonly Random _random = new(18);

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(40)]
    public void NeighbourJoiningRecoversATreeFromItsDistances(int count)
    {
        static IEnumerable<(int Row, double Depth)> Leaves(TreeNode node) =>
            node.Row >= 0 ? [(node.Row, 0)] : node.Branches.SelectMany(
                branch => Leaves(branch.Child).Select(leaf => (leaf.Row, leaf.Depth + branch.Length)));
        static double Between(TreeNode node, int one, int other) =>
            node.Branches.Select(branch => branch.Child).FirstOrDefault(
                child => Leaves(child).Count(leaf => leaf.Row == one || leaf.Row == other) == 2) is { } both
                ? Between(both, one, other)
                : Leaves(node)
                .Where(leaf => one != other && (leaf.Row == one || leaf.Row == other))
                .Sum(leaf => leaf.Depth);
        double[][] Table(TreeNode top) => [.. Enumerable.Range(0, count)
            .Select(one => Enumerable.Range(0, count).Select(other => Between(top, one, other)).ToArray())];

        TreeNode[] nodes = [.. Enumerable.Range(0, count).Select(row => new TreeNode(row, []))];
        while (nodes.Length > 1)
        {
            _random.Shuffle(nodes);
            nodes = [new(-1, [(nodes[0], _random.NextDouble()), (nodes[1], _random.NextDouble())]), .. nodes[2..]];
        }

        Assert.Equal(
            Table(nodes[0])
                .SelectMany(row => row), Table(NeighbourJoining.Build(Table(nodes[0]), default))
                .SelectMany(row => row), (one, other) => Math.Abs(one - other) < 1e-9);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.01)]
    [InlineData(0.2)]
    public void TheSearchTakesThePairThatAFullScanTakes(double change)
    {
        for (int round = 0; round < 20; round++)
        {
            List<int[]> rows = [new int[30]];
            for (int count = _random.Next(4, 90); rows.Count < count;)
            {
                rows.Add([.. _random.Pick(rows).Select(old => _random.NextDouble() < change ? _random.Next(4) : old)]);
            }

            double[][] table = [.. rows.Select(
                one => rows.Select(other => one.Zip(other).Count(pair => pair.First != pair.Second) / 30.0).ToArray())];
            var search = new NeighbourSearch(table);
            for (List<int> live = [.. Enumerable.Range(0, rows.Count)]; live.Count > 3;)
            {
                double[] sums = Array.ConvertAll(table, row => live.Sum(node => row[node]));
                double Remoteness(int node) => sums[node] / (live.Count - 2);
                (int kept, int gone) = live
                    .SelectMany(second => live.Where(first => first < second).Select(first => (first, second)))
                    .MinBy(pair => table[pair.second][pair.first] - Remoteness(pair.second) - Remoteness(pair.first));
                Assert.Equal((kept, gone), search.TakeNearest(live, sums));
                live.Remove(gone);
                foreach (int other in live.Where(other => other != kept))
                {
                    double joined = (table[kept][other] + table[gone][other] - table[kept][gone]) / 2;
                    table[kept][other] = table[other][kept] = joined;
                }
            }
        }
    }
}
