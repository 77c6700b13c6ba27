using SeqAlign.Sequences;
using SeqAlign.Text;
using SeqAlign.Work;

namespace SeqAlign.Distance.Sites;

/// <summary>Says why a primer or a pair found nothing in a target, where a small change would have found it.</summary>
internal static class NearMisses
{
    // Longer queries are reads or genes, which have no tails.
    private const int LongestPrimer = 200;

    /// <summary>Null where no place fits better than chance would have it.</summary>
    public static Message? OfPrimer(
        PreparedSequence primer, Strand[] strands, PreparedSequence target, int allowed, WorkContext context)
    {
        if (primer.Length > LongestPrimer)
        {
            return null;
        }

        NearSite[] near = [.. strands
            .SelectMany(strand => NearSite.Find(primer.Letters, strand, target.Letters, allowed, context))
            .Where(site => site.Chance * strands.Length * target.Length < NearSite.Significance)
            .Where(site => site.Tail > 0 || site.Site.Distance > allowed)
            .OrderBy(site => site.Chance)];
        if (near is not [NearSite best, ..])
        {
            return null;
        }

        Message remedy = best.Tail > 0
            ? "Search with those letters alone."
            : (Message)$"Allow that with {Term.SiteDistance} {best.Site.Distance}.";
        string place = Place(target, best.Site, best.Site);
        return $"{Excerpt.Of(primer.Id)} has no site, but at {place} it {best.Flaw}. {remedy}";
    }

    /// <inheritdoc cref="OfPrimer"/>
    public static Message? OfPair(
        string id, PrimerPair pair, PreparedSequence target, AmpliconOptions options, WorkContext context)
    {
        if (Math.Max(pair.Forward.Length, pair.Reverse.Length) > LongestPrimer)
        {
            return null;
        }

        List<NearSite> Near(string primer, Strand strand) =>
            NearSite.Find(primer, strand, target.Letters, options.MaximumMismatch, context);
        bool isCircle = options.Circular || target.Record.IsCircular;
        IEnumerable<NearProduct> Facing(string leftPrimer, string rightPrimer, bool isReverse)
        {
            List<NearSite> lefts = Near(leftPrimer, Strand.Forward);
            List<NearSite> rights = lefts.Count > 0 ? Near(rightPrimer, Strand.Reverse) : [];
            return from left in lefts
                   from right in rights
                   let crossesOrigin = right.Site.Start < left.Site.Start
                   where isCircle || !crossesOrigin
                   let length = right.Site.End - left.Site.Start + (crossesOrigin ? target.Length : 0)
                   select new NearProduct(left, right, isReverse, length, crossesOrigin);
        }

        double ChanceOf(NearProduct product) => product.Left.Chance * product.Right.Chance * 2 * target.Length
            * Math.Max(product.Length, Math.Min(options.MaximumLength, target.Length));
        NearProduct? best = Facing(pair.Forward, pair.Reverse, isReverse: false)
            .Concat(Facing(pair.Reverse, pair.Forward, isReverse: true))
            .MinBy(ChanceOf);
        return best is not null && ChanceOf(best) < NearSite.Significance ? Explain(id, best, target, options) : null;
    }

    private static string Place(PreparedSequence target, Site first, Site last) =>
        FormattableString.Invariant($"{first.Start + 1}-{last.End} of {Excerpt.Of(target.Id)}");

    private static Message? Explain(string id, NearProduct product, PreparedSequence target, AmpliconOptions options)
    {
        (string Name, NearSite Site)[] primers = product.IsReverse
            ? [("forward", product.Right), ("reverse", product.Left)]
            : [("forward", product.Left), ("reverse", product.Right)];
        int mismatches = primers.Max(primer => primer.Site.Site.Distance);
        List<string> flaws = [.. primers
            .Where(primer => primer.Site.Tail > 0 || primer.Site.Site.Distance > options.MaximumMismatch)
            .Select(primer => $"the {primer.Name} primer {primer.Site.Flaw}")];
        bool hasTail = Array.Exists(primers, primer => primer.Site.Tail > 0);
        int bound = primers.Min(primer => primer.Site.Tail > 0 ? primer.Site.Site.Length : int.MaxValue);
        List<Message> remedies = hasTail ? [$"{Term.BindingLength} {bound}"] : [];
        if (mismatches > options.MaximumMismatch)
        {
            remedies.Add($"{Term.MaximumMismatch} {mismatches}");
        }

        if (product.Length > options.MaximumLength)
        {
            flaws.Add($"the product is {product.Length} bases long");
            remedies.Add($"{Term.MaximumLength} {product.Length}");
        }

        if (product.CrossesOrigin && !options.Circular)
        {
            remedies.Add(Term.CircularAmplicon);
        }

        return flaws.Count == 0
            ? null
            : (Message)($"The primers of {Excerpt.Of(id)} gave no product. They face each other at "
                + $"{Place(target, product.Left.Site, product.Right.Site)}, but {string.Join(", and ", flaws)}. "
                + $"To get it, give {Message.Join(" and ", remedies)}.");
    }

    private sealed record NearProduct(NearSite Left, NearSite Right, bool IsReverse, int Length, bool CrossesOrigin);
}
