using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using SeqAlign.Distance.Sites;
using SeqAlign.Kernels;
using SeqAlign.Sequences;

namespace SeqAlign.Batches.Operations;

/// <summary>
/// Two sites that face each other. The forward primer's is on the left, unless the product is reversed.
/// </summary>
internal readonly record struct Product(Site Left, Site Right, bool IsReverse);

/// <summary>Every product of each primer pair in each target.</summary>
internal sealed class AmpliconOperation(AmpliconOptions options, bool isRanked)
    : FindingOperation<Product, Amplicon>(isRanked)
{
    // Each primer, and then the reverse complement of each.
    private const int MotifsOfPair = 4;

    private readonly SiteFinder _finder = new(options.MaximumMismatch, allowsGaps: false, options.Circular);
    private readonly ConditionalWeakTable<PreparedSequence, Primers> _primers = [];
    private readonly ConcurrentQueue<Primers> _sameWay = [];
    private long _count;

    public override string? Advice => FirstFruitless is { } wrong
        ? $"The primers of '{wrong.Id}' gave no product, but lie close together pointing the same way. "
            + "Write both 5' to 3', as they are ordered: the reverse primer is the reverse complement of its site."
        : null;

    private Primers? FirstFruitless => _sameWay.Where(primers => !primers.HasProduct).MinBy(primers => primers.Number);

    public override PreparedSequence Prepare(SequenceRecord record, bool isQuery)
    {
        if (!isQuery)
        {
            return PreparedSequence.From(record);
        }

        var pair = PrimerPair.Of(record);
        var query = new PreparedSequence(record, pair.Forward + pair.Reverse);
        _primers.Add(query, new Primers(pair, record.Id, ++_count));
        return query;
    }

    protected override Product[][] Find(
        IReadOnlyList<PreparedSequence> queries, PreparedSequence target, WorkContext context)
    {
        Primers[] pairs = [.. queries.Select(PrimersOf)];
        context.Plan(queries.Sum(query => (long)query.Length) * target.Length);
        Site[][] sites = _finder.Find([.. pairs.SelectMany(pair => pair.Motifs)], target.Letters, context);
        return [.. pairs.Zip(sites.Chunk(MotifsOfPair), (pair, ofPair) => ProductsOf(pair, ofPair, target.Length))];
    }

    protected override int DistanceOf(Product found) => found.Left.Distance + found.Right.Distance;

    protected override Amplicon ToResult(ScoredPair pair, Product found)
    {
        (Site left, Site right, bool isReverse) = found;
        string letters = Site.LettersAround(pair.Target.Letters, left.Start, right.End - left.Start);
        int end = ((right.End - 1) % pair.Target.Length) + 1;
        string place = FormattableString.Invariant($"{pair.Target.Id}:{left.Start + 1}-{end}");
        return new Amplicon
        {
            Id = PrimersOf(pair.Query).Pair.Id is { } name ? $"{name}_{place}" : place,
            PrimerId = pair.Query.Id,
            TargetId = pair.Target.Id,
            Strand = isReverse ? nameof(Strand.Reverse) : nameof(Strand.Forward),
            TargetStart = left.Start + 1,
            TargetEnd = end,
            ForwardMismatches = (isReverse ? right : left).Distance,
            ReverseMismatches = (isReverse ? left : right).Distance,
            Sequence = isReverse ? Nucleotides.OtherStrand(letters) : letters,
        };
    }

    private Primers PrimersOf(PreparedSequence query) =>
        _primers.GetValue(query, _ => throw new UnreachableException());

    private Product[] ProductsOf(Primers primers, Site[][] sites, int targetLength)
    {
        (Site[] forward, Site[] reverse) = (sites[0], sites[1]);
        (Site[] forwardOpposite, Site[] reverseOpposite) = (sites[2], sites[3]);

        // One primer that serves as both would give each product twice.
        bool areEqual = primers.Pair.Forward.Equals(primers.Pair.Reverse, StringComparison.OrdinalIgnoreCase);
        Product[] products = [.. Join(forward, reverseOpposite, isReverse: false, targetLength)
            .Concat(areEqual ? [] : Join(reverse, forwardOpposite, isReverse: true, targetLength))
            .OrderBy(product => (product.Left.Start, product.IsReverse, product.Right.End))];
        IEnumerable<Product> misread = Join(forward, reverse, isReverse: false, targetLength)
            .Concat(Join(reverseOpposite, forwardOpposite, isReverse: true, targetLength));
        if (products.Length > 0)
        {
            primers.HasProduct = true;
        }
        else if (!areEqual && !primers.PointSameWay && misread.Any())
        {
            primers.PointSameWay = true;
            _sameWay.Enqueue(primers);
        }

        return products;
    }

    /// <summary>
    /// Each left site with each right one that neither starts nor ends before it, at most once round a circle.
    /// </summary>
    private IEnumerable<Product> Join(Site[] lefts, Site[] rights, bool isReverse, int targetLength)
    {
        int longest = Math.Min(options.MaximumLength, targetLength);
        IEnumerable<Site> secondLap = rights.Select(site => site with { Start = site.Start + targetLength });
        rights = options.Circular ? [.. rights, .. secondLap] : rights;
        int first = 0;
        foreach (Site left in lefts)
        {
            while (first < rights.Length && (rights[first].Start < left.Start || rights[first].End < left.End))
            {
                first++;
            }

            for (int next = first; next < rights.Length && rights[next].End - left.Start <= longest; next++)
            {
                yield return new Product(left, rights[next], isReverse);
            }
        }
    }

    /// <summary>A pair, by its number in the input, with what the targets have shown of it.</summary>
    private sealed class Primers(PrimerPair pair, string id, long number)
    {
        public PrimerPair Pair => pair;

        public string Id => id;

        public long Number => number;

        public Motif[] Motifs { get; } = Array.ConvertAll(
            [pair.Forward, pair.Reverse, Nucleotides.OtherStrand(pair.Forward), Nucleotides.OtherStrand(pair.Reverse)],
            letters => new Motif(letters, MatchTable.Of(nucleotide: true, caseSensitive: false)));

        public bool HasProduct { get; set; }

        public bool PointSameWay { get; set; }
    }
}
