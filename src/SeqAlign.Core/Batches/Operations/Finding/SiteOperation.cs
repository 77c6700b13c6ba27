using SeqAlign.Distance;
using SeqAlign.Distance.Sites;
using SeqAlign.Model;
using SeqAlign.Results;
using SeqAlign.Results.Columns;
using SeqAlign.Scoring;
using SeqAlign.Sequences;
using SeqAlign.Text;
using SeqAlign.Work;

namespace SeqAlign.Batches.Operations;

/// <summary>A site of a query, as read on one strand.</summary>
internal readonly record struct StrandedSite(Site Site, Motif Motif, Strand Strand);

/// <summary>Every site of each query in each target.</summary>
internal sealed class SiteOperation(SequenceMatchOptions options, bool isRanked, TargetCatalog targets)
    : FindingOperation<StrandedSite, SequenceMatch>(isRanked)
{
    private static readonly ScoringScheme UnitCosts = new EditScoring(new EditDistanceOptions()).SchemeFor([]);

    private string? _missingValue;

    /// <summary>Nothing is scored, but this warns where a protein is sought in DNA.</summary>
    public override ScoringRules Rules { get; } = new(new ScoringOptions { SequenceType = options.SequenceType });

    protected override (string Loss, Message Option)? AtOrigin =>
        options.Circular ? null : ("a site", (Message)Term.CircularSite);

    protected override Message? OwnAdvice => _missingValue is { } query
        ? (Message)($"{query} stands for a missing value, and was not sought. "
            + $"If you mean it as IUPAC codes, give {Term.SequenceType} Nucleotide.")
        : null;

    protected override PreparedSequence PrepareQuery(SequenceRecord record)
    {
        var query = PreparedSequence.From(record);

        // This refuses a query that has no reverse strand.
        _ = options.Strand is Strand.Reverse or Strand.Both ? query.On(Strand.Reverse) : query;
        return query;
    }

    protected override IEnumerable<StrandedSite>[] Find(
        IReadOnlyList<PreparedSequence> queries, PreparedSequence target, Range starts, WorkContext context) =>
        Find(queries, target, starts, options.Circular, context);

    protected override PreparedSequence? FirstAcrossOrigin(
        IReadOnlyList<PreparedSequence> queries, PreparedSequence target, WorkContext context)
    {
        // No site is twice as long as its query.
        Range end = (int)Math.Max(0, target.Length - (2L * queries.Max(query => query.Length)))..target.Length;
        IEnumerable<StrandedSite>[] sites = Find(queries, target, end, isCircular: true, context);
        return queries.Where((_, index) => sites[index].Any(found => found.Site.End > target.Length)).FirstOrDefault();
    }

    protected override Message? Explain(PreparedSequence query, PreparedSequence target, WorkContext context)
    {
        Strand[] strands = [.. MotifsOf(query, target).Select(motif => motif.Strand)];
        return AreNucleotides(query, target) && Nucleotides.AreAllCodes(query.Letters)
            ? NearMisses.OfPrimer(query, strands, target, options.MaximumDistance, context)
            : null;
    }

    protected override int DistanceOf(StrandedSite found) => found.Site.Distance;

    protected override SequenceMatch ToResult(ScoredPair pair, StrandedSite found)
    {
        (Site site, Motif motif, Strand strand) = found;
        EditRun[] runs = site.Runs ?? [new EditRun(EditOperation.Pair, site.Length)];
        string window = Site.LettersAround(pair.Target.Letters, site.Start, site.Length);
        var origin = new PairOrigin(pair.Query.Record, pair.Target.Record, UnitCosts, Boundary.Fitting);
        return new SequenceMatch(new Alignment(new AlignmentFacts
        {
            QueryId = pair.Query.Id,
            TargetId = pair.Target.Id,
            Score = -site.Distance,
            Columns = ColumnWriter.Describe(runs, motif.Letters, window, motif.Codes.Matches),
            QuerySpan = AlignedSpan.Of(0, pair.Query.Length, pair.Query.Length),
            TargetSpan = AlignedSpan.Around(site.Start, site.End, pair.Target.Length),
            Strand = strand,
            Origin = origin with { Targets = targets },
        }));
    }

    private static bool IsPalindrome(string letters) =>
        letters.Equals(Nucleotides.OtherStrand(letters), StringComparison.OrdinalIgnoreCase);

    /// <summary>By start, then forward first. A site that reads the same on both strands is kept once.</summary>
    private static IEnumerable<StrandedSite> Merge(
        IEnumerable<StrandedSite> forward, IEnumerable<StrandedSite> reverse, string target)
    {
        Site last = default;
        foreach (StrandedSite next in Site.InOrder(forward, reverse, found => found.Site.Start))
        {
            Site site = next.Site;
            bool isSame = (last.Start, last.Length) == (site.Start, site.Length)
                && IsPalindrome(Site.LettersAround(target, site.Start, site.Length));
            last = site;
            if (!isSame)
            {
                yield return next;
            }
        }
    }

    private IEnumerable<StrandedSite>[] Find(
        IReadOnlyList<PreparedSequence> queries,
        PreparedSequence target,
        Range starts,
        bool isCircular,
        WorkContext context)
    {
        (int Query, Motif Motif, Strand Strand)[] sought = [.. queries.SelectMany(
            (query, index) => MotifsOf(query, target).Select(motif => (index, motif.Motif, motif.Strand)))];
        int letters = starts.GetOffsetAndLength(target.Length).Length;
        context.Plan(sought.Sum(one => (long)one.Motif.Letters.Length) * letters / 2);
        var finder = new SiteFinder(options.MaximumDistance, !options.NoGaps, isCircular);
        Site[][] sites = finder.Find(Array.ConvertAll(sought, one => one.Motif), target.Letters, starts, context);
        var found = new IEnumerable<StrandedSite>?[queries.Count];
        foreach (((int query, Motif motif, Strand strand), Site[] ofMotif) in sought.Zip(sites))
        {
            if (ofMotif.Length > 0)
            {
                IEnumerable<StrandedSite> stranded = ofMotif.Select(site => new StrandedSite(site, motif, strand));
                found[query] = found[query] is { } forward ? Merge(forward, stranded, target.Letters) : stranded;
            }
        }

        return Array.ConvertAll(found, ofQuery => ofQuery ?? []);
    }

    /// <summary>Its target tells a degenerate primer from a peptide.</summary>
    private bool AreNucleotides(PreparedSequence query, PreparedSequence target) =>
        Rules.KindOf(query) != SequenceKind.Protein && Rules.KindOf(target) >= SequenceKind.ShortNucleotide;

    private IEnumerable<(Motif Motif, Strand Strand)> MotifsOf(PreparedSequence query, PreparedSequence target)
    {
        bool isNucleotide = AreNucleotides(query, target);
        if (isNucleotide && options.SequenceType == SequenceType.Auto && MissingValue.Is(query.Letters))
        {
            _missingValue ??= $"The sequence {Excerpt.Of(query.Letters)} of {Excerpt.Of(query.Id)}";
            yield break;
        }

        var codes = MatchTable.Of(isNucleotide, options.CaseSensitive);
        Strand wanted = options.Strand ?? (isNucleotide ? Strand.Both : Strand.Forward);
        if (wanted != Strand.Reverse)
        {
            yield return (new Motif(query.Letters, codes), Strand.Forward);
        }

        string reversed = wanted == Strand.Forward ? query.Letters : Nucleotides.OtherStrand(query.Letters);
        var comparison = options.CaseSensitive ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        if (wanted == Strand.Reverse || !reversed.Equals(query.Letters, comparison))
        {
            yield return (new Motif(reversed, codes), Strand.Reverse);
        }
    }
}
