using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using SeqAlign.Distance.Sites;
using SeqAlign.Sequences;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>Every product of each primer pair in each target.</summary>
internal sealed class AmpliconOperation(AmpliconOptions options, bool isRanked)
    : FindingOperation<Product, Amplicon>(isRanked)
{
    private readonly ConditionalWeakTable<PreparedSequence, Primers> _primers = [];
    private readonly ConcurrentQueue<Primers> _sameWay = [];
    private long _count;

    protected override (string Loss, Message Option)? AtOrigin =>
        options.Circular ? null : ("a product", (Message)Term.CircularAmplicon);

    protected override int Reach => options.MaximumLength;

    protected override Message? OwnAdvice => FirstMisread is { } wrong
        ? $"The primers of '{wrong.Id}' gave no product, but lie close together pointing the same way. "
            + "Write both 5' to 3', as they are ordered: the reverse primer is the reverse complement of its site."
        : null;

    private Primers? FirstMisread => _sameWay.Where(primers => !primers.HasProduct).MinBy(primers => primers.Number);

    /// <summary>Why a pair gave no product. This second look is no part of the planned work.</summary>
    public string WhyNone(ScoredPair pair, WorkContext context) =>
        new PrimerFailure(pair.Target.Letters, options, context.With(context.Cancellation))
            .Explain(PrimersOf(pair.Query).Pair);

    protected override PreparedSequence PrepareQuery(SequenceRecord record)
    {
        var whole = PrimerPair.Of(record);
        PrimerPair pair = whole.Binding(options.BindingLength);
        var query = new PreparedSequence(record, pair.Forward + pair.Reverse);
        _primers.Add(query, new Primers(pair, whole, record.Id, ++_count));
        return query;
    }

    protected override IEnumerable<Product>[] Find(
        IReadOnlyList<PreparedSequence> queries, PreparedSequence target, Range starts, WorkContext context)
    {
        context.Plan(queries.Sum(query => (long)query.Length) * starts.GetOffsetAndLength(target.Length).Length);
        return [.. SitesOf(queries, target, starts, options, context).Zip(queries.Select(PrimersOf), ProductsOf)];
    }

    protected override PreparedSequence? FirstAcrossOrigin(
        IReadOnlyList<PreparedSequence> queries, PreparedSequence target, WorkContext context)
    {
        Range end = Math.Max(0, target.Length - options.MaximumLength)..target.Length;
        PairSites[] sites = SitesOf(queries, target, end, options with { Circular = true }, context);
        bool Crosses(PreparedSequence query, int index) =>
            sites[index].Products(PrimersOf(query).AreEqual).Any(product => product.Right.End > target.Length);
        return queries.Where(Crosses).FirstOrDefault();
    }

    protected override Message? Explain(PreparedSequence query, PreparedSequence target, WorkContext context) =>
        PrimersOf(query) is { PointSameWay: false } primers
            ? NearMisses.OfPair(primers.Id, primers.Pair, target, options, context)
            : null;

    protected override int DistanceOf(Product found) => found.Left.Distance + found.Right.Distance;

    protected override Amplicon ToResult(ScoredPair pair, Product found)
    {
        (Site left, Site right, bool isReverse) = found;
        string letters = Site.LettersAround(pair.Target.Letters, left.Start, found.Length);
        letters = isReverse ? Nucleotides.OtherStrand(letters) : letters;
        int end = ((right.End - 1) % pair.Target.Length) + 1;
        string place = FormattableString.Invariant($"{pair.Target.Id}:{left.Start + 1}-{end}");
        return new Amplicon
        {
            Id = PrimersOf(pair.Query).Pair.Id is { } name ? $"{name}_{place}" : place,
            PrimerId = pair.Query.Id,
            TargetId = pair.Target.Id,
            TargetStrand = isReverse ? Strand.Reverse : Strand.Forward,
            TargetStart = left.Start + 1,
            TargetEnd = end,
            ForwardMismatches = (isReverse ? right : left).Distance,
            ReverseMismatches = (isReverse ? left : right).Distance,
            Sequence = options.BindingLength is null ? letters : PrimersOf(pair.Query).PutAtEnds(letters),
        };
    }

    private Primers PrimersOf(PreparedSequence query) =>
        _primers.GetValue(query, _ => throw new UnreachableException());

    private PairSites[] SitesOf(
        IReadOnlyList<PreparedSequence> queries,
        PreparedSequence target,
        Range starts,
        AmpliconOptions wanted,
        WorkContext context)
    {
        Motif[] motifs = [.. queries.SelectMany(query => PrimersOf(query).Motifs)];
        return PairSites.Find(motifs, target.Letters, starts, wanted, context);
    }

    private IEnumerable<Product> ProductsOf(PairSites sites, Primers primers)
    {
        IEnumerable<Product> products = sites.Products(primers.AreEqual);
        if (primers.HasProduct || products.Any())
        {
            primers.HasProduct = true;
        }
        else if (!primers.AreEqual && !primers.PointSameWay && sites.PointSameWay)
        {
            primers.PointSameWay = true;
            _sameWay.Enqueue(primers);
        }

        return products;
    }

    /// <summary>A pair, by its number in the input, with what the targets have shown of it.</summary>
    private sealed class Primers(PrimerPair pair, PrimerPair whole, string id, long number)
    {
        /// <summary>The letters that bind.</summary>
        public PrimerPair Pair => pair;

        public string Id => id;

        public long Number => number;

        public Motif[] Motifs { get; } = PairSites.MotifsOf(pair);

        public bool AreEqual => pair.Forward.Equals(pair.Reverse, StringComparison.OrdinalIgnoreCase);

        public bool HasProduct { get; set; }

        public bool PointSameWay { get; set; }

        /// <summary>Replaces the two sites by the whole primers. Where they overlap, the forward one counts.</summary>
        public string PutAtEnds(string product)
        {
            int between = product.Length - pair.Forward.Length - pair.Reverse.Length;
            string end = Nucleotides.OtherStrand(whole.Reverse)[Math.Max(0, -between)..];
            return string.Concat(whole.Forward, product.AsSpan(pair.Forward.Length, Math.Max(0, between)), end);
        }
    }
}
