using System.Runtime.CompilerServices;
using SeqAlign.Distance.Words;
using SeqAlign.Work;

namespace SeqAlign.Distance.Sites;

/// <summary>
/// Finds the sites of some motifs in a part of a target. In a long one, bit vectors first rule out each piece in which
/// no site can start, by a motif's first 64 letters.
/// </summary>
internal sealed class SiteFinder(int mostEdits, bool allowsGaps, bool isCircular)
{
    // A long stretch is searched in parts, between which the work can be stopped.
    private const int WindowsBetweenChecks = 1 << 16;

    private const int SampleLength = 1 << 14;

    // With so many of the longest site on either side, each site and its rivals are seen as in the whole target.
    private const int SitesInMargin = 4;

    private bool HasGaps => allowsGaps && mostEdits > 0;

    /// <summary>
    /// For each motif, its sites that start within <paramref name="starts"/>, in order. They do not depend on how a
    /// target is cut into such parts. Advances the context by all their cells.
    /// </summary>
    public Site[][] Find(Motif[] motifs, string target, Range starts, WorkContext context)
    {
        (int from, int count) = starts.GetOffsetAndLength(target.Length);
        var sites = new Site[motifs.Length][];
        int[] sought = [.. Enumerable.Range(0, motifs.Length).Where(index => motifs[index].Letters.Length > 0)];
        Array.Fill(sites, []);
        if (sought.Length == 0 || count == 0)
        {
            return sites;
        }

        int margin = (int)Math.Min(int.MaxValue / 2, (long)SitesInMargin * motifs.Max(LongestSite));
        (string text, int offset) = TextAround(target, from, count, margin);
        int first = Math.Max(0, from - offset - margin);
        int last = (int)Math.Min(text.Length, (long)from - offset + count + margin);

        // Letters are ASCII throughout, so the start of the part speaks for all of it.
        string sample = text.Substring(first, Math.Min(last - first, SampleLength));
        List<Range>[]? pieces = KernelChoice.CutsIntoPieces(sample, context.Width)
            ? new WordSearch([.. sought.Select(index => WordOf(motifs[index]))], text, caseSensitive: false, context)
                .FindStarts(mostEdits, first..last)
            : null;
        int length = last - first;
        context.For(sought.Length, index =>
        {
            Motif motif = motifs[sought[index]];
            List<Site> found = [];
            foreach (Range stretch in Stretches(pieces?[index] ?? [0..length], LongestSite(motif), length))
            {
                Range inText = (first + stretch.Start.Value)..(first + stretch.End.Value);
                Search(motif, text, inText, found, context.Cancellation);
            }

            sites[sought[index]] = [.. found
                .Where(site => site.Start + offset >= from && site.Start + offset < from + count)
                .Select(site => site with { Start = site.Start + offset })];
            context.Advance(pieces is null ? (long)motif.Letters.Length * count : 0);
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

    /// <summary>
    /// The text to search, and the place in the target of its first letter. Near the origin, a circle gets enough of
    /// itself on either side. With gaps, a site may rest on how a repeat ends, so the text goes on to the target's end.
    /// </summary>
    private (string Text, int Offset) TextAround(string target, int from, int count, int margin)
    {
        if (!isCircular || (from >= margin && (long)from + count + margin <= target.Length))
        {
            return (target, 0);
        }

        int length = HasGaps ? target.Length - from : count;
        return (Site.LettersAround(target, from - margin, checked(length + (2 * margin))), from - margin);
    }

    private int LongestSite(Motif motif) =>
        motif.Letters.Length + (allowsGaps ? Math.Min(mostEdits, motif.Letters.Length) : 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(Motif motif, string text, Range stretch, List<Site> found, CancellationToken cancellation)
    {
        int length = motif.Letters.Length;
        if (HasGaps)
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
