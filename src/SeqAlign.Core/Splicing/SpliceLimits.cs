using SeqAlign.Sequences;
using SeqAlign.Text;

namespace SeqAlign.Splicing;

/// <summary>The largest pairs. They keep scores within the kernel's range, and a pair's time to minutes.</summary>
internal static class SpliceLimits
{
    public const int LongestLocus = 10_000_000;
    public const int LongestTranscript = 60_000;
    public const int LongestProtein = 20_000;
    public const long MostCells = 20_000_000_000;

    public static void CheckQuery(PreparedSequence query)
    {
        (string kind, int most) = query.IsNucleotide ? ("transcript", LongestTranscript) : ("protein", LongestProtein);
        if (query.Length > most)
        {
            throw new SeqAlignException(
                "PairTooLarge",
                $"The query {Excerpt.Of(query.Id)} has {query.Length} letters, and a {kind} may have {most}. If it is "
                + $"the genomic DNA, make it the target. Otherwise align it in parts, from {Term.CutRegion}.");
        }
    }

    public static void CheckPair(PreparedSequence query, PreparedSequence target)
    {
        long most = Math.Min(LongestLocus, MostCells / Math.Max(1, query.Length));
        if (target.Length > most)
        {
            Message search = query.IsNucleotide ? (Message)$"{Term.AndBothStrands}" : (Message)$"{Term.Translate}";
            throw new SeqAlignException(
                "PairTooLarge",
                $"The target {Excerpt.Of(target.Id)} has {target.Length} bases, and a locus for {Excerpt.Of(query.Id)} "
                + $"may have {most}. Find an exon with {Term.AlignIn(nameof(AlignmentMode.Local))} {search}, and cut "
                + $"out the region around it with {Term.CutRegion}.");
        }
    }
}
