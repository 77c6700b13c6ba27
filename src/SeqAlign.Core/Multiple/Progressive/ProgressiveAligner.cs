using SeqAlign.Multiple.Progressive.Anchors;
using SeqAlign.Multiple.Progressive.Trees;
using SeqAlign.Work;

namespace SeqAlign.Multiple.Progressive;

/// <summary>
/// Aligns any number of sequences: a guide tree, then profile merges up the tree. In a family, a few anchors spread
/// over the tree vote in the merges. Consistency through a fixed number of anchors, not through every third sequence,
/// keeps the time and the memory linear in the number of sequences. Long sequences go by the stretches that they share.
/// </summary>
internal static class ProgressiveAligner
{
    /// <summary>Keeps the scores of a merge within 32 bits, and a profile within some tens of megabytes.</summary>
    public const int LongestSequence = 1_000_000;

    // For the progress bar: what a node takes, in cells of a pairwise score, for each cell of its own table.
    private const int WorkPerCell = 250;

    // A set is alike where three in four of a sample have this share of their words in the longest: 90% of bases equal.
    private const float ShareOfAlike = 0.3f;
    private const int ShortestAlike = 1000;
    private const int SampleSize = 32;

    public static Layout Align(byte[][] sequences, LogOddsModel model, Doubts doubts, WorkContext context)
    {
        // Copies are aligned once, so that they get the same row.
        int[][] copies = [.. Enumerable.Range(0, sequences.Length)
            .GroupBy(index => sequences[index], EqualityComparer<byte[]>.Create(AreEqual, HashOf))
            .Select(group => group.ToArray())];
        byte[][] distinct = Array.ConvertAll(copies, group => sequences[group[0]]);
        double length = distinct.Average(sequence => sequence.Length);
        long workPerNode = (long)(WorkPerCell * length * Math.Min(length, AnchorSet.LongestAnchor));
        context.Plan(workPerNode * ((2L * distinct.Length) - 1));

        bool areAlike = AreLongAndAlike(distinct, model);
        DistanceTable distances = SequenceDistances.For(distinct, model, areAlike, context);
        int[] lengths = Array.ConvertAll(distinct, sequence => sequence.Length);
        GuideTree tree = new TreeBuilder(lengths, distances, context.Cancellation).Build();
        float[] weights = model.HasLinearGaps ? Array.ConvertAll(copies, group => (float)group.Length) : tree.Weights();
        var merger = new TreeMerger(distinct, model, tree, weights, !areAlike && SuitAnchors(distinct, model), context);
        Layout layout = merger.Run(workPerNode);
        doubts.Add(merger.Doubts, leaf => copies[leaf]);

        int[][] columns = new int[sequences.Length][];
        foreach ((int[] group, int[] placed) in copies.Zip(layout.Columns))
        {
            Array.ForEach(group, index => columns[index] = placed);
        }

        return layout with { Columns = columns };
    }

    /// <summary>Under linear gaps each merge maximises the sum of pairs, in which anchors have no say.</summary>
    public static bool SuitAnchors(byte[][] sequences, LogOddsModel model) =>
        !model.HasLinearGaps && 2 * sequences.Count(one => one.Length <= AnchorSet.LongestAnchor) > sequences.Length;

    /// <summary>Whether shared words say all that is needed, as among the genomes of one virus.</summary>
    public static bool AreLongAndAlike(byte[][] sequences, LogOddsModel model)
    {
        byte[] longest = sequences.MaxBy(sequence => sequence.Length - sequence.AsSpan().Count(model.Unknown))!;
        if (longest.Length < ShortestAlike)
        {
            return false;
        }

        int wordLength = WordSketch.WordLengthFor(longest.Length, model);
        var whole = new WordSketch(longest, wordLength, model.Unknown);
        bool IsAlike(byte[] other) => new WordSketch(other, wordLength, model.Unknown).ShareIn(whole) >= ShareOfAlike;
        byte[][] sample = EvenSample.Of(sequences, SampleSize);
        return 4 * sample.Count(IsAlike) >= 3 * sample.Length;
    }

    private static bool AreEqual(byte[]? one, byte[]? other) => one.AsSpan().SequenceEqual(other);

    private static int HashOf(byte[] sequence)
    {
        var hash = default(HashCode);
        hash.AddBytes(sequence);
        return hash.ToHashCode();
    }
}
