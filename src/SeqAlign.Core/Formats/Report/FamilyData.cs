using SeqAlign.Analysis;
using SeqAlign.Sequences.Records;
using SeqAlign.Threading;
using static SeqAlign.Formats.Report.ReportJson;

namespace SeqAlign.Formats.Report;

/// <summary>A multiple alignment as the page reads it.</summary>
internal static class FamilyData
{
    // The tree's time grows with the square of the rows times the columns, and with their cube where pairs tie.
    private const int MostTreeRows = 1_500;
    private const double MostTreeWork = 5e10;

    public static Raw Of(MultipleAlignment alignment, CancellationToken cancellation) => Members(
        ("ids", List(alignment.Sequences.Select(row => row.Id))),
        ("rows", List(alignment.Sequences.Select(row => row.Sequence))),
        ("consensus", alignment.Consensus),
        ("columnNumbers", List([alignment.Rows.ColumnNumbers.FirstColumn, alignment.Rows.ColumnNumbers.Step])),
        ("letterNumbers", List(
            alignment.Sequences.Select(RowNumbering.Of).Select(row => List([row.FirstLetter, row.Step])))),
        ("cuts", List(alignment.Sequences.Select(CutsOf))),
        ("isNucleotide", alignment.Rows.IsNucleotide),
        ("score", alignment.Score),
        ("scoring", alignment.Scoring),
        ("method", alignment.Method),
        ("tree", Tree(alignment, cancellation)));

    /// <summary>Whether a region left out letters of the row before it, and after it.</summary>
    private static Raw CutsOf(SequenceRecord row)
    {
        var numbers = RowNumbering.Of(row);
        bool HasLetter(int index) => numbers.LetterAt(index) >= 1 && numbers.LetterAt(index) <= numbers.WholeLength;
        return List([HasLetter(-1), HasLetter(RowNumbering.LettersIn(row.Sequence))]);
    }

    /// <summary>Each node as its parent, its branch's length and its row, with parents before their children.</summary>
    private static Raw? Tree(MultipleAlignment alignment, CancellationToken cancellation)
    {
        int rows = alignment.SequenceCount;
        if (rows is < 3 or > MostTreeRows || (double)rows * rows * alignment.Length > MostTreeWork)
        {
            return null;
        }

        var scope = new WorkScope(Environment.ProcessorCount, cancellation);
        TreeNode top = NeighbourJoining.Build(RowIdentities.Distances(alignment.Rows, scope, out _), cancellation);
        List<Raw> nodes = [];
        Stack<(TreeNode Node, int Parent, double Length)> waiting = new([(top, -1, 0)]);
        while (waiting.TryPop(out (TreeNode Node, int Parent, double Length) next))
        {
            foreach ((TreeNode child, double length) in next.Node.Branches.Reverse())
            {
                waiting.Push((child, nodes.Count, length));
            }

            nodes.Add(List<object>([next.Parent, Math.Round(next.Length, 8), next.Node.Row]));
        }

        return List(nodes);
    }
}
