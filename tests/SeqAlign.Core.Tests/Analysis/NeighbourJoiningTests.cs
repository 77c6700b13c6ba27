using SeqAlign.Analysis;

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
}
