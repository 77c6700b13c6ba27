using System.Text.RegularExpressions;
using SeqAlign.Sequences;
using SeqAlign.Work;
using static System.FormattableString;

namespace SeqAlign.Distance.Sites;

/// <summary>Says why a pair of primers gave no product in one target. It names only a primer that failed.</summary>
internal sealed partial class PrimerFailure(string target, AmpliconOptions options, WorkContext context)
{
    private static readonly MatchTable Codes = MatchTable.Of(nucleotide: true, caseSensitive: false);

    public string Explain(PrimerPair pair)
    {
        Binding[] forward = SitesOf(pair.Forward), reverse = SitesOf(pair.Reverse);
        List<string> reasons = [];
        if (forward.Length == 0)
        {
            reasons.Add($"Forward primer: {WhyUnbound(pair.Forward, reverse)}.");
        }

        if (reverse.Length == 0)
        {
            reasons.Add($"Reverse primer: {WhyUnbound(pair.Reverse, forward)}.");
        }

        return reasons.Count > 0 ? string.Join(' ', reasons) : WhyApart(forward, reverse);
    }

    private static Motif MotifOf(string primer, Strand strand) =>
        new(strand == Strand.Forward ? primer : Nucleotides.OtherStrand(primer), Codes);

    private static string Count(int count, string one, string many) => Invariant($"{count} {(count > 1 ? many : one)}");

    // A site with fewer unknown letters than this is still found as a near one.
    [GeneratedRegex("[^ACGTUacgtu]{4,}")]
    private static partial Regex UnknownRun();

    private Binding[] SitesOf(string primer)
    {
        var finder = new SiteFinder(options.MaximumMismatch, allowsGaps: false, options.Circular);
        Motif[] motifs = [MotifOf(primer, Strand.Forward), MotifOf(primer, Strand.Reverse)];
        Site[][] sites = finder.Find(motifs, target, .., context);
        return
        [
            .. sites[0].Select(site => new Binding(site, Strand.Forward)),
            .. sites[1].Select(site => new Binding(site, Strand.Reverse)),
        ];
    }

    /// <summary>The length from a primer's site to the far end of another; null if that lies behind.</summary>
    private long? Span(Binding from, Site to, bool isCircle)
    {
        (Site left, Site right) = from.Strand == Strand.Forward ? (from.Site, to) : (to, from.Site);
        long length = (long)right.End - left.Start;
        return right.Start >= left.Start ? length : isCircle ? length + target.Length : null;
    }

    private string Place(Site site) => Invariant($"{site.Start + 1}-{((site.End - 1) % target.Length) + 1}");

    private string WhyUnbound(string primer, Binding[] partners)
    {
        if (BestNearSite(primer, partners) is var (near, strand))
        {
            string flaw = near.Tail > 0 ? near.Flaw : $"has {Mismatches(MotifOf(primer, strand), near.Site)}";
            return $"its best site, at {Place(near.Site)}, {flaw}";
        }

        foreach (ValueMatch run in UnknownRun().EnumerateMatches(target))
        {
            Site first = new(run.Index, 1, 0), last = new(run.Index + run.Length - 1, 1, 0);
            bool Reaches(Binding partner) =>
                Span(partner, partner.Strand == Strand.Forward ? first : last, options.Circular)
                <= options.MaximumLength;
            if (partners.Length == 0 || Array.Exists(partners, Reaches))
            {
                string unknown = $"unknown letters, as at {Place(first with { Length = run.Length })}, may hide";
                return partners.Length == 0 ? $"no site, but {unknown} one" : $"{unknown} its site";
            }
        }

        return "no site";
    }

    /// <summary>A site that faces the other primer had fewer places to arise by chance, so it may be poorer.</summary>
    private (NearSite Site, Strand Strand)? BestNearSite(string primer, Binding[] partners)
    {
        (NearSite, Strand)? best = null;
        double leastChance = NearSite.Significance;
        int allowed = options.MaximumMismatch;

        // So that a site across the origin is seen whole.
        string text = options.Circular ? target + target[..Math.Min(target.Length, primer.Length - 1)] : target;
        foreach (Strand strand in (Strand[])[Strand.Forward, Strand.Reverse])
        {
            foreach (NearSite near in NearSite.Find(primer, strand, text, allowed, context))
            {
                bool Faces(Binding partner) =>
                    partner.Strand != strand && Span(partner, near.Site, options.Circular) <= options.MaximumLength;
                double places = 2.0 * target.Length;
                places = Array.Exists(partners, Faces) ? Math.Min(places, options.MaximumLength) : places;
                if (near.Chance * places < leastChance)
                {
                    leastChance = near.Chance * places;
                    best = (near, strand);
                }
            }
        }

        return best;
    }

    private string Mismatches(Motif motif, Site site)
    {
        string window = Site.LettersAround(target, site.Start, site.Length);
        int unknown = window
            .Where((letter, index) => Nucleotides.IsAmbiguous(letter) && !Codes.Matches(motif.Letters[index], letter))
            .Count();
        string mismatches = Count(site.Distance - unknown, "mismatch", "mismatches");
        string unknowns = Count(unknown, "unknown letter", "unknown letters");
        return unknown == 0 ? mismatches : unknown == site.Distance ? unknowns : $"{mismatches} and {unknowns}";
    }

    private string WhyApart(Binding[] forward, Binding[] reverse)
    {
        long? Shortest(bool isCircle) => forward.Min(one =>
        {
            context.Cancellation.ThrowIfCancellationRequested();
            return reverse.Min(other => other.Strand == one.Strand ? null : Span(one, other.Site, isCircle));
        });
        if (Shortest(options.Circular) is { } length && length > options.MaximumLength)
        {
            return Invariant($"Both primers bind, but the product of {length} bases is too long.");
        }

        return !options.Circular && Shortest(isCircle: true) <= options.MaximumLength
            ? "Both primers bind, but would face each other only across the origin of a circle."
            : "Both primers bind, but do not face each other.";
    }

    private readonly record struct Binding(Site Site, Strand Strand);
}
