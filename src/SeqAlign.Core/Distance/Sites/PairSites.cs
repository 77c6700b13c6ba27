using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Distance.Sites;

/// <summary>
/// Two sites that face each other. The forward primer's is on the left, unless the product is reversed.
/// </summary>
internal readonly record struct Product(Site Left, Site Right, bool IsReverse)
{
    public int Length => Right.End - Left.Start;
}

/// <summary>The sites of a primer pair from which the products that start in one part of a target are joined.</summary>
/// <param name="sites">For each of the pair's <see cref="MotifsOf"/>, its sites from that part on.</param>
/// <param name="end">Where the part ends.</param>
/// <param name="targetLength">The length of one lap of a circle.</param>
/// <param name="maximumLength">The longest product.</param>
internal sealed class PairSites(Site[][] sites, int end, int targetLength, int maximumLength)
{
    private const int MotifsOfPair = 4;

    /// <summary>Whether the primers lie close together on one strand, as where one was written as its site.</summary>
    public bool PointSameWay => Join(Forward, Reverse, isReverse: false).Any()
        || Join(ReverseOpposite, ForwardOpposite, isReverse: true).Any();

    private Site[] Forward => sites[0];

    private Site[] Reverse => sites[1];

    private Site[] ForwardOpposite => sites[2];

    private Site[] ReverseOpposite => sites[3];

    /// <summary>Each primer, and then the reverse complement of each.</summary>
    public static Motif[] MotifsOf(PrimerPair pair) => Array.ConvertAll(
        [pair.Forward, pair.Reverse, Nucleotides.OtherStrand(pair.Forward), Nucleotides.OtherStrand(pair.Reverse)],
        letters => new Motif(letters, MatchTable.Of(nucleotide: true, caseSensitive: false)));

    /// <summary>For each pair, the sites as far on as a product that starts in a part can reach.</summary>
    public static PairSites[] Find(
        Motif[] motifs, string target, Range starts, AmpliconOptions options, WorkContext context)
    {
        var finder = new SiteFinder(options.MaximumMismatch, allowsGaps: false, options.Circular);
        (int from, int end) = (starts.Start.Value, starts.End.Value);
        long reach = (long)end + options.MaximumLength;
        Site[][] sites = finder.Find(motifs, target, from..(int)Math.Min(reach, target.Length), context);
        if (options.Circular && reach > target.Length)
        {
            int beyond = (int)Math.Min(reach - target.Length, target.Length);
            Site[][] again = from == 0 ? sites : finder.Find(motifs, target, ..beyond, context);
            int longestPrimer = motifs.Max(motif => motif.Letters.Length);
            sites = [.. sites.Zip(again, (first, next) => InLaps(first, next, target.Length, longestPrimer))];
        }

        return [.. sites.Chunk(MotifsOfPair).Select(
            ofPair => new PairSites(ofPair, end, target.Length, options.MaximumLength))];
    }

    /// <summary>By start, then forward first, then by end. They are made as they are asked for.</summary>
    /// <param name="arePrimersEqual">One primer that serves as both would give each product twice.</param>
    public IEnumerable<Product> Products(bool arePrimersEqual) => Site.InOrder(
        Join(Forward, ReverseOpposite, isReverse: false),
        arePrimersEqual ? [] : Join(Reverse, ForwardOpposite, isReverse: true),
        product => product.Left.Start);

    /// <summary>A left site across the origin may hold a right one, whose next copy is in the third lap.</summary>
    private static Site[] InLaps(Site[] first, Site[] again, int lap, int longestPrimer) =>
    [
        .. first,
        .. again.Select(site => site with { Start = site.Start + lap }),
        .. again.Where(site => site.Start < longestPrimer).Select(site => site with { Start = site.Start + (2 * lap) }),
    ];

    /// <summary>Each left site with each right one that neither starts nor ends before it.</summary>
    private IEnumerable<Product> Join(Site[] lefts, Site[] rights, bool isReverse)
    {
        int first = 0;
        foreach (Site left in lefts.TakeWhile(site => site.Start < end))
        {
            while (first < rights.Length && (rights[first].Start < left.Start || rights[first].End < left.End))
            {
                first++;
            }

            for (int next = first; next < rights.Length && IsInReach(left, rights[next]); next++)
            {
                yield return new Product(left, rights[next], isReverse);
            }
        }
    }

    /// <summary>
    /// A product goes at most once round a circle. Where the primers' 5' ends overlap, or the whole primers do, that
    /// makes it longer than the circle, with the shared bases at both of its ends.
    /// </summary>
    private bool IsInReach(Site left, Site right) => right.End - left.Start <= maximumLength
        && (right.Start - targetLength <= left.Start || right.End - targetLength <= left.End);
}
