using System.Globalization;
using SeqAlign.Analysis;
using SeqAlign.Formats.Output;
using SeqAlign.Formats.Writers.Rows;
using SeqAlign.Threading;

namespace SeqAlign.Formats.Writers;

/// <summary>
/// A line for each multiple alignment: its neighbour-joining tree, where a distance is 1 less an identity.
/// </summary>
internal sealed class NewickWriter : AlignmentWriter
{
    private readonly RowNaming _naming = RowNaming.ForTrees();
    private string? _warning;

    public NewickWriter(OutputFile output, CancellationToken cancellation)
        : base(output, cancellation) => output.Existing?.Require(line => line.StartsWith('('), "Newick");

    public override IEnumerable<Message> Warnings =>
        _warning is null ? _naming.Warnings : [_warning, .. _naming.Warnings];

    public override void Write(IResultRow result) => throw new SeqAlignException(
        "NotExportable", $"A tree is made from a multiple alignment. Align the sequences with {Term.AlignMultiple}.");

    public override void Write(MultipleAlignment alignment)
    {
        var scope = new WorkScope(Environment.ProcessorCount, Cancellation);
        double[][] table = RowIdentities.Distances(alignment.Rows, scope, out string? warning);
        _warning ??= warning;
        WriteTree(NeighbourJoining.Build(table, Cancellation), _naming.Of(alignment.Sequences));
    }

    /// <summary>Without an exponent or a negative zero, which some readers refuse.</summary>
    private static string Number(double length) =>
        (Math.Round(length, 10) + 0).ToString("0.0#########", CultureInfo.InvariantCulture);

    /// <summary>A tree may be as deep as it has leaves, so it is walked without recursion.</summary>
    private void WriteTree(TreeNode top, string[] names)
    {
        Stack<(TreeNode? Node, string Text)> waiting = new([(null, ";\n"), (top, "")]);
        while (waiting.TryPop(out (TreeNode? Node, string Text) next))
        {
            Text.Write(next.Text);
            if (next.Node is not { } node)
            {
                continue;
            }

            Text.Write(node.Row >= 0 ? names[node.Row] : "(");
            waiting.Push((null, node.Row >= 0 ? "" : ")"));
            for (int index = node.Branches.Length - 1; index >= 0; index--)
            {
                waiting.Push((null, $":{Number(node.Branches[index].Length)}"));
                waiting.Push((node.Branches[index].Child, index > 0 ? "," : ""));
            }
        }
    }
}
