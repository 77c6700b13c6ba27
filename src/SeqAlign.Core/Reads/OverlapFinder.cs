using SeqAlign.Model;
using SeqAlign.Pairwise;
using SeqAlign.Scoring;
using SeqAlign.Work;

namespace SeqAlign.Reads;

/// <summary>Finds overlaps by the exact recurrence, on the strands that share enough words to have one.</summary>
internal sealed class OverlapFinder(WorkContext context)
{
    private static readonly Boundary TailOnHead = new(FreeEnds.QueryStart | FreeEnds.TargetEnd);

    // N stands for every ambiguity code, and is neutral. A missed or extra base is the usual error, so gaps are cheap.
    private static readonly ScoringScheme Scheme = new ScoringRules(new ScoringOptions
    {
        Matrix = new SubstitutionMatrix("reads", "ACGTN", new double[,]
        {
            { 2, -3, -3, -3, 0 },
            { -3, 2, -3, -3, 0 },
            { -3, -3, 2, -3, 0 },
            { -3, -3, -3, 2, 0 },
            { 0, 0, 0, 0, 0 },
        }),
        GapOpen = 5,
        GapExtend = 2,
    }).For(nucleotide: true);

    /// <summary>The best overlap, with the second contig on either strand; null where none is long enough.</summary>
    public ContigOverlap? Between(Contig first, Contig second)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        ContigOverlap? along = Align(first, second, Boundary.Overlap);
        ContigOverlap? against = Align(first, second.OtherStrand, Boundary.Overlap);
        return along is null || against?.Score > along.Score ? against : along;
    }

    /// <summary>The overlap of a contig's tail with its own head, where the two agree.</summary>
    public ContigOverlap? OfEnds(Contig contig)
    {
        int middle = contig.Length / 2;
        return Align(contig.Slice(middle..), contig.Slice(..middle), TailOnHead) is { Agrees: true } ends ? ends : null;
    }

    private static ushort[] Encode(Contig contig) => Scheme.Encoding.Encode(contig.Letters);

    private ContigOverlap? Align(Contig first, Contig second, Boundary boundary)
    {
        HashSet<int> known = first.Vocabulary;
        if (second.Words.Count(word => known.Contains(word.Forward)) < ContigOverlap.FewestWords)
        {
            return null;
        }

        EditPath path = PairSolver.Align(new PairProblem(Encode(first), Encode(second), Scheme, boundary), context);
        var overlap = new ContigOverlap(first, second, path);
        return overlap.IsAnchored(repeatedWords: []) ? overlap : null;
    }
}
