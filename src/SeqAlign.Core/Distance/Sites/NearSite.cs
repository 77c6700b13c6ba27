using System.Numerics;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Distance.Sites;

/// <summary>Where a primer nearly fits: with a few mismatches, or with all but a tail at its 5' end.</summary>
/// <param name="Site">The letters that bind.</param>
/// <param name="Tail">The letters at the 5' end that do not.</param>
/// <param name="Chance">How likely so good a fit is at one place of random DNA.</param>
internal readonly record struct NearSite(Site Site, int Tail, double Chance)
{
    /// <summary>An explanation that chance would give more often than this is not offered.</summary>
    public const double Significance = 0.01;

    private const int MostFurtherMismatches = 3;
    private const int FewestBoundLetters = 12;

    // Nothing is sought that random DNA would hold more often.
    private const int MostChanceSites = 200;

    /// <summary>What keeps this from being a site, as the end of a sentence about the primer.</summary>
    public string Flaw => Tail > 0
        ? $"matches only with its last {Site.Length} letters, as if the first {Tail} were a tail"
        : $"has {Site.Distance} {(Site.Distance == 1 ? "mismatch" : "mismatches")}";

    /// <param name="primer">The primer, 5' to 3'.</param>
    /// <param name="strand">The strand of the target that it reads as.</param>
    /// <param name="target">The letters of the target, as a line.</param>
    /// <param name="allowed">The mismatches that were allowed in vain.</param>
    /// <param name="context">For cancellation and threads.</param>
    public static List<NearSite> Find(string primer, Strand strand, string target, int allowed, WorkContext context)
    {
        var codes = MatchTable.Of(nucleotide: true, caseSensitive: false);
        Motif MotifOf(string letters) =>
            new(strand == Strand.Forward ? letters : Nucleotides.OtherStrand(letters), codes);
        bool IsRare(string letters, int mismatches) => ChanceOf(letters, mismatches) * target.Length <= MostChanceSites;
        IEnumerable<Site> SitesOf(string letters, int mismatches)
        {
            var finder = new SiteFinder(mismatches, allowsGaps: false, isCircular: false);
            return IsRare(letters, mismatches)
                ? finder.Find([MotifOf(letters)], target, .., context)[0].OrderBy(site => site.Distance)
                : [];
        }

        int most = Math.Min(allowed, primer.Length) + MostFurtherMismatches;
        while (most > 0 && !IsRare(primer, most))
        {
            most--;
        }

        Site[] whole = [.. SitesOf(primer, most).Take(MostChanceSites)];
        List<NearSite> near = [.. whole.Select(site => new NearSite(site, Tail: 0, ChanceOf(primer, site.Distance)))];
        IEnumerable<Site> seeds = primer.Length > FewestBoundLetters ? SitesOf(primer[^FewestBoundLetters..], 0) : [];
        foreach (Site seed in seeds.Take(MostChanceSites))
        {
            Site bound = Extended(seed, MotifOf(primer), strand, target);
            int tail = primer.Length - bound.Length;
            if (!Array.Exists(whole, site => site.Start <= bound.Start && bound.End <= site.End))
            {
                near.Add(new NearSite(bound, tail, ChanceOf(primer[tail..], 0)));
            }
        }

        return near;
    }

    /// <summary>A bound: each mismatch may fall on any letter, and be any of three others.</summary>
    private static double ChanceOf(string letters, int mismatches)
    {
        double chance = letters.Aggregate(
            1.0, (product, letter) => product * BitOperations.PopCount((uint)Nucleotides.BasesOf(letter)) / 4);
        double sum = chance;
        for (int count = 1; count <= mismatches; count++)
        {
            chance *= 3.0 * Math.Max(0, letters.Length - count + 1) / count;
            sum += chance;
        }

        return sum;
    }

    /// <summary>Grows a site of the 3' end towards the 5' end, which is to the left on the forward strand.</summary>
    private static Site Extended(Site seed, Motif whole, Strand strand, string target)
    {
        bool Matches(int letter, int place) =>
            place >= 0 && place < target.Length && whole.Codes.Matches(whole.Letters[letter], target[place]);
        int length = seed.Length;
        while (length < whole.Letters.Length && (strand == Strand.Forward
            ? Matches(whole.Letters.Length - length - 1, seed.End - length - 1)
            : Matches(length, seed.Start + length)))
        {
            length++;
        }

        return new Site(strand == Strand.Forward ? seed.End - length : seed.Start, length, Distance: 0);
    }
}
