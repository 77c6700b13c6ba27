using System.Runtime.CompilerServices;
using SeqAlign.Kernels;

namespace SeqAlign.Distance.Sites;

/// <summary>
/// Finds every site of some motifs in a target. In a long one, bit vectors first rule out each piece in which no site
/// can start, by a motif's first 64 letters.
/// </summary>
internal sealed class SiteFinder(int mostEdits, bool allowsGaps, bool isCircular)
{
    // A long stretch is searched in parts, between which the work can be stopped.
    private const int WindowsBetweenChecks = 1 << 16;

    /// <summary>
    /// For each motif, its sites in the order of their starts. Advances the context by all their cells.
    /// </summary>
    public Site[][] Find(Motif[] motifs, string target, WorkContext context)
    {
        var sites = new Site[motifs.Length][];
        int[] sought = [.. Enumerable.Range(0, motifs.Length).Where(index => motifs[index].Letters.Length > 0)];
        Array.Fill(sites, []);
        if (sought.Length == 0 || target.Length == 0)
        {
            return sites;
        }

        // A circle gets enough of itself on either side for every site and its rivals to be seen whole.
        int margin = isCircular ? 2 * motifs.Max(LongestSite) : 0;
        string text = isCircular ? Site.LettersAround(target, -margin, checked(target.Length + (2 * margin))) : target;
        List<Range>[]? starts = KernelChoice.CutsIntoPieces(text, context.Width)
            ? new WordSearch([.. sought.Select(index => WordOf(motifs[index]))], text, caseSensitive: false, context)
                .FindStarts(mostEdits)
            : null;
        context.For(sought.Length, index =>
        {
            Motif motif = motifs[sought[index]];
            List<Site> found = [];
            foreach (Range stretch in Stretches(starts?[index] ?? [0..text.Length], LongestSite(motif), text.Length))
            {
                Search(motif, text, stretch, found, context.Cancellation);
            }

            sites[sought[index]] = [.. found
                .Where(site => site.Start >= margin && site.Start - margin < target.Length)
                .Select(site => site with { Start = site.Start - margin })];
            context.Advance(starts is null ? (long)motif.Letters.Length * target.Length : 0);
        });
        return sites;
    }

    /// <summary>The word ignores case, which can only let more pieces through.</summary>
    private static WordPattern WordOf(Motif motif) => new(
        motif.Letters[..Math.Min(motif.Letters.Length, KernelChoice.LongestWord)],
        caseSensitive: false,
        motif.Codes.IgnoringCase);

    /// <summary>Lengthens each range of starts to hold its sites whole, and joins those that then meet.</summary>
    private static List<Range> Stretches(List<Range> starts, int longestSite, int textLength)
    {
        List<Range> stretches = [];
        foreach (Range range in starts)
        {
            int end = (int)Math.Min(textLength, (long)range.End.Value + longestSite);
            if (stretches.Count > 0 && range.Start.Value <= stretches[^1].End.Value)
            {
                stretches[^1] = stretches[^1].Start..end;
            }
            else
            {
                stretches.Add(range.Start..end);
            }
        }

        return stretches;
    }

    private int LongestSite(Motif motif) =>
        motif.Letters.Length + (allowsGaps ? Math.Min(mostEdits, motif.Letters.Length) : 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(Motif motif, string text, Range stretch, List<Site> found, CancellationToken cancellation)
    {
        int length = motif.Letters.Length;
        if (allowsGaps && mostEdits > 0)
        {
            new GappedSites(motif, text, mostEdits, found).Search(stretch, cancellation);
            return;
        }

        for (int start = stretch.Start.Value, last = stretch.End.Value - length; start <= last; start++)
        {
            if (start % WindowsBetweenChecks == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            int mismatches = motif.Mismatches(text.AsSpan(start), mostEdits);
            if (mismatches <= mostEdits)
            {
                found.Add(new Site(start, length, mismatches));
            }
        }
    }
}
