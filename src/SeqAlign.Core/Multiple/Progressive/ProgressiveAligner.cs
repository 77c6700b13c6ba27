using SeqAlign.Kernels;
using SeqAlign.Scoring;

namespace SeqAlign.Multiple.Progressive;

/// <summary>
/// Aligns any number of sequences: a guide tree, a few anchors spread over it, then profile merges up the tree in which
/// the anchors vote. Consistency through a fixed number of anchors, not through every third sequence, keeps the time
/// and the memory linear in the number of sequences.
/// </summary>
internal static class ProgressiveAligner
{
    /// <summary>Keeps the scores of a merge within 32 bits.</summary>
    public const int LongestSequence = 100_000;

    // For the progress bar: what a node takes, in cells of a pairwise score, for each cell of its own table.
    private const int WorkPerCell = 250;

    public static Layout Align(ushort[][] sequences, ScoringScheme scheme, bool nucleotide, WorkContext context)
    {
        int longest = sequences.Max(sequence => sequence.Length);
        if (longest > LongestSequence)
        {
            throw new SeqAlignException(
                "SequenceTooLarge",
                $"A multiple alignment takes sequences of up to {LongestSequence} letters, but one has {longest}. "
                + "Align a region, or align pairs with Aligner.Align.");
        }

        // Copies are aligned once, so that they get the same row.
        int[][] copies = GroupCopies(sequences);
        ushort[][] distinct = Array.ConvertAll(copies, group => sequences[group[0]]);
        var model = new LogOddsModel(distinct, scheme, nucleotide);
        double length = distinct.Average(sequence => sequence.Length);
        long workPerNode = (long)(WorkPerCell * length * length);
        context.Plan(workPerNode * ((2L * distinct.Length) - 1));
        DistanceTable distances = SequenceDistances.For(distinct, nucleotide, context);
        GuideTree tree = new TreeBuilder(distinct.Length, distances, context.Cancellation).Build();
        float[] weights = model.HasLinearGaps ? Array.ConvertAll(copies, group => (float)group.Length) : tree.Weights();
        Layout layout = new TreeMerger(model, tree, weights, context).Run(workPerNode);

        int[][] columns = new int[sequences.Length][];
        foreach ((int[] group, int[] placed) in copies.Zip(layout.Columns))
        {
            Array.ForEach(group, index => columns[index] = placed);
        }

        return layout with { Columns = columns };
    }

    /// <summary>For each distinct sequence, the indexes at which it occurs.</summary>
    private static int[][] GroupCopies(ushort[][] sequences)
    {
        string TextOf(int index) => string.Concat(sequences[index].Select(code => (char)code));
        return [.. Enumerable.Range(0, sequences.Length).GroupBy(TextOf).Select(group => group.ToArray())];
    }
}
